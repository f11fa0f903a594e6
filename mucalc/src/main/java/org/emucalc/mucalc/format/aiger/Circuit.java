package org.emucalc.mucalc.format.aiger;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An and-inverter graph as AIGER numbers it: literal 2v is signal v, 2v + 1 its negation, and 0 is false.
 *
 * @param gates each after those that it reads
 */
public record Circuit(
        List<Port> inputs, List<Latch> latches, List<Port> outputs, List<Gate> gates, List<String> comments) {
    /** An input or an output. Its name is empty if it has no symbol. */
    public record Port(int literal, String name) {
        Port renumbered(IntUnaryOperator literals) {
            return new Port(literals.applyAsInt(literal), name);
        }
    }

    /** One bit of memory, which starts at {@code reset}. */
    public record Latch(int literal, int next, boolean reset, String name) {
        public Latch renumbered(IntUnaryOperator literals) {
            return new Latch(literals.applyAsInt(literal), literals.applyAsInt(next), reset, name);
        }

        public Latch named(String symbol) {
            return new Latch(literal, next, reset, symbol);
        }
    }

    /** A conjunction of two literals. */
    public record Gate(int literal, int left, int right) {
        public Gate renumbered(IntUnaryOperator literals) {
            return new Gate(literals.applyAsInt(literal), literals.applyAsInt(left), literals.applyAsInt(right));
        }

        public Gate swapped() {
            return new Gate(literal, /* left= */ right, /* right= */ left);
        }
    }

    /** The literals of the inputs, the latches and the gates, in that order. */
    public IntStream signals() {
        return Stream.of(
                        inputs.stream().map(Port::literal),
                        latches.stream().map(Latch::literal),
                        gates.stream().map(Gate::literal))
                .flatMapToInt(literals -> literals.mapToInt(Integer::intValue));
    }

    /** The number of the highest signal. */
    public int highest() {
        return signals().max().orElse(0) / 2;
    }

    /** The same circuit with its {@link #signals} numbered from 1, as a binary file has them. */
    public Circuit renumbered() {
        Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
        signals().forEachOrdered(literal -> numbers.put(literal, 2 * numbers.size() + 2));
        IntUnaryOperator moved = literal -> numbers.get(literal & ~1) | (literal & 1);
        return new Circuit(
                inputs.stream().map(port -> port.renumbered(moved)).toList(),
                latches.stream().map(latch -> latch.renumbered(moved)).toList(),
                outputs.stream().map(port -> port.renumbered(moved)).toList(),
                gates.stream().map(gate -> gate.renumbered(moved)).toList(),
                comments);
    }

    /** The part that some outputs depend on, with those as its outputs. All inputs stay. */
    public Circuit cone(List<Port> wanted) {
        Int2ObjectMap<int[]> reads = new Int2ObjectOpenHashMap<>();
        gates.forEach(gate -> reads.put(gate.literal, new int[] {gate.left, gate.right}));
        latches.forEach(latch -> reads.put(latch.literal, new int[] {latch.next}));
        IntSet needed = new IntOpenHashSet();
        IntArrayList pending = IntArrayList.toList(wanted.stream().mapToInt(Port::literal));
        while (!pending.isEmpty()) {
            int signal = pending.popInt() & ~1;
            if (needed.add(signal)) pending.addElements(pending.size(), reads.getOrDefault(signal, new int[0]));
        }
        return new Circuit(
                inputs,
                latches.stream().filter(latch -> needed.contains(latch.literal)).toList(),
                wanted,
                gates.stream().filter(gate -> needed.contains(gate.literal)).toList(),
                comments);
    }

    public Circuit withComments(List<String> lines) {
        return new Circuit(inputs, latches, outputs, gates, lines);
    }
}
