package org.emucalc.cli.game;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.controller.ControllerFormat;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --controller} of {@code emu solve}. Failing to write the file at a limit takes nothing from the verdict. */
final class ControllerOutput {
    @Option(
            names = "--controller",
            order = 11,
            paramLabel = "OUT",
            description = "Write a winning strategy as a circuit (.aag, .aig), as C (.c) or as Java (.java).")
    @Nullable
    Path path;

    boolean isAskedFor() {
        return path != null;
    }

    /** Refuses before the work what could not be written after it. */
    void check() {
        if (path != null) format(path);
    }

    /** The variables that the controller is to set, if one is asked for and the game can have one. */
    Optional<List<Variable>> outputs(GameFile read, Game game, GameJob job) {
        if (path == null || Controller.refusal(game).isPresent()) return Optional.empty();
        return Optional.of(
                job.isCircuit(read)
                        ? Controller.outputs(read)
                        : game.side(Player.SYS).variables());
    }

    /** Writes the file if there is a controller, and returns whether a limit kept it from being written. */
    boolean write(GameFile read, Game asked, Verdict verdict, Report report, GameJob job, Limits limits) {
        if (path == null || verdict.credit().isEmpty()) return false;
        try {
            Game game = job.controlled(read, asked, limits);
            Optional<String> reason = verdict.realizable().orElseThrow()
                    ? Controller.refusal(game)
                    : Optional.of("the game is unrealizable");
            if (reason.isPresent()) {
                job.terminal.warn(path + " was not written: " + reason.get());
                return false;
            }
            Controller controller =
                    job.isCircuit(read) ? Controller.of(read, verdict, limits) : Controller.of(game, verdict, limits);
            String name = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
            job.output(path, job.file).write(controller.write(format(path), name, limits));
            describe(controller, report);
            return false;
        } catch (LimitException limit) {
            report.limit(limit);
            job.terminal.warn(path + " was not written: " + limit.getMessage());
            return true;
        }
    }

    private static void describe(Controller controller, Report report) {
        Map<String, Object> object =
                new TreeMap<>(Map.of("gates", controller.gates(), "latches", controller.latches()));
        String line = "the controller has " + controller.gates() + " gates and " + controller.latches() + " latches";
        Credit credit = controller.credit().orElse(null);
        if (credit != null) {
            List<Long> bounds = controller.bounds();
            boolean several = bounds.size() > 1;
            object.put("credit", several ? credit.vectors().get(0) : credit.value());
            object.put("bound", several ? bounds : bounds.get(0));
            line += "; it starts with " + credit + ", and the bound " + new Credit(List.of(bounds))
                    + " is enough for it";
        }
        report.put("controller", object).line(line);
    }

    private static ControllerFormat format(Path path) {
        return ControllerFormat.of(path.toString())
                .orElseThrow(
                        () -> Job.usage("--controller: the ending picks the language, and is .aag, .aig, .c or .java"));
    }
}
