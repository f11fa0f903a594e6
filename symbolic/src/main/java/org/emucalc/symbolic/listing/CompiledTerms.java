package org.emucalc.symbolic.listing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.listing.Expression.Op;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/**
 * Compiles terms to {@link Expression}s over one set of variables. The unknowns are set one after another, at the
 * levels from 1 on. Every other current or next value is given before them, at level 0.
 *
 * <p>Compiling and evaluating recurse as deep as the terms are. One thread uses them at a time.
 */
public final class CompiledTerms {
    /** Numbers stay below 2 to this power, so that the sum of two does not overflow. */
    private static final int MOST_BITS = 61;

    /** What an expression takes, in operations to make and in bytes. */
    private static final int COST = 160;

    final Meter meter;
    private final Support empty;
    private final Map<BitSet, Support> supports = new HashMap<>();
    private final List<Expression> declared = new ArrayList<>();
    private final List<Expression> unknowns = new ArrayList<>();
    private final Map<Term, Expression> variables = new HashMap<>();
    private final Map<Term, Expression> compiled = new HashMap<>();
    private final Map<Long, Expression> constants = new HashMap<>();
    private final Map<Expression.Shape, Expression> shared = new HashMap<>();
    private final IdentityHashMap<List<? extends Term>, long[]> tables = new IdentityHashMap<>();
    private final Numbering<String> codes = new Numbering<>();

    /** Each unknown is a variable or its next value. */
    public CompiledTerms(List<? extends Term> unknowns, Meter meter) {
        this.meter = meter;
        empty = new Support(new BitSet(), new BitSet(), meter);
        for (Term unknown : unknowns) this.unknowns.add(declare(unknown, this.unknowns.size() + 1));
    }

    /** What holds the current or the next value of a variable. */
    public Expression variable(Term read) {
        Expression known = variables.get(read);
        return known != null ? known : declare(read, 0);
    }

    /** Throws a {@link LimitException} if the term has numbers that are too large. */
    public Expression compile(Term term) {
        Expression known = compiled.get(term);
        if (known != null) return known;
        Expression made = translate(term);
        compiled.put(term, made);
        return made;
    }

    /**
     * The values of the unknowns from one place up to another that meet constraints. One that reads a later unknown
     * rules out some of the values that break it, but need not rule out all.
     */
    public Search search(int from, int to, List<Term> constraints) {
        List<Expression> conditions = new ArrayList<>();
        for (Term constraint : constraints) conditions.add(compile(constraint));
        return new Search(this, from + 1, unknowns.subList(from, to), conditions);
    }

    Expression constant(long value) {
        Expression known = constants.get(value);
        if (known == null) {
            known = new Expression(Op.CONSTANT, empty, empty, value, value);
            constants.put(value, known);
        }
        return known;
    }

    Expression make(Op op, Expression a) {
        return make(op, a, a, a);
    }

    Expression make(Op op, Expression a, Expression b) {
        return make(op, a, b, b);
    }

    /** Folds constants, and makes equal expressions once. */
    Expression make(Op op, Expression a, Expression b, Expression c) {
        if (op == Op.IF && (a.op == Op.CONSTANT || b.equals(c))) return a.op != Op.CONSTANT || a.holds() ? b : c;
        if (op == Op.AND || op == Op.OR) {
            if (a.op == Op.CONSTANT) return a.holds() == (op == Op.OR) ? a : b;
            if (b.op == Op.CONSTANT) return b.holds() == (op == Op.OR) ? b : a;
        }
        if ((op == Op.SUM || op == Op.SUBTRACT) && b.op == Op.CONSTANT && b.value() == 0) return a;
        if (op == Op.NOT && a.op == Op.NOT) return a.a;
        if (op == Op.IF && a.op == Op.NOT) return make(op, a.a, c, b);
        Expression made = new Expression(op, a, b, c, union(a.reads, union(b.reads, c.reads)));
        if (made.level() < 0) return constant(made.value());
        meter.work(COST);
        Expression known = shared.putIfAbsent(new Expression.Shape(made), made);
        if (known == null) meter.take(COST);
        return known == null ? made : known;
    }

    private Support union(Support a, Support b) {
        if (a.equals(b) || b.equals(empty)) return a;
        if (a.equals(empty)) return b;
        BitSet both = (BitSet) a.variables.clone();
        both.or(b.variables);
        Support known = supports.get(both);
        if (known != null) return known;
        BitSet levels = (BitSet) a.levels.clone();
        levels.or(b.levels);
        Support union = new Support(both, levels, meter);
        supports.put(both, union);
        meter.work(both.cardinality());
        meter.take(COST + both.size() / 4 + 8L * both.cardinality());
        for (int i = both.nextSetBit(0); i >= 0; i = both.nextSetBit(i + 1)) {
            declared.get(i).addReader(union);
        }
        return union;
    }

    private Expression declare(Term read, int level) {
        BitSet itself = new BitSet();
        itself.set(declared.size());
        BitSet levels = new BitSet();
        levels.set(level);
        Support reads = new Support(itself, levels, meter);
        Expression variable = read.type() instanceof Type.Range range
                ? new Expression(Op.VARIABLE, reads, empty, small(range.low()), small(range.high()))
                : new Expression(
                        Op.VARIABLE, reads, empty, 0, read.type().size().longValue() - 1);
        variable.addReader(reads);
        declared.add(variable);
        variables.put(read, variable);
        return variable;
    }

    private Expression translate(Term term) {
        if (term instanceof Lookup lookup) return read(lookup);
        List<Term> operands = term.operands();
        return switch (term.op()) {
            case TRUE -> constant(1);
            case VALUE ->
                constant(
                        term.type() instanceof Type.Enumeration type
                                ? codes.of(type.symbols().get(0))
                                : small(term.range().low()));
            case VARIABLE, NEXT ->
                term.type() instanceof Type.Enumeration type ? coded(variable(term), type) : variable(term);
            case AND, OR, SUM -> {
                List<Expression> parts = new ArrayList<>();
                for (Term operand : operands) parts.add(compile(operand));
                // Operands that are known together stand together, so that their result is kept.
                parts.sort(Comparator.comparingInt(Expression::level));
                yield balanced(Op.valueOf(term.op().name()), parts);
            }
            default -> {
                Expression made = make(
                        Op.valueOf(term.op().name()),
                        compile(operands.get(0)),
                        compile(operands.get(Math.min(1, operands.size() - 1))),
                        compile(operands.get(operands.size() - 1)));
                yield term.type() instanceof Type.Range range
                        ? described(made, small(range.low()), small(range.high()))
                        : described(made, 0, term.type() instanceof Type.Bool ? 1 : Integer.MAX_VALUE);
            }
        };
    }

    private Expression read(Lookup lookup) {
        Expression place = constant(0);
        for (int i = 0; i < lookup.indices().size(); i++) {
            Expression index = compile(lookup.indices().get(i));
            int length = lookup.lengths().get(i);
            if (index.low < 0 || index.high >= length) {
                index = make(Op.MIN, make(Op.MAX, index, constant(0)), constant(length - 1L));
            }
            place = make(Op.SUM, index, make(Op.MULTIPLY, place, constant(length)));
        }
        long[] numbers = tables.get(lookup.elements());
        if (numbers == null) {
            numbers = meter.grow(new long[0], lookup.elements().size());
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = lookup.elements().get(i).range().low().longValue();
            }
            tables.put(lookup.elements(), numbers);
        }
        return table(
                place,
                numbers,
                small(lookup.range().low()),
                small(lookup.range().high()));
    }

    private Expression table(Expression place, long[] numbers, long low, long high) {
        if (place.op == Op.CONSTANT) return constant(numbers[(int) place.value()]);
        Expression element = new Expression(Op.TABLE, place, place, place, place.reads);
        element.table = numbers;
        return described(element, low, high);
    }

    private Expression balanced(Op op, List<Expression> parts) {
        if (parts.size() == 1) return parts.get(0);
        Expression a = balanced(op, parts.subList(0, parts.size() / 2));
        Expression b = balanced(op, parts.subList(parts.size() / 2, parts.size()));
        return op == Op.SUM
                ? described(
                        make(op, a, b),
                        small(BigInteger.valueOf(a.low + b.low)),
                        small(BigInteger.valueOf(a.high + b.high)))
                : described(make(op, a, b), 0, 1);
    }

    /** Enumerations may share symbols, so their values meet under one numbering. */
    private Expression coded(Expression variable, Type.Enumeration type) {
        long[] table = new long[type.symbols().size()];
        boolean consecutive = true;
        for (int i = 0; i < table.length; i++) {
            table[i] = codes.of(type.symbols().get(i));
            consecutive &= table[i] == table[0] + i;
        }
        if (consecutive) {
            return described(make(Op.SUM, variable, constant(table[0])), table[0], table[table.length - 1]);
        }
        return table(variable, table, 0, codes.size());
    }

    private static Expression described(Expression made, long low, long high) {
        if (made.low != Long.MIN_VALUE) return made;
        made.low = low;
        made.high = high;
        return made;
    }

    private static long small(BigInteger number) {
        if (number.bitLength() > MOST_BITS) {
            throw new LimitException(
                    LimitException.Kind.SIZE, "states can be listed only with numbers below 2^" + MOST_BITS);
        }
        return number.longValue();
    }
}
