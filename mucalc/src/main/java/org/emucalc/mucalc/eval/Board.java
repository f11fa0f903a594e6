package org.emucalc.mucalc.eval;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.term.Term;

/**
 * A game in some representation: its algebra, and what can be read off an energy function.
 *
 * @param <F> energy functions
 */
public interface Board<F> {
    Game game();

    EnergyAlgebra<F> algebra();

    /** The maximum over the environment's initial values of the minimum over the system's. */
    Credit credit(F function);

    /** The maximum over the states that satisfy an assertion. */
    Credit creditAt(F function, Term assertion);

    /** Whether some state that satisfies an assertion has a finite credit. */
    default boolean winsSomewhere(F function, Term assertion) {
        EnergyAlgebra<F> algebra = algebra();
        return algebra.scopes()
                .call(() -> histogram(algebra.max(function, algebra.assertion(assertion)))
                        .firstKey()
                        .isFinite());
    }

    Credit creditOf(F function, Assignment state);

    /** The number of states with each credit. */
    SortedMap<Credit, BigInteger> histogram(F function);

    /** A state in which two functions differ. */
    Optional<Assignment> difference(F f, F g);

    /** False only if no play can satisfy a condition on moves again and again. */
    default boolean canRecur(Term condition) {
        return true;
    }

    /** Whether no play can begin. */
    boolean hasNoStart();

    /** Whether every play begins, or can be begun by the system, in a state where the environment has no move. */
    boolean isEnvStuckAtStart();
}
