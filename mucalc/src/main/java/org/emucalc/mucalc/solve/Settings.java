package org.emucalc.mucalc.solve;

import java.util.function.Consumer;
import java.util.function.Function;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.symbolic.limit.Limits;

/** What a {@link Solver} has been told. */
record Settings(Limits limits, Consumer<Iterate> observer, boolean plain, int threads) {
    /** An evaluator whose iterates are shown as functions of {@code board}. */
    <F, G> Evaluator<F> evaluator(
            EnergyAlgebra<F> algebra, PositiveForm formula, Board<G> board, Function<F, G> shown) {
        Evaluator<F> evaluator = new Evaluator<>(algebra, formula, limits);
        evaluator.setPlain(plain);
        evaluator.observe((least, variable, depth, round, value) ->
                observer.accept(new Iterate(least, variable, depth, round, () -> board.histogram(shown.apply(value)))));
        return evaluator;
    }
}
