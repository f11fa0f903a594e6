package org.emucalc.symbolic.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.InputException;

/** An expression as it was written: names are not resolved and types not checked. */
public sealed interface Expr {
    /** Where the expression begins. */
    Token start();

    /** The subexpressions. */
    List<Expr> children();

    default InputException error(String problem) {
        return start().error(problem);
    }

    /** A number, {@code true} or {@code false}. */
    record Literal(Token start) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of();
        }
    }

    /** A name with its array indices, if any. */
    record Name(Token start, List<Expr> children) implements Expr {}

    /** {@code cell[2].full}: a name that belongs to a process. */
    record Member(Name process, Name member) implements Expr {
        @Override
        public Token start() {
            return process.start();
        }

        @Override
        public List<Expr> children() {
            return Stream.concat(process.children().stream(), member.children().stream())
                    .toList();
        }
    }

    /** {@code a'[x]}: an element of the next array, at the present indices. */
    record NextElement(Token start, List<Expr> children) implements Expr {}

    /** A {@code define} with its arguments. */
    record Call(Token start, List<Expr> children) implements Expr {}

    /**
     * An operator or a built-in function, applied. A chain of {@code &}, {@code |} or {@code +} is one application, in which
     * a subtrahend appears under the unary {@code -}. The operator {@code '} primes and {@code ?} chooses.
     */
    record Apply(Token start, String operator, List<Expr> children) implements Expr {
        public Expr operand(int index) {
            return children.get(index);
        }
    }

    /** A temporal operator, by its short name, with the token that spells it. */
    record Temporal(Token start, Token token, String operator, List<Expr> children) implements Expr {
        /** The error for this operator outside a temporal formula. */
        public InputException misplaced() {
            return token.error("the temporal operator " + token.quoted() + " belongs in assume or guarantee"
                    + (operator.equals("X") ? "; the next value of x is written x'" : ""));
        }
    }

    /** {@code forall}, {@code exists} or {@code sum}. */
    record Quantifier(Token start, Loop loop, Expr body) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(loop.from(), loop.to(), body);
        }
    }

    /** {@code mu} or {@code nu}. */
    record Fixpoint(Token start, Token variable, Expr body) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(body);
        }
    }

    /** The {@code i in A..B} of a quantifier or a {@code for}. */
    record Loop(Token variable, Expr from, Expr to) {}
}
