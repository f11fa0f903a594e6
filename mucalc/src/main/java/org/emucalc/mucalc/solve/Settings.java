package org.emucalc.mucalc.solve;

import java.util.function.Consumer;
import java.util.function.Function;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Valuation;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.symbolic.limit.Limits;

/** What a {@link Solver} has been told. */
record Settings(Limits limits, Consumer<Iterate> observer, boolean plain, int threads) {
    /** An evaluator whose iterates are shown as functions of {@code board}. */
    <F, G> Evaluator<F> evaluator(
            EnergyAlgebra<F> algebra, PositiveForm formula, Board<G> board, Function<F, G> shown) {
        Watch<F> watch = new Watch<>(
                limits,
                (fixpoint, depth, round, value) -> observer.accept(new Iterate(
                        fixpoint.isLeast(), fixpoint.name, depth, round, () -> board.histogram(shown.apply(value)))));
        return new Evaluator<>(
                algebra,
                new Valuation<>(formula, algebra.top()),
                plain ? Shortcuts.plain(algebra) : Shortcuts.all(),
                watch);
    }
}
