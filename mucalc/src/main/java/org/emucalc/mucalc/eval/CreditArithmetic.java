package org.emucalc.mucalc.eval;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.emucalc.mucalc.game.Bound;

/**
 * Energy functions of one energy, seen as numbers. An algebra that offers this view gets its climbs jumped over.
 *
 * @param <F> energy functions
 */
public interface CreditArithmetic<F> {
    long INFINITE = Long.MAX_VALUE;

    Bound bound();

    /** K: no move's weight is larger in absolute value. */
    long heaviest();

    /** The same game with no bound. */
    EnergyAlgebra<F> unbounded();

    /** Combines two functions state by state. The results may be any numbers but {@code Long.MIN_VALUE}. */
    F combine(F f, F g, LongBinaryOperator numbers);

    /** The values that occur, in ascending order. */
    long[] values(F f);

    default F map(F f, LongUnaryOperator numbers) {
        return combine(f, f, (value, same) -> numbers.applyAsLong(value));
    }

    /** 0 where f is finite, ∞ elsewhere. */
    default F support(F f) {
        return map(f, value -> value == INFINITE ? INFINITE : 0);
    }
}
