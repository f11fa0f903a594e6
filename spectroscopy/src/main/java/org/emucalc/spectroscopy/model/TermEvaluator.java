package org.emucalc.spectroscopy.model;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Evaluates terms on a state given as one long for each variable: an integer, 0 or 1, or a symbol's code. Shared
 * subterms are worked out once for each state.
 */
final class TermEvaluator {
    private final Map<Term, LongSupplier> compiled = new HashMap<>();
    private final Numbering<String> symbols = new Numbering<>();
    private final long[] values;
    private long version;

    TermEvaluator(List<Variable> variables) {
        values = new long[variables.size()];
        for (int i = 0; i < values.length; i++) {
            int index = i;
            compiled.put(variables.get(i), () -> values[index]);
        }
    }

    /** Whether every value on the way to a term fits in a long. */
    static boolean fits(Term term) {
        return term.subterms().stream()
                .allMatch(t -> !(t.type() instanceof Type.Range range)
                        || range.magnitude().bitLength() < 62);
    }

    void load(long[] state) {
        System.arraycopy(state, 0, values, 0, values.length);
        version++;
    }

    LongSupplier compile(Term root) {
        for (Term term : root.subterms()) {
            if (compiled.containsKey(term)) continue;
            LongSupplier direct =
                    operator(term, term.operands().stream().map(compiled::get).toArray(LongSupplier[]::new));
            compiled.put(
                    term,
                    term.operands().stream()
                                    .allMatch(operand -> operand.operands().isEmpty())
                            ? direct
                            : remembered(direct));
        }
        return requireNonNull(compiled.get(root));
    }

    /** What a long stands for in a variable of this type. */
    Object decode(Type type, long value) {
        if (type instanceof Type.Enumeration) return symbols.get((int) value);
        return type instanceof Type.Bool ? (Object) (value != 0) : BigInteger.valueOf(value);
    }

    private LongSupplier remembered(LongSupplier direct) {
        long[] memo = {-1, 0};
        return () -> {
            if (memo[0] != version) memo[1] = direct.getAsLong();
            memo[0] = version;
            return memo[1];
        };
    }

    private LongSupplier operator(Term term, LongSupplier[] of) {
        return switch (term.op()) {
            case TRUE -> () -> 1;
            case VALUE -> {
                long value = term.type().value(BigInteger.ZERO) instanceof String symbol
                        ? code(symbol)
                        : term.range().low().longValueExact();
                yield () -> value;
            }
            case NOT -> () -> 1 - of[0].getAsLong();
            case AND -> () -> some(of, 0) ? 0 : 1;
            case OR -> () -> some(of, 1) ? 1 : 0;
            case IF -> () -> of[of[0].getAsLong() == 1 ? 1 : 2].getAsLong();
            case EQUAL -> () -> of[0].getAsLong() == of[1].getAsLong() ? 1 : 0;
            case LESS -> () -> of[0].getAsLong() < of[1].getAsLong() ? 1 : 0;
            case SUM -> () -> sum(of);
            case NEGATE -> () -> -of[0].getAsLong();
            case MULTIPLY -> () -> of[0].getAsLong() * of[1].getAsLong();
            case DIVIDE -> () -> Math.floorDiv(of[0].getAsLong(), of[1].getAsLong());
            case MODULO -> () -> Math.floorMod(of[0].getAsLong(), of[1].getAsLong());
            case ABS -> () -> Math.abs(of[0].getAsLong());
            case MIN -> () -> Math.min(of[0].getAsLong(), of[1].getAsLong());
            case MAX -> () -> Math.max(of[0].getAsLong(), of[1].getAsLong());
            case VARIABLE, NEXT -> throw new IllegalArgumentException(term + " is not part of the state");
        };
    }

    private int code(String symbol) {
        return symbols.of(symbol);
    }

    private static boolean some(LongSupplier[] operands, long value) {
        for (LongSupplier operand : operands) {
            if (operand.getAsLong() == value) return true;
        }
        return false;
    }

    private static long sum(LongSupplier[] operands) {
        long sum = 0;
        for (LongSupplier operand : operands) sum += operand.getAsLong();
        return sum;
    }
}
