package org.emucalc.mucalc.game;

import java.util.List;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** A formula of the energy μ-calculus (Def. 3.1, with negation). Its value gives each state a credit. */
public sealed interface Formula {
    static Formula holds(Term assertion) {
        return new Assertion(assertion);
    }

    static Formula variable(String name) {
        return new Recursion(name);
    }

    /** {@code <sys> operand}. */
    static Formula sys(Formula operand) {
        return new Modality(Player.SYS, List.of(new Branch(Term.TRUE, operand)));
    }

    /** {@code <env> operand}. */
    static Formula env(Formula operand) {
        return new Modality(Player.ENV, List.of(new Branch(Term.TRUE, operand)));
    }

    static Formula mu(String variable, Formula body) {
        return new Fixpoint(true, variable, body);
    }

    static Formula nu(String variable, Formula body) {
        return new Fixpoint(false, variable, body);
    }

    default Formula and(Formula other) {
        return new And(List.of(this, other));
    }

    default Formula or(Formula other) {
        return new Or(List.of(this, other));
    }

    default Formula not() {
        return new Not(this);
    }

    /** The formula in the syntax of the modelling language. */
    default String text() {
        return FormulaPrinter.print(this);
    }

    /** 0 in the states that satisfy a Boolean term, ∞ in the others. */
    record Assertion(Term term) implements Formula {
        public Assertion {
            if (!term.type().equals(Type.bool()) || !term.nextReads().isEmpty()) {
                throw new IllegalArgumentException("an assertion is Boolean and reads no next value, unlike " + term);
            }
        }
    }

    /** The variable of the nearest enclosing fixpoint of that name. */
    record Recursion(String name) implements Formula {}

    /** The maximum of credits. */
    record And(List<Formula> operands) implements Formula {
        public And {
            operands = List.copyOf(operands);
        }
    }

    /** The minimum of credits. */
    record Or(List<Formula> operands) implements Formula {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    /** The ∼ of Eq. 3.1. */
    record Not(Formula operand) implements Formula {}

    /**
     * ECpre. After a move the system may go on with any branch whose guard that move satisfies; for the environment,
     * the operator is the dual of that. Guards are how goals on transitions are expressed.
     */
    record Modality(Player player, List<Branch> branches) implements Formula {
        public Modality {
            branches = List.copyOf(branches);
        }
    }

    /** A Boolean term on current and next values, and what is to hold after a move that satisfies it. */
    record Branch(Term guard, Formula then) {}

    /** μ if {@code least}, iterated from ∞; otherwise ν, iterated from 0. */
    record Fixpoint(boolean least, String variable, Formula body) implements Formula {}
}
