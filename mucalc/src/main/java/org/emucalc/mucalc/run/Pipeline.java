package org.emucalc.mucalc.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.simplify.Simplifier;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Solves a game. A temporal objective becomes monitors. Unless all states are of interest, the game is simplified and
 * split into parts. Each part then goes to a portfolio of ways to list or encode it.
 */
public final class Pipeline {
    private Pipeline() {}

    /** A limit is not thrown, but is part of the result. */
    public static Result solve(Game game, Settings settings) {
        try {
            return LimitException.translating(() -> solveParts(game, settings));
        } catch (LimitException e) {
            return Result.unknown(game, e);
        }
    }

    /** A game made ready for formulas, but not solved. Its objective must not be temporal. */
    public static Run<?> prepare(Game game, Settings settings) {
        return game.graph().isPresent()
                ? new GraphRun(game, settings)
                : new DiagramRun(game, null, Plan.first(game), settings);
    }

    private static Result solveParts(Game source, Settings settings) {
        if (source.graph().isPresent()) {
            return Result.of(source, () -> prepare(source, settings)).proved();
        }
        Set<Variable> outputs = settings.outputs();
        MonitoredGame monitored = null;
        if (MonitoredGame.isNeededFor(source)) {
            monitored = MonitoredGame.of(source, settings.limits());
            if (outputs != null) monitored = monitored.named();
        }
        Game game = monitored == null ? source : monitored.game();
        if (settings.interest() != Settings.Interest.GAME || settings.plain() || settings.backend() != null) {
            return solvePart(game, monitored, false, settings).proved();
        }
        List<Game> parts = Simplifier.parts(game, outputs == null ? Set.of() : outputs, settings.limits());
        Result result = null;
        for (Game part : parts) {
            if (result == null || result.isWon()) {
                Result own = solvePart(part, null, true, settings).proved();
                // Only a controller needs a part once its credit is known, but the last may be solved under other
                // bounds.
                if (outputs == null && !part.equals(parts.get(parts.size() - 1))) own = own.withoutDiagrams();
                result = result == null ? own : result.followedBy(own);
            } else {
                result = result.skipping(part, settings.limits());
            }
        }
        requireNonNull(result);
        // The assumptions of a monitored game's GR(1) condition need not be the user's.
        return monitored == null ? result : result.withoutWordOfAssumptions();
    }

    /** If it {@code mayRewrite}, the solution can be that of a game with more variables. */
    static Result solvePart(Game game, @Nullable MonitoredGame monitored, boolean mayRewrite, Settings settings) {
        return new Attempts(game, monitored, mayRewrite, settings).solve();
    }
}
