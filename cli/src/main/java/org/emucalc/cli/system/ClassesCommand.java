package org.emucalc.cli.system;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.spectroscopy.compare.Classes;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code emu classes}. */
@Command(name = "classes", description = "Count the classes that the states of a system fall into, for each notion.")
public final class ClassesCommand extends NotionJob {
    @Parameters(index = "0", paramLabel = "FILE", description = "The system.")
    String operand = "";

    public ClassesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int run(Limits limits, Progress progress) {
        List<Notion> notions = notions();
        TransitionSystem system = only(operand, true, limits);
        Classes classes = spectroscope(limits, progress)
                .classes(observed(system, notions.get(0).spectrum()), notions);
        progress.close();
        Report report = new Report()
                .put("states", classes.states())
                .put("classes", classes.counts())
                .line(classes.states() + " states");
        for (Notion each : notions) {
            report.line("  " + each + " ".repeat(Math.max(1, 27 - each.name().length()))
                    + Objects.toString(classes.counts().get(each), "undecided"));
        }
        classes.limit()
                .ifPresent(limit -> report.put(
                                "undecided",
                                notions.stream()
                                        .filter(each -> !classes.counts().containsKey(each))
                                        .toList())
                        .limit(limit)
                        .line("incomplete: " + limit.getMessage()));
        print(report, Map.of());
        return classes.limit().isPresent() ? Exit.LIMIT : Exit.DONE;
    }
}
