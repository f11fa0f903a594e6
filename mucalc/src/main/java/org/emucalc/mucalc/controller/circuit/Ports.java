package org.emucalc.mucalc.controller.circuit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** How variables are spread over a circuit's inputs or outputs: in their order, each with its lowest bit first. */
public final class Ports {
    private Ports() {}

    /** The symbols of all the variables' bits. */
    public static List<String> names(List<Variable> variables) {
        return variables.stream()
                .flatMap(variable -> IntStream.range(0, variable.type().width())
                        .mapToObj(k ->
                                variable.type() instanceof Type.Bool ? variable.name() : variable.name() + "@" + k))
                .toList();
    }

    /** The circuit with its ports in the order of the variables; throws {@link InputException} if they do not match. */
    public static Circuit arranged(Circuit circuit, List<Variable> inputs, List<Variable> outputs, String file) {
        return new Circuit(
                arranged(circuit.inputs(), names(inputs), "input", file),
                circuit.latches(),
                arranged(circuit.outputs(), names(outputs), "output", file),
                circuit.gates(),
                circuit.comments());
    }

    /** Ports of one name are taken in their order. */
    private static List<Circuit.Port> arranged(List<Circuit.Port> ports, List<String> names, String kind, String file) {
        Map<String, Deque<Circuit.Port>> named = new LinkedHashMap<>();
        ports.forEach(port ->
                named.computeIfAbsent(port.name(), key -> new ArrayDeque<>()).add(port));
        String rule = "; a controller has an " + kind + " for each bit of the "
                + (kind.equals("input") ? "environment's" : "system's") + " variables, named like ready or floor@0";
        List<Circuit.Port> arranged = new ArrayList<>();
        for (String name : names) {
            Circuit.Port port = named.getOrDefault(name, new ArrayDeque<>()).poll();
            if (port == null) throw new InputException(file, "there is no " + kind + " '" + name + "'" + rule);
            arranged.add(port);
        }
        for (Deque<Circuit.Port> rest : named.values()) {
            if (!rest.isEmpty()) {
                throw new InputException(
                        file, "the " + kind + " '" + rest.element().name() + "' is one too many" + rule);
            }
        }
        return arranged;
    }

    /** The bits of some values. */
    public static BitSet bits(Assignment values) {
        BitSet bits = new BitSet();
        int at = 0;
        for (int i = 0; i < values.values().size(); i++) {
            Type type = values.variables().get(i).type();
            BigInteger index = type.index(values.values().get(i)).orElseThrow();
            for (int k = 0; k < type.width(); k++) bits.set(at++, index.testBit(k));
        }
        return bits;
    }

    /** The values that some bits stand for, unless they hold a spare pattern. */
    public static Optional<Assignment> values(List<Variable> variables, BitSet bits) {
        List<Object> values = new ArrayList<>();
        int at = 0;
        for (Variable variable : variables) {
            BigInteger index = BigInteger.ZERO;
            for (int k = 0; k < variable.type().width(); k++) index = bits.get(at++) ? index.setBit(k) : index;
            if (index.compareTo(variable.type().size()) >= 0) return Optional.empty();
            values.add(variable.type().value(index));
        }
        return Optional.of(new Assignment(variables, values));
    }
}
