package org.emucalc.mucalc.controller.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.emucalc.mucalc.format.aiger.Circuit;

/** A circuit under construction. Constants are folded, and equal gates are made once. */
public final class Netlist {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private final List<Circuit.Port> inputs = new ArrayList<>();
    private final Map<Integer, Circuit.Latch> latches = new LinkedHashMap<>();
    private final List<Circuit.Gate> gates = new ArrayList<>();
    private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();
    private int highest;

    /** The signals up to {@code highest} are another circuit's, and may be read. */
    public Netlist(int highest) {
        this.highest = highest;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public int input(String name) {
        inputs.add(new Circuit.Port(2 * ++highest, name));
        return 2 * highest;
    }

    /** A latch that starts at 0, and stays there until it is {@linkplain #drive driven}. */
    public int latch() {
        drive(2 * ++highest, FALSE);
        return 2 * highest;
    }

    public void drive(int latch, int next) {
        latches.put(latch, new Circuit.Latch(latch, next, false, ""));
    }

    public int and(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == FALSE || low == not(high)) return FALSE;
        if (low == TRUE || low == high) return high;
        return known.computeIfAbsent(((long) high << Integer.SIZE) | low, key -> {
            gates.add(new Circuit.Gate(2 * ++highest, high, low));
            return 2 * highest;
        });
    }

    public int or(int a, int b) {
        return not(and(not(a), not(b)));
    }

    public int xor(int a, int b) {
        return mux(a, not(b), b);
    }

    /** A function and its negation get the same gates. */
    public int mux(int condition, int then, int otherwise) {
        if (then == otherwise) return then;
        if (otherwise % 2 == 1) return not(mux(condition, not(then), not(otherwise)));
        if (then == TRUE) return or(condition, otherwise);
        return or(and(condition, then), and(not(condition), otherwise));
    }

    /** Copies a circuit in, with these literals for its inputs, and returns those of its outputs. */
    public int[] include(Circuit circuit, int[] arguments) {
        Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
        IntUnaryOperator copy = literal -> copies.get(literal & ~1) ^ (literal & 1);
        for (int i = 0; i < arguments.length; i++) {
            copies.put(circuit.inputs().get(i).literal(), arguments[i]);
        }
        circuit.latches().forEach(latch -> copies.put(latch.literal(), latch() ^ (latch.reset() ? 1 : 0)));
        for (Circuit.Gate gate : circuit.gates()) {
            copies.put(gate.literal(), and(copy.applyAsInt(gate.left()), copy.applyAsInt(gate.right())));
        }
        for (Circuit.Latch latch : circuit.latches()) {
            int held = copies.get(latch.literal());
            drive(held & ~1, copy.applyAsInt(latch.next()) ^ (held & 1));
        }
        return circuit.outputs().stream()
                .mapToInt(Circuit.Port::literal)
                .map(copy)
                .toArray();
    }

    /** The circuit with these outputs, without what they do not need. */
    public Circuit circuit(List<Circuit.Port> outputs) {
        return new Circuit(inputs, List.copyOf(latches.values()), outputs, gates, List.of()).cone(outputs);
    }
}
