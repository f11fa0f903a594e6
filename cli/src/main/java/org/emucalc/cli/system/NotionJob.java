package org.emucalc.cli.system;

import java.util.List;
import org.emucalc.cli.game.GameConverters;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that asks about a spectrum, or about one notion. */
abstract class NotionJob extends SystemJob {
    @Option(names = "--spectrum", order = 1, paramLabel = "NAME", description = "strong (the default), weak or poly.")
    @Nullable
    Spectrum spectrum;

    @Option(
            names = "--notion",
            order = 2,
            paramLabel = "NAME",
            description = "Just this notion: a name, or a coordinate such as 3,inf,inf,inf,inf,inf.")
    @Nullable
    String notion;

    @Option(
            names = "--threads",
            order = 30,
            paramLabel = "N",
            converter = GameConverters.Threads.class,
            description = "Use at most this many threads; by default one for each core.")
    @Nullable
    Integer threads;

    NotionJob(Terminal terminal) {
        super(terminal);
    }

    @Override
    final Spectroscope spectroscope(Limits limits, Progress progress) {
        Spectroscope spectroscope = super.spectroscope(limits, progress);
        return threads == null ? spectroscope : spectroscope.threads(threads);
    }

    final List<Notion> notions() {
        if (notion == null) {
            return (spectrum != null ? spectrum : divergence ? Spectrum.WEAK : Spectrum.STRONG).notions();
        }
        try {
            Notion anywhere = Notion.of(notion);
            if (spectrum == null) return List.of(anywhere);
            return List.of(spectrum.find(notion)
                    .orElseThrow(() -> usage(anywhere + " belongs to the " + anywhere.spectrum() + " spectrum, not the "
                            + spectrum + " one")));
        } catch (IllegalArgumentException e) {
            throw usage("--notion: " + e.getMessage());
        }
    }
}
