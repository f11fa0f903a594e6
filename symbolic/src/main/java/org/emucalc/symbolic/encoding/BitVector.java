package org.emucalc.symbolic.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Type;

/**
 * An integer in two's complement, one Boolean diagram a bit, lowest first. Each operation is told how wide its result
 * must be, and is exact whenever the true result fits.
 */
record BitVector(List<Diagram> bits) {
    /** The width that holds every value of a range. */
    static int width(Type.Range range) {
        return Math.max(range.low().bitLength(), range.high().bitLength()) + 1;
    }

    static BitVector constant(Manager manager, BigInteger value) {
        return tabulate(value.bitLength() + 1, i -> manager.constant(value.testBit(i)));
    }

    static BitVector unsigned(Manager manager, List<Diagram> bits) {
        return tabulate(bits.size() + 1, i -> i < bits.size() ? bits.get(i) : manager.bottom());
    }

    static BitVector select(Diagram condition, BitVector then, BitVector otherwise, int width) {
        return tabulate(width, i -> condition.ite(then.bit(i), otherwise.bit(i)));
    }

    int width() {
        return bits.size();
    }

    Diagram sign() {
        return bits.get(width() - 1);
    }

    BitVector plus(BitVector other, int width) {
        return add(other, manager().bottom(), width);
    }

    BitVector minus(BitVector other, int width) {
        return add(tabulate(other.width(), i -> other.bit(i).not()), manager().top(), width);
    }

    BitVector negate(int width) {
        return constant(manager(), BigInteger.ZERO).minus(this, width);
    }

    BitVector times(BitVector other, int width) {
        try (Scope scope = manager().scopes().open()) {
            BitVector product = constant(manager(), BigInteger.ZERO);
            for (int i = 0; i < other.width(); i++) {
                int shift = i;
                Diagram factor = other.bit(i);
                if (factor.isBottom()) continue;
                BitVector row = tabulate(width, j -> j < shift ? manager().bottom() : factor.and(bit(j - shift)));
                product = i == other.width() - 1 ? product.minus(row, width) : product.plus(row, width);
                scope.keepOnly(product.bits);
            }
            return new BitVector(scope.result(product.bits));
        }
    }

    /** The quotient, rounded down, and the remainder. */
    record Division(BitVector quotient, BitVector remainder) {}

    /** Long division by a positive constant. */
    Division divide(BigInteger positive) {
        BitVector divisor = constant(manager(), positive);
        int width = divisor.width() + 1;
        // The sign bit stands for -1, which is -1 * divisor + (divisor - 1).
        BitVector none = constant(manager(), BigInteger.ZERO);
        BitVector rest = select(sign(), constant(manager(), positive.subtract(BigInteger.ONE)), none, width);
        Diagram[] quotient = new Diagram[width()];
        quotient[width() - 1] = sign();
        for (int i = width() - 2; i >= 0; i--) {
            List<Diagram> doubled = new ArrayList<>(rest.bits.subList(0, width - 1));
            doubled.add(0, bit(i));
            BitVector reduced = new BitVector(doubled).minus(divisor, width);
            quotient[i] = reduced.sign().not();
            rest = select(quotient[i], reduced, new BitVector(doubled), width);
        }
        return new Division(new BitVector(List.of(quotient)), rest);
    }

    Diagram equalTo(BitVector other) {
        return manager().fold(manager().top(), places(other), (equal, i) -> equal.and(bit(i).iff(other.bit(i))));
    }

    Diagram lessThan(BitVector other) {
        int top = Math.max(width(), other.width()) - 1;
        return manager()
                .fold(
                        manager().bottom(),
                        places(other),
                        (less, i) -> bit(i).xor(other.bit(i)).ite(i == top ? bit(i) : other.bit(i), less));
    }

    /** The diagram whose leaves are this number where {@code guard} holds, and 0 elsewhere. */
    Diagram toLeaves(Diagram guard) {
        Manager manager = manager();
        return manager.fold(manager.top(), places(this), (sum, fromTop) -> {
            int i = width() - 1 - fromTop;
            Diagram place = manager.leaf(fromTop == 0 ? -(1L << i) : 1L << i);
            return sum.apply(manager.plus(), guard.and(bit(i)).ite(place, manager.top()));
        });
    }

    private BitVector add(BitVector other, Diagram carryIn, int width) {
        List<Diagram> sum = new ArrayList<>();
        Diagram carry = carryIn;
        for (int i = 0; i < width; i++) {
            Diagram differ = bit(i).xor(other.bit(i));
            sum.add(differ.xor(carry));
            carry = differ.ite(carry, bit(i));
        }
        return new BitVector(sum);
    }

    private List<Integer> places(BitVector other) {
        return IntStream.range(0, Math.max(width(), other.width())).boxed().toList();
    }

    private Diagram bit(int index) {
        return index < width() ? bits.get(index) : sign();
    }

    private Manager manager() {
        return sign().manager();
    }

    private static BitVector tabulate(int width, IntFunction<Diagram> bit) {
        List<Diagram> bits = new ArrayList<>(width);
        for (int i = 0; i < width; i++) bits.add(bit.apply(i));
        return new BitVector(bits);
    }
}
