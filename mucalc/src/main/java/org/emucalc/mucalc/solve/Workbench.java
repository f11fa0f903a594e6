package org.emucalc.mucalc.solve;

import java.util.IdentityHashMap;
import java.util.Map;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.run.Pipeline;
import org.emucalc.mucalc.run.Result;
import org.emucalc.mucalc.run.Run;
import org.emucalc.mucalc.run.Settings;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** One game, encoded once, on which objectives are tried one after another. Not for use by several threads at once. */
public final class Workbench {
    private final Game game;
    private @Nullable Bench<?> bench;

    public Workbench(Game game) {
        this.game = game;
    }

    public Game game() {
        return game;
    }

    /**
     * Solves the game for an objective, under the limits and with the observer of {@code solver}. A formula that was
     * an objective before is not worked out again where that very object is part of this one.
     */
    public Outcome attempt(Objective objective, Solver solver) {
        Game asked = game.withObjective(objective);
        if (MonitoredGame.isNeededFor(asked)) return solver.attempt(asked);
        Formula formula = objective.formula();
        Solver.requireSupported(asked);
        Settings settings = solver.settings(Settings.Interest.ALL_STATES, null);
        try {
            if (bench == null) {
                Game encoded = MonitoredGame.isNeededFor(game) ? asked : game;
                bench = LimitException.translating(() -> Bench.on(Pipeline.prepare(encoded, settings)));
            }
        } catch (LimitException e) {
            return Solution.of(asked, Result.unknown(asked, e));
        }
        return Solution.of(asked, bench.evaluate(formula, settings).proved());
    }

    private record Bench<F>(Run<F> run, IdentityHashMap<Formula, F> known) {
        static <F> Bench<F> on(Run<F> run) {
            return new Bench<>(run, new IdentityHashMap<>());
        }

        Result evaluate(Formula formula, Settings settings) {
            run.setLimits(settings.limits());
            return Result.of(run, () -> {
                F value = run.evaluate(new PositiveForm(formula), settings.plain() ? Map.of() : known, settings);
                known.put(formula, value);
                return value;
            });
        }
    }
}
