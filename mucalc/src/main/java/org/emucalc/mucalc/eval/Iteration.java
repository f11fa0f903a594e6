package org.emucalc.mucalc.eval;

import java.util.function.UnaryOperator;

/**
 * A way to a fixpoint. No iterate lies past it, and {@code next} returns its argument only there.
 *
 * @param <F> energy functions
 */
public record Iteration<F>(F first, UnaryOperator<F> next) {
    /** This iteration, with {@code further} applied to each iterate that is new. */
    public Iteration<F> then(UnaryOperator<F> further) {
        return new Iteration<>(first, iterate -> {
            F reached = next.apply(iterate);
            return reached.equals(iterate) ? iterate : further.apply(reached);
        });
    }
}
