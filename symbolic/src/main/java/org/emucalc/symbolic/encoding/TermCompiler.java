package org.emucalc.symbolic.encoding;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Compiles terms, operands first. Every value is a bit vector: a Boolean is one bit, a symbol is its code. */
final class TermCompiler {
    private final Encoding encoding;
    private final Manager manager;
    private final Map<Term, BitVector> values = new HashMap<>();

    /** The Boolean terms whose value is kept as its negation, since negating a diagram copies it. */
    private final Set<Term> negated = new HashSet<>();

    /** Enumerations may share symbols, so their values meet under one numbering. */
    private final Numbering<String> codes = new Numbering<>();

    TermCompiler(Encoding encoding, List<Term> roots) {
        this.encoding = encoding;
        manager = encoding.manager();
        List<Term> subterms = Subterms.expanded(roots);
        Map<Term, Term> lastUser = new HashMap<>();
        for (Term term : subterms) term.operands().forEach(operand -> lastUser.put(operand, term));
        roots.forEach(lastUser::remove);
        Scope stored = manager.scopes().current();
        for (Term term : subterms) {
            manager.limits().check();
            try (Scope temporaries = manager.scopes().open()) {
                BitVector value = compile(term);
                values.put(term, value);
                temporaries.result(value.bits());
                for (Term operand : term.operands()) {
                    BitVector used = term.equals(lastUser.get(operand)) ? values.remove(operand) : null;
                    if (used != null) stored.drop(used.bits());
                }
            }
        }
    }

    Diagram bool(Term term) {
        return integer(term).bits().get(0);
    }

    BitVector integer(Term term) {
        return negated.contains(term) ? truth(stored(term).not()) : requireNonNull(values.get(term));
    }

    private Diagram stored(Term term) {
        return requireNonNull(values.get(term)).bits().get(0);
    }

    /** By De Morgan, so that nothing is negated: a conjunction is the plain operands without the negated ones. */
    private BitVector junction(Term term, boolean isOr) {
        List<Diagram> holding = new ArrayList<>();
        List<Diagram> failing = new ArrayList<>();
        for (Term operand : term.operands()) {
            (negated.contains(operand) == isOr ? holding : failing).add(stored(operand));
        }
        if (holding.isEmpty() != isOr) negated.add(term);
        Diagram excluded = manager.any(failing);
        return truth(holding.isEmpty() ? excluded : manager.all(holding).andNot(excluded));
    }

    private BitVector negation(Term term, Term operand) {
        if (!negated.contains(operand)) negated.add(term);
        return truth(stored(operand));
    }

    private BitVector compile(Term term) {
        List<Term> operands = term.operands();
        return switch (term.op()) {
            case TRUE -> truth(manager.top());
            case VALUE -> constant(term.type().value(BigInteger.ZERO));
            case VARIABLE -> variable((Variable) term, false);
            case NEXT -> variable((Variable) operands.get(0), true);
            case NOT -> negation(term, operands.get(0));
            case AND -> junction(term, false);
            case OR -> junction(term, true);
            case EQUAL -> truth(integer(operands.get(0)).equalTo(integer(operands.get(1))));
            case LESS -> truth(integer(operands.get(0)).lessThan(integer(operands.get(1))));
            case IF -> select(bool(operands.get(0)), integer(operands.get(1)), integer(operands.get(2)));
            case SUM -> sum(operands);
            default -> arithmetic(term, integer(operands.get(0)), operands.get(operands.size() - 1));
        };
    }

    private BitVector arithmetic(Term term, BitVector a, Term last) {
        int width = BitVector.width(term.range());
        BitVector b = integer(last);
        return switch (term.op()) {
            case NEGATE -> a.negate(width);
            case MULTIPLY -> term.operands().get(0).constant().isPresent() ? b.times(a, width) : a.times(b, width);
            case DIVIDE -> a.divide(last.range().low()).quotient();
            case MODULO -> a.divide(last.range().low()).remainder();
            case ABS -> BitVector.select(a.sign(), a.negate(width), a, width);
            case MIN -> BitVector.select(a.lessThan(b), a, b, width);
            case MAX -> BitVector.select(a.lessThan(b), b, a, width);
            default -> throw new IllegalArgumentException(term.op() + " is not arithmetic");
        };
    }

    private BitVector sum(List<Term> summands) {
        if (summands.size() == 1) return integer(summands.get(0));
        int half = summands.size() / 2;
        int width = BitVector.width(Term.sum(summands).range());
        return new BitVector(manager.scoped(() -> sum(summands.subList(0, half))
                .plus(sum(summands.subList(half, summands.size())), width)
                .bits()));
    }

    private BitVector variable(Variable variable, boolean next) {
        BitVector index = encoding.index(variable, next);
        if (variable.type() instanceof Type.Range range) {
            return index.plus(constant(range.low()), BitVector.width(range));
        }
        if (variable.type() instanceof Type.Enumeration type) return code(type.symbols(), index, index.width() - 2);
        return truth(index.bits().get(0));
    }

    /** Looks the bits of {@code index} up to {@code place} up in {@code symbols}. */
    private BitVector code(List<String> symbols, BitVector index, int place) {
        if (symbols.size() == 1) return constant(symbols.get(0));
        int half = 1 << place;
        if (symbols.size() <= half) return code(symbols, index, place - 1);
        BitVector lower = code(symbols.subList(0, half), index, place - 1);
        return select(index.bits().get(place), code(symbols.subList(half, symbols.size()), index, place - 1), lower);
    }

    private BitVector constant(Object value) {
        if (value instanceof BigInteger number) return BitVector.constant(manager, number);

        return constant(BigInteger.valueOf(codes.of((String) value)));
    }

    private static BitVector select(Diagram condition, BitVector then, BitVector otherwise) {
        return BitVector.select(condition, then, otherwise, Math.max(then.width(), otherwise.width()));
    }

    private static BitVector truth(Diagram diagram) {
        return new BitVector(List.of(diagram));
    }
}
