package org.emucalc.symbolic.term;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.symbolic.term.Term.Op;

/** Builds terms: checks types, works out intervals and folds constants. */
@SuppressWarnings("ReferenceEquality")
final class Terms {
    private Terms() {}

    static void requireBool(Term term) {
        if (!(term.type() instanceof Type.Bool)) {
            throw new IllegalArgumentException("expected a Boolean, but the term has type " + term.type());
        }
    }

    static Term junction(Op op, List<? extends Term> operands, Term neutral, Term absorbing) {
        operands.forEach(Terms::requireBool);
        if (operands.contains(absorbing)) return absorbing;
        List<Term> kept = new ArrayList<>(operands);
        kept.removeIf(operand -> operand == neutral);
        return kept.isEmpty() ? neutral : kept.size() == 1 ? kept.get(0) : new Term(op, Type.bool(), kept);
    }

    static Term conditional(Term condition, Term then, Term otherwise) {
        requireBool(condition);
        Type type = union(then.type(), otherwise.type());
        if (condition == Term.TRUE) return then;
        if (condition == Term.FALSE) return otherwise;
        return new Term(Op.IF, type, List.of(condition, then, otherwise));
    }

    /** A binary search among the elements from {@code from} up to {@code to} that the index can reach. */
    static Term select(Term index, List<? extends Term> elements, int from, int to) {
        Type.Range range = index.range();
        if (to - from == 1) return elements.get(from);
        int half = from + Integer.highestOneBit(to - from - 1);
        BigInteger pivot = BigInteger.valueOf(half);
        if (range.high().compareTo(pivot) < 0) return select(index, elements, from, half);
        if (range.low().compareTo(pivot) >= 0) return select(index, elements, half, to);
        Term lower = select(index, elements, from, half);
        Term upper = select(index, elements, half, to);
        return lower == upper ? lower : conditional(index.isBelow(half), lower, upper);
    }

    static Term equal(Term a, Term b) {
        requireSameKind(a.type(), b.type());
        if (a.op() == Op.VALUE && b.op() == Op.VALUE) return Term.of(a.type().equals(b.type()));
        if (a == Term.TRUE || a == Term.FALSE) return a == Term.TRUE ? b : b.not();
        if (b == Term.TRUE || b == Term.FALSE) return equal(b, a);
        return new Term(Op.EQUAL, Type.bool(), List.of(saturated(a, b), saturated(b, a)));
    }

    static Term less(Term a, Term b) {
        int order = a.range().low().compareTo(b.range().low());
        if (a.op() == Op.VALUE && b.op() == Op.VALUE) return Term.of(order < 0);
        return new Term(Op.LESS, Type.bool(), List.of(saturated(a, b), saturated(b, a)));
    }

    static Term integer(Op op, List<Term> operands) {
        Type.Range range = Intervals.of(op, operands.stream().map(Term::range).toList());
        if (operands.stream().allMatch(operand -> operand.op() == Op.VALUE)) return Term.of(range.low());
        return op == Op.SUM && operands.size() == 1 ? operands.get(0) : new Term(op, range, operands);
    }

    static Term primed(Term root) {
        Map<Term, Term> primed = new HashMap<>();
        for (Term term : root.subterms()) {
            if (term.op() == Op.NEXT) throw new IllegalArgumentException(term + " is already a next value");
            List<Term> operands = term.operands().stream()
                    .map(o -> requireNonNull(primed.get(o)))
                    .toList();
            if (term instanceof Variable) {
                primed.put(term, term.next());
            } else {
                primed.put(term, operands.equals(term.operands()) ? term : new Term(term.op(), term.type(), operands));
            }
        }
        return requireNonNull(primed.get(root));
    }

    /**
     * A long sum of non-negative terms that is only compared with a small constant need not count past it. That keeps
     * "at most one of N" linear in N.
     */
    private static Term saturated(Term sum, Term other) {
        if (sum.op() != Op.SUM || sum.operands().size() < 8 || other.constant().isEmpty()) return sum;
        BigInteger ceiling = other.constant().orElseThrow().max(BigInteger.ZERO).add(BigInteger.ONE);
        boolean monotone =
                sum.operands().stream().allMatch(term -> term.range().low().signum() >= 0);
        return monotone && ceiling.compareTo(sum.range().high()) < 0
                ? countUpTo(sum.operands(), Term.of(ceiling))
                : sum;
    }

    private static Term countUpTo(List<Term> summands, Term ceiling) {
        if (summands.size() == 1) return summands.get(0);
        int half = summands.size() / 2;
        return countUpTo(summands.subList(0, half), ceiling)
                .plus(countUpTo(summands.subList(half, summands.size()), ceiling))
                .min(ceiling);
    }

    private static void requireSameKind(Type a, Type b) {
        if (a.getClass() != b.getClass()) {
            throw new IllegalArgumentException("the types " + a + " and " + b + " do not match");
        }
    }

    private static Type union(Type a, Type b) {
        requireSameKind(a, b);
        if (a instanceof Type.Range x && b instanceof Type.Range y) {
            return new Type.Range(x.low().min(y.low()), x.high().max(y.high()));
        }
        if (a instanceof Type.Enumeration x && b instanceof Type.Enumeration y) {
            return new Type.Enumeration(Stream.concat(x.symbols().stream(), y.symbols().stream())
                    .distinct()
                    .toList());
        }
        return a;
    }
}
