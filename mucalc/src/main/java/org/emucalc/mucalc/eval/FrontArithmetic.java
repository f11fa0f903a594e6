package org.emucalc.mucalc.eval;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.game.Bound;

/**
 * Energy functions of several energies, seen as Pareto fronts. An algebra that offers this view gets its climbs cut
 * short.
 *
 * @param <F> energy functions
 */
public interface FrontArithmetic<F> {
    /** Names the fronts, and knows the bounds. */
    Fronts fronts();

    /** The same game with other bounds. */
    EnergyAlgebra<F> within(List<Bound> bounds);

    /** Combines two functions state by state. */
    F combine(F f, F g, LongBinaryOperator fronts);

    /** The fronts that occur. */
    long[] values(F f);

    /** Whether no move lowers an energy to another's level, so that more of it now is as much more later. */
    boolean isUncapped(int energy);

    /** K: no move's weight is larger in absolute value. */
    long heaviest();

    /** For each energy, the most that a vector needs of it. */
    default long[] highest(F f) {
        long[] highest = new long[fronts().bounds().size()];
        for (long front : values(f)) Arrays.setAll(highest, k -> Math.max(highest[k], fronts().highest(front, k)));
        return highest;
    }
}
