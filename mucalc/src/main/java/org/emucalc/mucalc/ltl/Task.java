package org.emucalc.mucalc.ltl;

import java.util.Optional;
import java.util.function.BiFunction;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * What a monitor is to be built for.
 *
 * @param name how the names of its variables begin
 * @param early whether it reads each state on the move into it, and so the first one through its initial values.
 *     Credits then depend on its few bits and not on that state. Otherwise it reads each move.
 * @param owes whether the formula has a U, so that a breakpoint must see to it that its goal comes
 * @param restarts whether a violation must lead back to the initial state
 * @param existing finds a variable of another monitor by its initial and its next value
 */
record Task(
        Progression progression,
        String name,
        boolean early,
        boolean owes,
        boolean restarts,
        BiFunction<Term, Term, Optional<Term>> existing) {
    Variable bit(int number) {
        return new Variable(name + "_" + number, Type.bool());
    }

    /** A guard, as a term on the move that reads its letter. */
    Term onMove(Diagram guard) {
        return early ? progression.term(guard).next() : progression.term(guard);
    }
}
