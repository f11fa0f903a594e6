package org.emucalc.mucalc.eval;

import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.term.Term;

/**
 * Solves a fixpoint with one modality state by state, and looks again only at the predecessors of what has changed.
 *
 * @param <F> energy functions
 */
public interface WorkList<F> {
    /**
     * X = min(atWorst, max(atBest, ECpre(guards, operands))).
     *
     * @param operands an empty one stands for X
     */
    record Equation<F>(boolean least, List<Term> guards, List<Optional<F>> operands, F atWorst, F atBest) {}

    /**
     * An iterate between {@code start} and the first solution beyond it. It is that solution, unless this takes more
     * work than about so many rounds.
     */
    F advance(Equation<F> equation, F start, long rounds);
}
