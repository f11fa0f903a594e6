package org.emucalc.mucalc.run;

import java.util.List;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.engine.array.ArrayAlgebra;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.listing.Meter;
import org.jspecify.annotations.Nullable;

/** A game in arrays. */
abstract class ArrayRun extends Run<Credits> {
    final Meter meter;

    ArrayRun(Game game, @Nullable MonitoredGame monitors, Settings settings) {
        super(game, monitors, settings);
        meter = new Meter(settings.limits());
    }

    /** That of the plain board. */
    abstract ArrayAlgebra algebra();

    @Override
    ArrayAlgebra algebra(Credits states, List<Bound> bounds) {
        return bounds.equals(game.bounds()) || !game.isWeighted()
                ? algebra()
                : algebra().withBounds(bounds);
    }

    @Override
    ArrayAlgebra algebraOf(Game other, ToLongFunction<long[]> weight) {
        return algebra().reweighted(weight, other.bounds().get(0));
    }

    @Override
    public void setLimits(Limits limits) {
        meter.setLimits(limits);
    }

    @Override
    Limits limits() {
        return meter.limits();
    }
}
