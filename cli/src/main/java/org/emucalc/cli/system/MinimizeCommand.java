package org.emucalc.cli.system;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.spectroscopy.compare.Quotient;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code emu minimize}. */
@Command(name = "minimize", description = "Write the quotient of a system under a notion.")
public final class MinimizeCommand extends NotionJob {
    @Parameters(index = "0", paramLabel = "FILE", description = "FILE, FILE:STATE or FILE:Process.")
    String operand = "";

    @Option(
            names = {"-o", "--output"},
            order = 3,
            required = true,
            paramLabel = "OUT.aut",
            description = "Where to write it.")
    Path output = Path.of("");

    public MinimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int run(Limits limits, Progress progress) {
        if (notion == null) throw usage("minimize needs --notion, such as bisimulation or branching-bisimulation");
        Notion chosen = notions().get(0);
        if (!Spectroscope.canMinimize(chosen)) {
            String possible = chosen.spectrum().notions().stream()
                    .filter(Spectroscope::canMinimize)
                    .map(Notion::name)
                    .collect(Collectors.joining(", "));
            throw usage("cannot minimize under " + chosen
                    + ": that quotient need not be equivalent to its system; these can be used: " + possible);
        }
        OutputFile file = output(output, fileName(operand));
        TransitionSystem system = only(operand, false, limits);
        Quotient quotient = spectroscope(limits, progress).minimize(observed(system, chosen.spectrum()), chosen);
        String silentLabel = silent.isEmpty() ? Hml.SILENT : silent.get(0);
        file.write(out -> quotient.writeAut(out, silentLabel));
        progress.close();
        if (silent.isEmpty() && quotient.labels().contains("i")) {
            terminal.warn("the label i is visible here; read " + output + " with --tau tau to keep it so");
        }
        print(
                new Report()
                        .put("notion", chosen)
                        .put("inputStates", quotient.originalStates())
                        .put("states", BigInteger.valueOf(quotient.states()))
                        .put("transitions", BigInteger.valueOf(quotient.transitions()))
                        .line("wrote " + output + ": " + quotient.states() + " states and " + quotient.transitions()
                                + " transitions, from " + quotient.originalStates() + " reachable states"),
                Map.of());
        return Exit.DONE;
    }
}
