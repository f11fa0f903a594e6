package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** What a {@link Solver} has been told. */
record Settings(
        Limits limits,
        Consumer<Iterate> observer,
        @Nullable Consumer<Credit> listener,
        boolean plain,
        IntSupplier threads) {
    Settings with(Limits otherLimits, IntSupplier otherThreads) {
        return new Settings(otherLimits, observer, listener, plain, otherThreads);
    }

    /** An evaluator of any formula, whose iterates are shown as functions of {@code board}. */
    <F, G> Evaluator<F> evaluator(
            EnergyAlgebra<F> algebra, PositiveForm formula, Board<G> board, Function<F, G> shown) {
        return new Evaluator<>(
                algebra,
                formula,
                plain ? Shortcuts.plain(algebra) : Shortcuts.all(algebra.scopes()),
                watch(board, shown, new Tally()));
    }

    /** An evaluator of the board's own objective. If that is one on plays, no state needs less than under the ceiling. */
    <F> Evaluator<F> evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, Board<F> board, F ceiling, Tally tally) {
        List<Shortcut<F>> shortcuts = new ArrayList<>(
                plain
                        ? Shortcuts.plain(algebra)
                        : board.game().objective().isNamed()
                                ? Shortcuts.onPlays(formula.root(), ceiling, algebra.scopes())
                                : Shortcuts.all(algebra.scopes()));
        if (listener != null) shortcuts.add(new Outlook<>(formula.root(), board, listener));
        return new Evaluator<>(algebra, formula, shortcuts, watch(board, function -> function, tally));
    }

    private <F, G> Watch<F> watch(Board<G> board, Function<F, G> shown, Tally tally) {
        return new Watch<>(
                limits,
                (fixpoint, depth, round, value) -> observer.accept(new Iterate(
                        fixpoint.isLeast(), fixpoint.name, depth, round, () -> board.histogram(shown.apply(value)))),
                tally);
    }
}
