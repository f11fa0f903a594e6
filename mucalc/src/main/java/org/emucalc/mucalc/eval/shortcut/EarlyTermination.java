package org.emucalc.mucalc.eval.shortcut;

import java.util.function.Consumer;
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
public final class EarlyTermination<F> implements Shortcut<F> {
    private final Subformula root;
    private final Board<F> board;
    private final Credit last;
    private final Consumer<Credit> listener;
    private @Nullable F seen;

    /** The listener may throw to end the evaluation. */
    public EarlyTermination(Subformula root, Board<F> board, Consumer<Credit> listener) {
        this.root = root;
        this.board = board;
        this.listener = listener;
        last = root.isLeast() ? board.credit(board.algebra().top()) : Credit.INFINITE;
    }

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        if (!root.isFixpoint()) return iteration;
        return new Iteration<>(iteration.first(), iterate -> {
            F outermost = evaluator.valuation.of(root);
            if (!outermost.equals(seen) && board.credit(outermost).equals(last)) listener.accept(last);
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
