package org.emucalc.mucalc.run;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Game;

/**
 * For unbounded games whose weights are so heavy that a credit overflows before its climb can be jumped over. With
 * lighter weights, rounded in the system's favour, there is room to jump, and what is lost then is lost.
 */
final class Coarsening {
    private static final long DIVISOR = 1L << 24;

    private Coarsening() {}

    /**
     * The value of a game's objective.
     *
     * @param below evaluates it, given a function under which no state needs more
     * @param values evaluates that of a game with the same states
     */
    static <F> F evaluate(Board<F> board, UnaryOperator<F> below, Function<Game, F> values) {
        EnergyAlgebra<F> algebra = board.algebra();
        try {
            return below.apply(algebra.top());
        } catch (ArithmeticException overflow) {
            CreditArithmetic<F> numbers =
                    algebra.arithmetic().filter(one -> !one.bound().isFinite()).orElseThrow(() -> overflow);
            F won = numbers.support(values.apply(board.game().withWeightsDividedBy(DIVISOR)));
            if (won.equals(algebra.bottom())) return won;
            if (won.equals(algebra.top())) throw overflow;
            return below.apply(won);
        }
    }
}
