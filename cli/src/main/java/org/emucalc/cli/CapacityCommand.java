package org.emucalc.cli;

import java.util.Map;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Capacity;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;

/** {@code emu capacity}. */
@Command(name = "capacity", description = "Find the least bound with which a game is realizable.")
final class CapacityCommand extends GameJob {
    CapacityCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int runOnGame(Limits limits, Progress progress) {
        Game game = load(limits);
        Capacity capacity = solver(limits, progress).capacity(game);
        progress.close();
        Solution solution = capacity.solution().orElse(null);
        Bound bound = capacity.bound().orElse(null);
        if (solution == null || bound == null) {
            print(undecided(capacity), Map.of());
            return Exit.LIMIT;
        }
        warnIfVacuous(solution);
        Report report = new Report()
                .put("capacity", GameReports.bound(solution.game()))
                .put("credit", GameReports.credit(game, solution.credit()))
                .line(
                        bound.isFinite()
                                ? "realizable with capacity " + bound + " and initial credit " + solution.credit()
                                : "unrealizable with any capacity");
        if (!solution.credit().equals(capacity.unboundedCredit())) {
            report.line("a larger capacity lowers the credit to " + capacity.unboundedCredit());
        }
        print(report, Map.of("boundsTried", capacity.tried().size()));
        return verdict(bound.isFinite());
    }

    private static Report undecided(Capacity capacity) {
        LimitException limit = capacity.limit().orElseThrow();
        Report report = new Report()
                .put("capacity", "undecided")
                .limit(limit)
                .put("atLeast", capacity.atLeast())
                .line("undecided: " + limit.getMessage());
        capacity.solution().map(Solution::game).ifPresent(game -> {
            Bound enough = game.energies().get(0).bound();
            if (enough.isFinite()) report.put("atMost", enough.value());
            report.line("the capacity is at least " + capacity.atLeast()
                    + (enough.isFinite() ? " and at most " + enough : ", and finite"));
        });
        return report;
    }
}
