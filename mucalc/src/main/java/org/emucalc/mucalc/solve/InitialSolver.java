package org.emucalc.mucalc.solve;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.simplify.Simplifier;

/** Finds a game's credit alone: simplifies the game, and solves its independent parts one by one. */
final class InitialSolver {
    /** With fewer bits, the time goes into the credits rather than into a bad order or plan. */
    private static final int RACING_BITS = 40;

    private InitialSolver() {}

    /** Throws {@link ArithmeticException} if a credit overflows. */
    static Verdict verdict(Game game, Settings settings) {
        List<Game> parts = Simplifier.parts(game, settings.limits());
        for (Game part : parts.subList(0, parts.size() - 1)) {
            Verdict verdict = solve(part, settings);
            if (verdict.credit().isEmpty()) {
                return Verdict.undecided(game, verdict.limit().orElseThrow());
            }
            if (!verdict.creditOrThrow().isFinite()) return verdict;
        }
        return solve(parts.get(parts.size() - 1), settings);
    }

    private static Verdict solve(Game game, Settings settings) {
        Plan plan = Plan.first(game);
        int bits = game.variables().stream()
                .mapToInt(variable -> variable.type().width())
                .sum();
        boolean races = settings.threads().getAsInt() > 1 && (bits > RACING_BITS || !game.isWeighted());
        return races
                ? Race.between(game, plan, own -> Optional.of(InitialRun.verdict(game, plan.rival(), own)), settings)
                : InitialRun.verdict(game, plan, settings);
    }
}
