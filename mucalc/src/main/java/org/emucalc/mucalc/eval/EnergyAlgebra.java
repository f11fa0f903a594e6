package org.emucalc.mucalc.eval;

import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Term;

/**
 * All that the evaluator knows of a game: the lattice of its energy functions, and ECpre. Equal functions must be
 * {@code equals}.
 *
 * @param <F> energy functions
 */
public interface EnergyAlgebra<F> {
    /** 0 everywhere. */
    F top();

    /** ∞ everywhere. */
    F bottom();

    /** 0 where the term holds, ∞ elsewhere. */
    F assertion(Term term);

    F min(F f, F g);

    F max(F f, F g);

    /** The ∼ of Eq. 3.1. */
    F negate(F f);

    /** ECpre_sys of Def. 3.2, where a move that satisfies guard k may go on with function k. */
    F ecpre(List<Term> guards, List<F> functions);

    /** The scopes that say how long functions live. Those that are plain objects need none. */
    default Scopes scopes() {
        return new Scopes();
    }

    /** The functions as numbers, if there is one energy and its climbs may be jumped over. */
    default Optional<CreditArithmetic<F>> arithmetic() {
        return Optional.empty();
    }

    /** The functions as fronts, if there are several energies and their climbs may be cut short. */
    default Optional<FrontArithmetic<F>> frontArithmetic() {
        return Optional.empty();
    }

    /** Its work list, if it can tell the predecessors of single states. */
    default Optional<WorkList<F>> workList() {
        return Optional.empty();
    }

    /** In each state, whichever of two iterates is further on the way to a fixpoint. */
    default F further(Subformula fixpoint, F f, F g) {
        return fixpoint.isLeast() ? min(f, g) : max(f, g);
    }

    /** Whether f ⪯ g: no state needs more under g than under f. */
    default boolean isBelow(F f, F g) {
        return min(f, g).equals(g);
    }
}
