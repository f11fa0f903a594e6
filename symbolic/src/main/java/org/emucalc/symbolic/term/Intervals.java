package org.emucalc.symbolic.term;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** Interval arithmetic. On intervals of one value it is plain arithmetic. */
final class Intervals {
    private Intervals() {}

    static Type.Range of(Term.Op op, List<Type.Range> operands) {
        if (op == Term.Op.SUM) {
            return new Type.Range(
                    operands.stream().map(Type.Range::low).reduce(BigInteger.ZERO, BigInteger::add),
                    operands.stream().map(Type.Range::high).reduce(BigInteger.ZERO, BigInteger::add));
        }
        Type.Range a = operands.get(0);
        Type.Range b = operands.get(operands.size() - 1);
        return switch (op) {
            case NEGATE -> hull(a.low().negate(), a.high().negate());
            case MULTIPLY ->
                hull(
                        a.low().multiply(b.low()), a.low().multiply(b.high()),
                        a.high().multiply(b.low()), a.high().multiply(b.high()));
            case DIVIDE -> hull(floorDiv(a.low(), b.low()), floorDiv(a.high(), b.low()));
            case MODULO ->
                floorDiv(a.low(), b.low()).equals(floorDiv(a.high(), b.low()))
                        ? hull(a.low().mod(b.low()), a.high().mod(b.low()))
                        : hull(BigInteger.ZERO, b.low().subtract(BigInteger.ONE));
            case ABS -> hull(a.low().max(a.high().negate()).max(BigInteger.ZERO), a.magnitude());
            case MIN -> hull(a.low().min(b.low()), a.high().min(b.high()));
            case MAX -> hull(a.low().max(b.low()), a.high().max(b.high()));
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        };
    }

    private static BigInteger floorDiv(BigInteger dividend, BigInteger positiveDivisor) {
        return dividend.subtract(dividend.mod(positiveDivisor)).divide(positiveDivisor);
    }

    private static Type.Range hull(BigInteger... values) {
        return new Type.Range(Collections.min(List.of(values)), Collections.max(List.of(values)));
    }
}
