package org.emucalc.mucalc.controller.build;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.emucalc.mucalc.controller.circuit.Netlist;

/** A natural number in a circuit, lowest bit first. It is known to be at most {@code most}, which decides its width. */
final class Word {
    private final Netlist netlist;
    private final int[] bits;
    private final long most;

    Word(Netlist netlist, long most, IntUnaryOperator bit) {
        this.netlist = netlist;
        this.most = most;
        bits = new int[Long.SIZE - Long.numberOfLeadingZeros(most)];
        Arrays.setAll(bits, bit);
    }

    static Word constant(Netlist netlist, long value) {
        return new Word(netlist, value, k -> (int) ((value >>> k) & 1));
    }

    /** Latches that start at 0. */
    static Word register(Netlist netlist, long most) {
        return new Word(netlist, most, k -> netlist.latch());
    }

    void drive(Word next) {
        for (int k = 0; k < bits.length; k++) netlist.drive(bits[k], next.bit(k));
    }

    int bit(int k) {
        return k < bits.length ? bits[k] : Netlist.FALSE;
    }

    Word plus(Word other) {
        return sum(other::bit, Math.addExact(most, other.most));
    }

    /** The sum, which must not be negative. */
    Word plus(long constant) {
        return sum(k -> (int) ((constant >> k) & 1), Math.max(0, Math.addExact(most, constant)));
    }

    Word min(Word other) {
        int less = Netlist.FALSE;
        for (int k = 0; k < Math.max(bits.length, other.bits.length); k++) {
            less = majority(Netlist.not(bit(k)), other.bit(k), less);
        }
        int smaller = less;
        return new Word(netlist, Math.min(most, other.most), k -> netlist.mux(smaller, bit(k), other.bit(k)));
    }

    Word atMost(long ceiling) {
        return most <= ceiling ? this : min(constant(netlist, ceiling));
    }

    /** This where the condition holds, and the other elsewhere. */
    Word when(int condition, Word otherwise) {
        return new Word(netlist, Math.max(most, otherwise.most), k -> netlist.mux(condition, bit(k), otherwise.bit(k)));
    }

    int isAtLeast(long value) {
        if (value > most) return Netlist.FALSE;
        int enough = Netlist.TRUE;
        for (int k = 0; k < bits.length; k++) {
            enough = ((value >>> k) & 1) == 1 ? netlist.and(bits[k], enough) : netlist.or(bits[k], enough);
        }
        return enough;
    }

    int[] bits() {
        return bits.clone();
    }

    int is(long value) {
        int equal = Netlist.TRUE;
        for (int k = 0; k < bits.length; k++) {
            equal = netlist.and(equal, ((value >>> k) & 1) == 1 ? bits[k] : Netlist.not(bits[k]));
        }
        return equal;
    }

    private Word sum(IntUnaryOperator other, long limit) {
        int[] carry = {Netlist.FALSE};
        return new Word(netlist, limit, k -> {
            int digit = netlist.xor(netlist.xor(bit(k), other.applyAsInt(k)), carry[0]);
            carry[0] = majority(bit(k), other.applyAsInt(k), carry[0]);
            return digit;
        });
    }

    private int majority(int a, int b, int c) {
        return netlist.or(netlist.and(a, b), netlist.and(c, netlist.or(a, b)));
    }
}
