package org.emucalc.symbolic.syntax;

import java.util.Optional;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Which values an expression may read. */
@FunctionalInterface
public interface Access {
    Access ANY = (variable, next) -> Optional.empty();

    /** Why the current or next value of a variable is out of reach, if it is. */
    Optional<String> objection(Variable variable, boolean next);

    /** Current values only; {@code what} names the construct in the message. */
    static Access current(String what) {
        return (variable, next) -> next
                ? Optional.of(what + " speaks of one state, so it cannot read the next value " + variable + "'")
                : Optional.empty();
    }

    /** Throws at {@code place} if {@code term} reads what it must not. */
    default void check(Term term, Token place) {
        for (boolean next : new boolean[] {false, true}) {
            for (Variable variable : next ? term.nextReads() : term.currentReads()) {
                Optional<String> objection = objection(variable, next);
                if (objection.isPresent()) throw place.error(objection.get());
            }
        }
    }
}
