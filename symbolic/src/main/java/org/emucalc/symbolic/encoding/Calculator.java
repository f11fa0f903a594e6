package org.emucalc.symbolic.encoding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Works a term out on single values, with no diagrams. Values are Booleans, BigIntegers and Strings. */
public final class Calculator {
    private final List<Term> steps;
    private final int[][] operands;

    public Calculator(Term term) {
        steps = term.subterms();
        Map<Term, Integer> places = new HashMap<>();
        for (Term step : steps) places.put(step, places.size());
        operands = steps.stream()
                .map(step -> step.op() == Term.Op.NEXT
                        ? new int[0]
                        : step.operands().stream().mapToInt(places::get).toArray())
                .toArray(int[][]::new);
    }

    public Object value(Function<Variable, Object> current, Function<Variable, Object> next) {
        Object[] values = new Object[steps.size()];
        for (int i = 0; i < values.length; i++) {
            Term step = steps.get(i);
            values[i] = switch (step.op()) {
                case VARIABLE -> current.apply((Variable) step);
                case NEXT -> next.apply((Variable) step.operands().get(0));
                default -> operator(step, operands[i], values);
            };
        }
        return values[values.length - 1];
    }

    private static Object operator(Term step, int[] of, Object[] values) {
        return switch (step.op()) {
            case TRUE -> true;
            case VALUE -> step.type().value(BigInteger.ZERO);
            case NOT -> !(Boolean) values[of[0]];
            case AND -> Arrays.stream(of).allMatch(operand -> (Boolean) values[operand]);
            case OR -> Arrays.stream(of).anyMatch(operand -> (Boolean) values[operand]);
            case IF -> values[of[(Boolean) values[of[0]] ? 1 : 2]];
            case EQUAL -> values[of[0]].equals(values[of[1]]);
            case SUM ->
                Arrays.stream(of)
                        .mapToObj(operand -> (BigInteger) values[operand])
                        .reduce(BigInteger.ZERO, BigInteger::add);
            default -> arithmetic(step.op(), (BigInteger) values[of[0]], (BigInteger) values[of[of.length - 1]]);
        };
    }

    private static Object arithmetic(Term.Op op, BigInteger a, BigInteger b) {
        return switch (op) {
            case LESS -> a.compareTo(b) < 0;
            case NEGATE -> a.negate();
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.subtract(a.mod(b)).divide(b);
            case MODULO -> a.mod(b);
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        };
    }
}
