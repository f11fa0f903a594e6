package org.emucalc.cli.explain;

import java.nio.file.Path;
import java.util.Map;
import org.emucalc.cli.game.BoundOption;
import org.emucalc.cli.game.GameJob;
import org.emucalc.cli.game.GameReports;
import org.emucalc.cli.game.SolverOptions;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.cli.output.html.ExplanationPage;
import org.emucalc.mucalc.explain.Explanation;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code emu explain}. */
@Command(name = "explain", description = "Say which lines of a specification give it its verdict and its credit.")
public final class ExplainCommand extends GameJob {
    @Mixin
    BoundOption bound = new BoundOption();

    @Mixin
    SolverOptions solving = new SolverOptions();

    @Option(
            names = "--report",
            order = 13,
            paramLabel = "OUT.html",
            description = "Write a page with those lines marked, and the energy along the play.")
    @Nullable
    Path page;

    @Option(names = "--assert", order = 20, description = "Exit with 10 if the game is unrealizable.")
    boolean asserting;

    public ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        GameFile read = read(limits);
        Source source = read.specification()
                .orElseThrow(
                        () -> new InputException(
                                file,
                                "this game has no constraints to point to; explain is for .game, Spectra, Slugs and TLSF files"));
        OutputFile output = page == null ? null : output(page, file);
        Game game = game(read);
        Explanation explanation = Explanation.of(read, this::game, solving.solver(limits, progress), verdict -> {
            if (!json) progress.above(() -> announce(headline(game, verdict)));
        });
        progress.close();
        warnIfVacuous(explanation.verdict());
        Report report = headline(game, explanation.verdict());
        Wording wording = new Wording(explanation, meanPayoff != null);
        if (output != null) {
            String html = ExplanationPage.of(source, report.lines().get(0), wording.summary(), explanation);
            output.write(out -> out.write(html));
        }
        if (explanation.verdict().credit().isPresent()) {
            wording.lines(source.name()).forEach(report::line);
        }
        ExplanationKeys.put(explanation, report);
        print(report, solving.figures(explanation.verdict().statistics(), Map.of("trials", explanation.trials())));
        return explanation.limit().isPresent()
                ? Exit.LIMIT
                : Exit.verdict(asserting, explanation.verdict().realizable().orElseThrow());
    }

    private Game game(GameFile read) {
        return bound.apply(adapt(read), this);
    }

    private Report headline(Game game, Verdict verdict) {
        return GameReports.of(game, verdict, meanPayoff);
    }
}
