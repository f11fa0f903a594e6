package org.emucalc.mucalc.solve;

import java.util.function.Consumer;
import java.util.function.Function;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Credit;
import org.jspecify.annotations.Nullable;

/**
 * Tells the game's credit as soon as the outermost fixpoint's iterate settles it: a ν that has lost an initial state
 * never regains it, and a μ cannot do better than to need nothing.
 */
final class Outlook<F> implements Shortcut<F> {
    private final Subformula root;
    private final Function<F, Credit> credit;
    private final Credit last;
    private final Consumer<Credit> listener;
    private @Nullable F seen;
    private boolean told;

    /** The listener is called at most once, and may throw to end the evaluation. */
    Outlook(Subformula root, Board<F> board, Consumer<Credit> listener) {
        this.root = root;
        this.listener = listener;
        credit = board::credit;
        last = root.isLeast() ? board.credit(board.algebra().top()) : Credit.INFINITE;
    }

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        if (!root.isFixpoint()) return iteration;
        return new Iteration<>(iteration.first(), iterate -> {
            F outermost = evaluator.valuation.of(root);
            if (!told && !outermost.equals(seen) && credit.apply(outermost).equals(last)) {
                told = true;
                listener.accept(last);
            }
            seen = evaluator.valuation.scope.replace(seen, outermost);
            return iteration.next().apply(iterate);
        });
    }

    /** A trial's iterates are only guesses. */
    @Override
    public Shortcut<F> branch() {
        return (iteration, fixpoint, evaluator) -> iteration;
    }
}
