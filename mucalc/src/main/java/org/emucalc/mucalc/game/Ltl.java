package org.emucalc.mucalc.game;

import java.util.List;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula of linear temporal logic with past. It speaks of a position of an infinite play, where an
 * assertion reads that state and, as next values, the one after it. Formulas share operands and compare by identity.
 * The operands of a past operator have no future operator, or {@link IllegalArgumentException} is raised.
 */
public final class Ltl {
    /** What a formula does with its operands. */
    public enum Op {
        ASSERTION,
        NOT,
        AND,
        OR,
        IMPLIES,
        IFF,
        NEXT,
        EVENTUALLY,
        ALWAYS,
        UNTIL,
        WEAK_UNTIL,
        RELEASE,
        /** False at the first position. */
        PREVIOUSLY,
        ONCE,
        HISTORICALLY,
        SINCE
    }

    public static final Ltl TRUE = holds(Term.TRUE);
    public static final Ltl FALSE = holds(Term.FALSE);

    private final Op op;
    private final List<Ltl> operands;
    private final @Nullable Term assertion;
    private final boolean future;

    private Ltl(Op op, List<Ltl> operands, @Nullable Term assertion) {
        this.op = op;
        this.operands = List.copyOf(operands);
        this.assertion = assertion;
        future = switch (op) {
            case NEXT, EVENTUALLY, ALWAYS, UNTIL, WEAK_UNTIL, RELEASE -> true;
            default -> operands.stream().anyMatch(Ltl::hasFuture);
        };
    }

    /** A Boolean term, which may read next values. */
    public static Ltl holds(Term assertion) {
        if (!assertion.type().equals(Type.bool())) throw new IllegalArgumentException("an assertion must be Boolean");
        return new Ltl(Op.ASSERTION, List.of(), assertion);
    }

    public static Ltl all(List<Ltl> conjuncts) {
        return conjuncts.size() == 1 ? conjuncts.get(0) : new Ltl(Op.AND, conjuncts, null);
    }

    public static Ltl any(List<Ltl> disjuncts) {
        return disjuncts.size() == 1 ? disjuncts.get(0) : new Ltl(Op.OR, disjuncts, null);
    }

    public Op op() {
        return op;
    }

    public List<Ltl> operands() {
        return operands;
    }

    /** The term of an {@link Op#ASSERTION}. */
    public Term assertion() {
        if (assertion == null) throw new IllegalStateException(op + " is no assertion");
        return assertion;
    }

    /** Whether a future operator occurs. */
    public boolean hasFuture() {
        return future;
    }

    public Ltl not() {
        return of(Op.NOT, this);
    }

    public Ltl and(Ltl other) {
        return of(Op.AND, this, other);
    }

    public Ltl or(Ltl other) {
        return of(Op.OR, this, other);
    }

    public Ltl implies(Ltl other) {
        return of(Op.IMPLIES, this, other);
    }

    public Ltl iff(Ltl other) {
        return of(Op.IFF, this, other);
    }

    public Ltl next() {
        return of(Op.NEXT, this);
    }

    public Ltl eventually() {
        return of(Op.EVENTUALLY, this);
    }

    public Ltl always() {
        return of(Op.ALWAYS, this);
    }

    public Ltl until(Ltl goal) {
        return of(Op.UNTIL, this, goal);
    }

    /** Weak until: the goal need never come. */
    public Ltl unless(Ltl goal) {
        return of(Op.WEAK_UNTIL, this, goal);
    }

    /** {@code duty} holds up to and including the first position where this does, or for ever. */
    public Ltl releases(Ltl duty) {
        return of(Op.RELEASE, this, duty);
    }

    public Ltl previously() {
        return past(Op.PREVIOUSLY, this);
    }

    public Ltl once() {
        return past(Op.ONCE, this);
    }

    public Ltl historically() {
        return past(Op.HISTORICALLY, this);
    }

    public Ltl since(Ltl event) {
        return past(Op.SINCE, this, event);
    }

    private static Ltl past(Op op, Ltl... operands) {
        Ltl formula = of(op, operands);
        if (formula.future) {
            throw new IllegalArgumentException("the operands of a past operator cannot have a future operator");
        }
        return formula;
    }

    private static Ltl of(Op op, Ltl... operands) {
        return new Ltl(op, List.of(operands), null);
    }
}
