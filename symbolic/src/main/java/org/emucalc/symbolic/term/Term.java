package org.emucalc.symbolic.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, well-typed expression over the current and next values of variables. Arithmetic is exact. Terms share
 * subterms and compare by identity. Operands of the wrong type raise {@link IllegalArgumentException}.
 *
 * <p>The type of an integer term is an interval that holds all its values, so a constant is a term with one value.
 */
public sealed class Term permits Variable, Lookup {
    /** What a term does with its operands. */
    public enum Op {
        /** The Boolean true. Other constants are its negation, or {@link #VALUE}s. */
        TRUE,
        /** The one value of its type. */
        VALUE,
        VARIABLE,
        NEXT,
        NOT,
        AND,
        OR,
        IF,
        EQUAL,
        LESS,
        SUM,
        NEGATE,
        MULTIPLY,
        DIVIDE,
        MODULO,
        ABS,
        MIN,
        MAX
    }

    public static final Term TRUE = new Term(Op.TRUE, Type.bool(), List.of());
    public static final Term FALSE = new Term(Op.NOT, Type.bool(), List.of(TRUE));

    private final Op op;
    private final Type type;
    private final List<Term> operands;

    /** The current and next values that it reads, once that has been asked.  */
    private volatile @Nullable List<Term> reads;

    /** Its comparisons with constants, if it is an index. All rows of a table share them. */
    private @Nullable Map<Integer, Term> pivots;

    Term(Op op, Type type, List<Term> operands) {
        this.op = op;
        this.type = type;
        this.operands = List.copyOf(operands);
    }

    public static Term of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Term of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Term of(BigInteger value) {
        return new Term(Op.VALUE, new Type.Range(value, value), List.of());
    }

    /** A value of an enumeration. */
    public static Term symbol(String name) {
        return new Term(Op.VALUE, Type.enumeration(name), List.of());
    }

    public static Term all(List<? extends Term> conjuncts) {
        return Terms.junction(Op.AND, conjuncts, TRUE, FALSE);
    }

    public static Term any(List<? extends Term> disjuncts) {
        return Terms.junction(Op.OR, disjuncts, FALSE, TRUE);
    }

    public static Term sum(List<? extends Term> summands) {
        return Terms.integer(Op.SUM, List.copyOf(summands));
    }

    public final Op op() {
        return op;
    }

    public final Type type() {
        return type;
    }

    public final List<Term> operands() {
        return this instanceof Lookup lookup ? lookup.searchOperands() : operands;
    }

    /** The interval of an integer term. */
    public final Type.Range range() {
        if (type instanceof Type.Range range) return range;
        throw new IllegalArgumentException("expected an integer, but the term has type " + type);
    }

    /** The value of an integer term that reads no variable. */
    public final Optional<BigInteger> constant() {
        return op == Op.VALUE && type instanceof Type.Range range ? Optional.of(range.low()) : Optional.empty();
    }

    /** This term with all its variables primed. It must read no next value yet. */
    public Term next() {
        return Terms.primed(this);
    }

    public final Term not() {
        Terms.requireBool(this);
        if (this == TRUE) return FALSE;
        return op == Op.NOT ? operands.get(0) : new Term(Op.NOT, Type.bool(), List.of(this));
    }

    public final Term and(Term other) {
        return all(List.of(this, other));
    }

    public final Term or(Term other) {
        return any(List.of(this, other));
    }

    public final Term implies(Term other) {
        return not().or(other);
    }

    /** {@code then} if this holds, else {@code otherwise}. */
    public final Term ifElse(Term then, Term otherwise) {
        return Terms.conditional(this, then, otherwise);
    }

    /**
     * The element at this integer index, counted from 0. An index that is out of range takes the nearer end. The
     * elements are of one kind, and there is at least one.
     */
    public final Term select(List<? extends Term> elements) {
        if (elements.isEmpty()) throw new IllegalArgumentException("there is no element to select");
        return Terms.select(this, elements, 0, elements.size());
    }

    /** Equality, on any type. */
    public final Term is(Term other) {
        return Terms.equal(this, other);
    }

    public final Term is(long value) {
        return is(of(value));
    }

    public final Term lessThan(Term other) {
        return Terms.less(this, other);
    }

    public final Term atMost(Term other) {
        return other.lessThan(this).not();
    }

    public final Term plus(Term other) {
        return sum(List.of(this, other));
    }

    public final Term minus(Term other) {
        return plus(other.negate());
    }

    public final Term negate() {
        return Terms.integer(Op.NEGATE, List.of(this));
    }

    public final Term times(Term other) {
        return Terms.integer(Op.MULTIPLY, List.of(this, other));
    }

    /** Division that rounds down, by a non-zero constant. */
    public final Term floorDiv(BigInteger divisor) {
        if (divisor.signum() == 0) throw new IllegalArgumentException("division by zero");
        if (divisor.signum() < 0) return negate().floorDiv(divisor.negate());
        return Terms.integer(Op.DIVIDE, List.of(this, of(divisor)));
    }

    /** The remainder of {@link #floorDiv}, which has the divisor's sign. */
    public final Term floorMod(BigInteger divisor) {
        if (divisor.signum() == 0) throw new IllegalArgumentException("division by zero");
        if (divisor.signum() < 0) return negate().floorMod(divisor.negate()).negate();
        return Terms.integer(Op.MODULO, List.of(this, of(divisor)));
    }

    public final Term abs() {
        return Terms.integer(Op.ABS, List.of(this));
    }

    public final Term min(Term other) {
        return Terms.integer(Op.MIN, List.of(this, other));
    }

    public final Term max(Term other) {
        return Terms.integer(Op.MAX, List.of(this, other));
    }

    /** The distinct subterms, each after its operands and this one last. A next value counts as having none. */
    public final List<Term> subterms() {
        List<Term> order = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Deque<Term> path = new ArrayDeque<>(List.of(this));
        Deque<Iterator<Term>> unvisited = new ArrayDeque<>(List.of(operands().iterator()));
        while (!path.isEmpty()) {
            if (path.element().op == Op.NEXT || !unvisited.element().hasNext()) {
                order.add(path.pop());
                unvisited.pop();
                continue;
            }
            Term operand = unvisited.element().next();
            if (seen.add(operand)) {
                path.push(operand);
                unvisited.push(operand.operands().iterator());
            }
        }
        return order;
    }

    /** The variables whose current value this reads. */
    public final List<Variable> currentReads() {
        return reads(Op.VARIABLE);
    }

    /** The variables whose next value this reads. */
    public final List<Variable> nextReads() {
        return reads(Op.NEXT);
    }

    private List<Variable> reads(Op kind) {
        if (op == Op.VALUE) return List.of();
        List<Term> known = reads;
        if (known == null) known = findReads();
        reads = known;
        List<Variable> variables = new ArrayList<>();
        for (Term read : known) {
            if (read.op == kind) variables.add((Variable) (kind == Op.NEXT ? read.operands.get(0) : read));
        }
        return Collections.unmodifiableList(variables);
    }

    /** From left to right. */
    private List<Term> findReads() {
        List<Term> found = new ArrayList<>();
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Term> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (term.op == Op.VALUE || !seen.add(term)) continue;
            if (term.op == Op.VARIABLE || term.op == Op.NEXT) {
                found.add(term);
                continue;
            }
            List<Term> known = term.reads;
            List<Term> parts = known != null ? known : term instanceof Lookup lookup ? lookup.indices() : term.operands;
            for (int i = parts.size() - 1; i >= 0; i--) open.push(parts.get(i));
        }
        return found;
    }

    final synchronized Term isBelow(int pivot) {
        if (pivots == null) pivots = new HashMap<>();
        Term known = pivots.get(pivot);
        if (known == null) {
            known = lessThan(of(pivot));
            pivots.put(pivot, known);
        }
        return known;
    }

    /** The term in the syntax of the modelling language, cut short if it is very long. */
    @Override
    public String toString() {
        return TermPrinter.print(this);
    }
}
