package org.emucalc.mucalc.simplify;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Replaces subterms, folds constants, and makes terms of equal structure the same object. */
@SuppressWarnings("ReferenceEquality")
final class Rewriter {
    private record Shape(Term.Op op, Object content) {
        // The generated methods are slow until they are compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape && op == shape.op && content.equals(shape.content);
        }

        @Override
        public int hashCode() {
            return 31 * content.hashCode() + op.hashCode();
        }
    }

    private final Map<Shape, Term> shapes = new HashMap<>();
    private final Map<Term, Term> rewritten = new HashMap<>();

    /** The replacements are taken as they are, not rewritten in turn. */
    Rewriter(Map<Term, Term> replacements) {
        replacements.forEach((term, value) -> rewritten.put(term, value.op() == Term.Op.VALUE ? shared(value) : value));
    }

    Term apply(Term root) {
        for (Term term : Subterms.of(List.of(root), rewritten::containsKey)) {
            List<Term> operands = new ArrayList<>();
            for (Term operand : Subterms.operands(term)) operands.add(requireNonNull(rewritten.get(operand)));
            rewritten.put(term, shared(operands.isEmpty() ? term : rebuilt(term, operands)));
        }
        return requireNonNull(rewritten.get(root));
    }

    List<Term> apply(List<Term> terms) {
        return terms.stream().map(this::apply).toList();
    }

    private Term shared(Term term) {
        if (term == Term.FALSE
                || (term.op() != Term.Op.VALUE && Subterms.operands(term).isEmpty())) return term;
        if (term instanceof Lookup) return term;
        Object content = switch (term.op()) {
            case VALUE -> term.type().value(BigInteger.ZERO);
            case AND, OR, EQUAL -> Set.copyOf(term.operands());
            default -> term.operands();
        };
        return shapes.computeIfAbsent(new Shape(term.op(), content), shape -> term);
    }

    private static Term rebuilt(Term term, List<Term> of) {
        if (term instanceof Lookup lookup) {
            return of.equals(lookup.indices()) ? term : Lookup.of(of, lookup.lengths(), lookup.elements());
        }
        // Only a junction or an equation can fold without a change to its operands.
        boolean mayFold = term.op() == Term.Op.AND || term.op() == Term.Op.OR || term.op() == Term.Op.EQUAL;
        if (!mayFold && of.equals(term.operands())) return term;
        Term a = of.get(0);
        Term b = of.get(of.size() - 1);
        return switch (term.op()) {
            case AND -> clash(of) ? Term.FALSE : Term.all(List.copyOf(new LinkedHashSet<>(of)));
            case OR -> clash(of) ? Term.TRUE : Term.any(List.copyOf(new LinkedHashSet<>(of)));
            case EQUAL -> a == b ? Term.TRUE : of.equals(term.operands()) ? term : a.is(b);
            case LESS -> a.lessThan(b);
            case NOT -> a.not();
            case IF -> a.ifElse(of.get(1), b);
            case SUM -> Term.sum(of);
            case NEGATE -> a.negate();
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.floorDiv(b.range().low());
            case MODULO -> a.floorMod(b.range().low());
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case TRUE, VALUE, VARIABLE, NEXT -> term;
        };
    }

    /** Whether a pair has a term and its negation. Longer lists are left to the diagrams. */
    private static boolean clash(List<Term> operands) {
        return operands.size() == 2
                && (negates(operands.get(0), operands.get(1)) || negates(operands.get(1), operands.get(0)));
    }

    private static boolean negates(Term a, Term b) {
        return a.op() == Term.Op.NOT && a.operands().get(0) == b;
    }
}
