package org.emucalc.mucalc.eval;

/**
 * All that the evaluator knows of shortcuts: each turns a way to a fixpoint into a quicker way to the same one.
 *
 * @param <F> energy functions
 */
public interface Shortcut<F> {
    /** Called each time that the evaluator sets out for a fixpoint. */
    Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator);

    /** This shortcut for another evaluator, which goes on from here by itself. */
    default Shortcut<F> branch() {
        return this;
    }
}
