package org.emucalc.cli.game;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.cli.output.html.GamePage;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Capacity;
import org.emucalc.mucalc.solve.CapacityFront;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code emu capacity}. */
@Command(
        name = "capacity",
        description = "Find the least bound, or the least vectors of bounds, with which a game is realizable.")
public final class CapacityCommand extends GameJob {
    private static final int CURVE_POINTS = 14;

    @Mixin
    SolverOptions solving = new SolverOptions();

    @Option(
            names = "--report",
            order = 13,
            paramLabel = "OUT.html",
            description = "Write a page with the credit against the bound.")
    @Nullable
    Path page;

    @Option(names = "--assert", order = 20, description = "Exit with 10 if no capacity will do.")
    boolean asserting;

    public CapacityCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        Game game = load(limits);
        OutputFile output = page == null ? null : output(page, file);
        Solver solver = solving.solver(limits, progress);
        if (game.energies().size() > 1) return front(game, solver.capacityFront(game), output, progress);
        Capacity capacity = solver.capacity(game);
        progress.close();
        Verdict verdict = capacity.verdict().orElse(null);
        Bound bound = capacity.bound().orElse(null);
        if (verdict == null || bound == null) {
            print(undecided(capacity), Map.of());
            return Exit.LIMIT;
        }
        warnIfVacuous(verdict);
        Credit credit = verdict.credit().orElseThrow();
        Report report = new Report()
                .put("capacity", GameReports.bound(bound))
                .put("credit", GameReports.credit(game, credit))
                .line(
                        bound.isFinite()
                                ? "realizable with capacity " + bound + " and initial credit " + credit
                                : "unrealizable with any capacity");
        if (!credit.equals(capacity.unboundedCredit())) {
            report.line("a larger capacity lowers the credit to " + capacity.unboundedCredit());
        }
        int status = Exit.verdict(asserting, bound.isFinite());
        try {
            if (output != null) {
                output.write(out ->
                        out.write(GamePage.ofCapacity(file, report.lines(), curve(solver, game, capacity, bound))));
            }
        } catch (LimitException e) {
            terminal.warn(page + " was not written: " + e.getMessage());
            report.limit(e);
            status = Exit.LIMIT;
        }
        print(
                report,
                solving.figures(
                        verdict.statistics(),
                        Map.of("boundsTried", capacity.tried().size())));
        return status;
    }

    private int front(Game game, CapacityFront front, @Nullable OutputFile output, Progress progress) {
        progress.close();
        Credit vectors = new Credit(front.vectors());
        String energies = game.energies().stream().map(Game.Energy::name).collect(Collectors.joining(",", "(", ")"));
        Map<String, Object> figures = solving.figures(front.statistics(), Map.of("boundsTried", front.tried()));
        LimitException limit = front.limit().orElse(null);
        if (limit != null) {
            Report report = undecided(limit).put("found", front.vectors());
            print(
                    vectors.isFinite()
                            ? report.line("among the least capacities " + energies + " are " + vectors)
                            : report,
                    figures);
            return Exit.LIMIT;
        }
        Report report = new Report()
                .put("capacity", front.vectors())
                .line(
                        vectors.isFinite()
                                ? "realizable with the least capacities " + energies + " = " + vectors
                                : "unrealizable with any capacities up to " + GameReports.describeBounds(game));
        if (output != null) output.write(out -> out.write(GamePage.ofCapacities(file, report.lines(), game, vectors)));
        print(report, figures);
        return Exit.verdict(asserting, vectors.isFinite());
    }

    /** The credit at evenly spaced bounds, from just below the capacity to where it has stopped falling. */
    private static SortedMap<Long, Credit> curve(Solver solver, Game game, Capacity capacity, Bound least) {
        SortedMap<Long, Credit> credits = new TreeMap<>();
        if (!least.isFinite()) return credits;
        Map<Long, Credit> known = new HashMap<>(capacity.tried());
        Function<Long, Credit> at = bound -> known.computeIfAbsent(Math.min(bound, Bound.MAX), key -> {
            Verdict verdict = solver.verdict(game.withBound(Bound.of(key)));
            return verdict.credit().orElseThrow(() -> verdict.limit().orElseThrow());
        });
        long step = 1;
        while (least.value() + step * CURVE_POINTS < Bound.MAX / 2
                && !at.apply(least.value() + step * (CURVE_POINTS - 1)).equals(capacity.unboundedCredit())) {
            step *= 2;
        }
        for (long bound = least.value() - 2 * step; bound < least.value() + step * CURVE_POINTS; bound += step) {
            boolean flat = !credits.isEmpty()
                    && requireNonNull(credits.get(credits.lastKey())).equals(capacity.unboundedCredit());
            if (bound >= 0) {
                credits.put(
                        bound,
                        bound < least.value() ? Credit.INFINITE : flat ? capacity.unboundedCredit() : at.apply(bound));
            }
        }
        return credits;
    }

    private static Report undecided(LimitException limit) {
        return new Report().put("capacity", "undecided").limit(limit).line("undecided: " + limit.getMessage());
    }

    private static Report undecided(Capacity capacity) {
        Report report = undecided(capacity.limit().orElseThrow()).put("atLeast", capacity.atLeast());
        capacity.atMost().ifPresent(enough -> {
            if (enough.isFinite()) report.put("atMost", enough.value());
            report.line("the capacity is at least " + capacity.atLeast()
                    + (enough.isFinite() ? " and at most " + enough : ", and finite"));
        });
        return report;
    }
}
