package org.emucalc.cli.game;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.cli.output.html.GamePage;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.StrategyJson;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that {@code emu solve} can write. Failing to write one at a limit takes nothing from the verdict. */
final class SolveOutputs {
    @Option(names = "--table", order = 10, paramLabel = "OUT.csv", description = "Write the credit of every state.")
    @Nullable
    Path table;

    @Option(
            names = "--strategy",
            order = 11,
            paramLabel = "OUT.json|.dot",
            description = "Write the winner's strategy, as far as plays reach.")
    @Nullable
    Path strategy;

    @Option(
            names = "--solution",
            order = 12,
            paramLabel = "OUT",
            description = "For a graph: write the winners in PGSolver's format.")
    @Nullable
    Path winners;

    @Option(
            names = "--report",
            order = 13,
            paramLabel = "OUT.html",
            description = "Write a page with pictures of the result.")
    @Nullable
    Path page;

    @Option(
            names = "--heat-map",
            order = 14,
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "The variables of the report's heat map.")
    List<String> axes = new ArrayList<>();

    @Mixin
    ControllerOutput controller = new ControllerOutput();

    /** Whether any file needs the credits of all states. */
    boolean areAskedFor() {
        return Stream.of(table, strategy, winners, page).anyMatch(Objects::nonNull);
    }

    /** Refuses before the work what could not be written after it. */
    void check(Game game, GameJob job) {
        List<OutputFile> files = new ArrayList<>();
        controller.check();
        for (Path path : Stream.of(table, strategy, winners, page, controller.path)
                .filter(Objects::nonNull)
                .toList()) {
            OutputFile file = job.output(path, job.file);
            if (files.stream().anyMatch(file::clashesWith)) throw Job.usage("two options name the same output file");
            files.add(file);
        }
        if (table != null) CreditTable.requireListable(game);
        if (winners != null
                && game.graph()
                        .filter(graph -> graph.states() == graph.vertices())
                        .isEmpty()) {
            throw Job.usage("--solution is for games that are given vertex by vertex; try --table or --strategy");
        }
        if (axes.size() > 2 || Set.copyOf(axes).size() < axes.size() || (page == null && !axes.isEmpty())) {
            throw Job.usage("--heat-map names one or two different variables, for --report");
        }
        axes.forEach(name -> variable(game, name));
    }

    /** Writes the files, and returns whether a limit kept one from being written. */
    boolean write(Solution solution, Report report, GameJob job, Limits limits, Progress progress) {
        List<String> warnings = new ArrayList<>();
        List<Map.Entry<Path, OutputFile.Content>> files = new ArrayList<>();
        if (table != null) files.add(Map.entry(table, out -> CreditTable.write(solution, out, limits)));
        if (winners != null) files.add(Map.entry(winners, out -> writeWinners(solution, out, warnings)));
        if (page != null) {
            List<Variable> chosen =
                    axes.stream().map(name -> variable(solution.game(), name)).toList();
            files.add(
                    Map.entry(page, out -> out.write(GamePage.of(job.file, report.lines(), solution, chosen, limits))));
        }
        if (strategy != null) {
            boolean dot = strategy.toString().toLowerCase(Locale.ROOT).matches(".*\\.(dot|gv)");
            solution.whyNoStrategy().ifPresent(reason -> warnings.add(strategy + " was not written: " + reason));
            if (solution.whyNoStrategy().isEmpty()) {
                files.add(Map.entry(strategy, out -> writeStrategy(solution, dot, out, limits)));
            }
        }
        boolean cut = false;
        for (Map.Entry<Path, OutputFile.Content> file : files) {
            progress.show(() -> "writing " + file.getKey());
            try {
                LimitException.translating(() -> {
                    job.output(file.getKey(), job.file).write(file.getValue());
                    return true;
                });
            } catch (LimitException limit) {
                cut = true;
                report.limit(limit);
                warnings.add(file.getKey() + " was not written: " + limit.getMessage());
            }
        }
        progress.close();
        warnings.forEach(job.terminal::warn);
        return cut;
    }

    private static void writeStrategy(Solution solution, boolean dot, Writer out, Limits limits) throws IOException {
        StrategyGraph graph = StrategyGraph.of(solution.strategy(limits).orElseThrow());
        if (dot) {
            StrategyDot.write(graph, solution.game(), out);
        } else {
            StrategyJson.write(graph, solution.game(), out);
        }
    }

    private static void writeWinners(Solution solution, Writer out, List<String> warnings) throws IOException {
        Graph graph = solution.game().graph().orElseThrow();
        out.write("paritysol " + (graph.id(graph.vertices() - 1) + 1) + ";\n");
        boolean complete = true;
        for (int v = 0; v < graph.vertices(); v++) {
            Player winner = solution.creditOf(graph.state(v)).isFinite() ? Player.SYS : Player.ENV;
            OptionalInt successor = solution.successor(v);
            complete &= successor.isPresent() || graph.owner(v) != winner;
            out.write(graph.id(v) + (winner == Player.SYS ? " 0" : " 1")
                    + (successor.isPresent() ? " " + graph.id(successor.getAsInt()) : "") + ";\n");
        }
        if (!complete) {
            warnings.add(
                    "--solution gives some winners without a successor, as their moves may depend on the energy; --strategy has the whole strategy");
        }
    }

    private static Variable variable(Game game, String name) {
        return game.variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Job.usage("--heat-map: unknown variable '" + name + "'"
                        + Spelling.suggest(
                                name,
                                game.variables().stream().map(Variable::name).toList())));
    }
}
