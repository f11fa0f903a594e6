package org.emucalc.mucalc.format.aiger;

import java.util.List;

/**
 * An and-inverter graph as AIGER numbers it: literal 2v is signal v, 2v + 1 its negation, and 0 is false.
 *
 * @param gates each after those that it reads
 */
public record Circuit(List<Port> inputs, List<Latch> latches, List<Port> outputs, List<Gate> gates) {
    /** An input or an output. Its name is empty if it has no symbol. */
    public record Port(int literal, String name) {}

    /** One bit of memory, which starts at {@code reset}. */
    public record Latch(int literal, int next, boolean reset, String name) {}

    /** A conjunction of two literals. */
    public record Gate(int literal, int left, int right) {}
}
