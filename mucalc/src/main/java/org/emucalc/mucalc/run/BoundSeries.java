package org.emucalc.mucalc.run;

import java.util.List;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.jspecify.annotations.Nullable;

/**
 * Finds the credit of one game under many bounds. The game is encoded or listed once, by the engine that first answers
 * for the largest, and each solve starts from the solution under larger bounds.
 */
public final class BoundSeries {
    private final Game game;
    private final Settings settings;
    private @Nullable Result largest;

    /** The settings ask for the game's credit alone, and its formula has no {@code <env>}. */
    public BoundSeries(Game game, Settings settings) {
        this.game = game;
        this.settings = settings;
    }

    /** The first bounds must be at least all later ones, and nothing follows them unless they are won. */
    public Result solve(List<Bound> bounds) {
        if (largest == null || settings.plain() || settings.backend() != null) {
            largest = Pipeline.solve(game.withBounds(bounds), settings);
            return largest.withoutDiagrams();
        }
        // All other parts are won, and have no weights.
        Result result = again(largest.parts().get(largest.parts().size() - 1).run(), bounds);
        return result.with(result.isWon() ? largest.caveats() : Caveats.NONE, List.of());
    }

    private <F> Result again(Run<F> run, List<Bound> bounds) {
        run.settings = settings;
        run.tally = new Tally();
        run.setLimits(settings.limits());
        run.known = () -> run.atMost(run.plain().algebra().top());
        return run.plain()
                .algebra()
                .scopes()
                .call(() -> Result.of(run, () -> run.evaluation.valueUnder(bounds), false)
                        .proved());
    }
}
