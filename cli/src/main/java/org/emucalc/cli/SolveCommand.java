package org.emucalc.cli;

import org.emucalc.mucalc.solve.CrossCheck;
import org.emucalc.mucalc.solve.Engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Iterate;
import org.emucalc.mucalc.solve.Outcome;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Undecided;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code emu solve}. */
@Command(name = "solve", description = "Compute the least initial credit of every state of a game.")
final class SolveCommand extends GameJob {
    @Option(
            names = "--bound",
            order = 2,
            paramLabel = "N|inf",
            split = ",",
            hideParamSyntax = true,
            converter = Converters.Bounds.class,
            description = "The capacity, in place of the file's. With several energies: one for all, or N,N,...")
    List<Bound> bounds = new ArrayList<>();

    @Option(names = "--table", order = 10, paramLabel = "OUT.csv", description = "Write the credit of every state.")
    @Nullable
    Path table;

    @Option(names = "--trace", order = 11, description = "Print each iterate of each fixpoint on standard error.")
    boolean trace;

    @Option(names = "--engine", order = 12, paramLabel = "NAME", converter = Converters.GameEngines.class, description = "add (the default), cudd or jdd.")
Engine engine = Engine.ADD;

@Option(names = "--cross-check", order = 13, description = "Run every engine that applies, and compare their energy functions.")
boolean crossCheck;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int runOnGame(Limits limits, Progress progress) {
        
        OutputFile tableFile = table == null ? null : new OutputFile(table, file);
        Game game = bounded(load(limits));
        if (tableFile != null) CreditTable.requireListable(game);

        Solver solver = solver(limits, progress).engine(engine);
progress.show(() -> "encoding the game");
if (trace) {
progress.close();
solver.plain(true).observer(this::trace);
}
CrossCheck check = crossCheck ? solver.crossCheck(game) : null;
Outcome outcome = check != null ? check.solution() : solver.attempt(game);
        if (outcome instanceof Solution solution && tableFile != null) {
            progress.show(() -> "writing the table");
            tableFile.write(out -> CreditTable.write(solution, out, limits));
        }
        progress.close();
        if (!(outcome instanceof Solution solution)) {
            print(GameReports.of(game, (Undecided) outcome), Map.of());
            return Exit.LIMIT;
        }
        warnIfVacuous(solution);
        Map<String, Object> figures = new LinkedHashMap<>(Map.of("engine", engine));
figures.putAll(solution.statistics().figures());
        solution.statistics().sufficientBound().ifPresent(bound -> figures.put("sufficientBound", bound));
        Report report = meanPayoff == null ? GameReports.of(solution) : GameReports.of(solution, meanPayoff);
if (check != null) GameReports.add(check, report);
print(report, figures);
if (check != null && !check.disagreeing().isEmpty()) return Exit.CRASH;
if (check != null && check.limit().isPresent()) return Exit.LIMIT;
        return verdict(solution.isRealizable());
    }

    private Game bounded(Game game) {
        if (bounds.isEmpty()) return game;
        if (meanPayoff != null && bounds.stream().anyMatch(Bound::isFinite)) {
            throw usage("--mean-payoff speaks of averages, which have no --bound");
        }
        if (bounds.size() == 1) return game.withBound(bounds.get(0));
        if (bounds.size() == game.energies().size()) return game.withBounds(bounds);
        throw usage("--bound gives " + bounds.size() + " bounds, but the number of energies is "
                + game.energies().size());
    }

    

    private void trace(Iterate iterate) {
        String credits = iterate.credits().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
        terminal.err()
                .println("  ".repeat(iterate.depth()) + iterate.fixpoint() + " #" + iterate.round() + " " + credits);
    }
}
