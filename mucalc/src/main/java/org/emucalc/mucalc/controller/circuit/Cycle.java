package org.emucalc.mucalc.controller.circuit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.emucalc.mucalc.format.aiger.Circuit;

/** One clock cycle of a circuit: its outputs, and what its latches hold afterwards. Bits are numbered by position. */
public record Cycle(BitSet outputs, BitSet latches) {
    /** What the latches hold at the start. */
    public static BitSet reset(Circuit circuit) {
        return where(circuit.latches(), Circuit.Latch::reset);
    }

    public static Cycle of(Circuit circuit, BitSet latches, BitSet inputs) {
        BitSet signals = new BitSet();
        IntPredicate holds = literal -> signals.get(literal / 2) == (literal % 2 == 0);
        inputs.stream().forEach(i -> signals.set(circuit.inputs().get(i).literal() / 2));
        latches.stream().forEach(i -> signals.set(circuit.latches().get(i).literal() / 2));
        for (Circuit.Gate gate : circuit.gates()) {
            if (holds.test(gate.left()) && holds.test(gate.right())) signals.set(gate.literal() / 2);
        }
        return new Cycle(
                where(circuit.outputs(), output -> holds.test(output.literal())),
                where(circuit.latches(), latch -> holds.test(latch.next())));
    }

    private static <T> BitSet where(List<T> items, Predicate<T> test) {
        BitSet set = new BitSet();
        for (int i = 0; i < items.size(); i++) set.set(i, test.test(items.get(i)));
        return set;
    }
}
