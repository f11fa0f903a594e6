package org.emucalc.cli.system;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code emu holds}. */
@Command(name = "holds", description = "Tell whether a Hennessy-Milner formula is true of a transition system.")
public final class HoldsCommand extends SystemJob {
    @Parameters(index = "0", paramLabel = "FILE", description = "FILE, FILE:STATE or FILE:Process.")
    String operand = "";

    @Parameters(
            index = "1",
            paramLabel = "FORMULA",
            description = "Such as '<a>{<b>true, !<c>true}'; - is standard input.")
    String text = "";

    @Option(
            names = "--spectrum",
            order = 1,
            paramLabel = "NAME",
            description = "Whose meaning --completed has; weak by default.")
    Spectrum spectrum = Spectrum.WEAK;

    @Option(names = "--assert", order = 20, description = "Exit with 10 if the formula is false.")
    boolean asserting;

    public HoldsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int run(Limits limits, Progress progress) {
        TransitionSystem read = only(operand, false, limits);
        String written = text.equals("-") ? terminal.read(text, limits).text() : text;
        // In quotation marks, tau is a visible label only if --tau made it one.
        Hml formula =
                Hml.parse(Source.of("formula", silent.isEmpty() ? written.replace("<\"tau\"", "< tau ") : written));
        TransitionSystem system = observed(read, spectrum);
        Set<String> labels = system.labels();
        formula.subformulas().stream()
                .map(Hml::action)
                .distinct()
                .filter(label -> !labels.contains(label)
                        && !List.of("", Hml.SILENT, "δ", "✓").contains(label))
                .forEach(label -> terminal.warn(
                        system + " has no visible label '" + label + "'" + Spelling.suggest(label, labels)));
        boolean holds = spectroscope(limits, progress).holds(system, formula);
        progress.close();
        print(new Report().put("holds", holds).line(holds ? "holds" : "does not hold"), Map.of());
        return asserting && !holds ? Exit.NO : Exit.DONE;
    }
}
