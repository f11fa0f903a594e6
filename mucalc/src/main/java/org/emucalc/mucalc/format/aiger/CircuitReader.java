package org.emucalc.mucalc.format.aiger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.input.Source;

/** Reads Biere's AIGER. No count in the header is trusted for an allocation. */
public final class CircuitReader {
    private static final int MAX_VARIABLES = 100_000;
    private static final List<String> UNREAD =
            List.of("invariant constraints", "justice properties", "fairness constraints");

    private record Use(int literal, int position) {}

    private final Cursor in;
    private final List<Circuit.Port> inputs = new ArrayList<>();
    private final List<Circuit.Latch> latches = new ArrayList<>();
    private final List<Circuit.Port> outputs = new ArrayList<>();
    private final Map<Integer, Circuit.Gate> gates = new LinkedHashMap<>();
    private final List<Use> uses = new ArrayList<>();

    /** Where each signal is defined. */
    private final Map<Integer, Integer> places = new HashMap<>();

    private boolean binary;
    private int signals;
    private int plainOutputs;

    private CircuitReader(Source source) {
        in = new Cursor(source);
    }

    /** The "bad" literals of version 1.9 follow the outputs. */
    public static Circuit read(Source source) {
        return new CircuitReader(source).circuit();
    }

    private Circuit circuit() {
        in.hasLine();
        int start = in.position();
        String kind = in.word();
        binary = kind.equals("aig");
        if (!binary && !kind.equals("aag")) {
            throw in.error(start, "expected the header: aag M I L O A, or aig M I L O A");
        }
        signals = in.number("the highest index");
        int inputCount = in.number("the number of inputs");
        int latchCount = in.number("the number of latches");
        plainOutputs = in.number("the number of outputs");
        int gateCount = in.number("the number of gates");
        long outputCount = (long) plainOutputs + (in.hasMore() ? in.number("the number of bad literals") : 0);
        for (String section : UNREAD) {
            if (in.hasMore() && in.number("the number of " + section) > 0) {
                throw in.error(start, "this circuit has " + section + ", which are no part of a safety game");
            }
        }
        in.endLine();
        if ((long) inputCount + latchCount > MAX_VARIABLES) {
            throw in.error(start, "a circuit can have at most " + MAX_VARIABLES + " inputs and latches");
        }
        if (binary && signals != (long) inputCount + latchCount + gateCount) {
            throw in.error(start, "in a binary file M must be I + L + A");
        }
        for (int i = 0; i < inputCount; i++) input();
        for (int i = 0; i < latchCount; i++) latch();
        for (long i = 0; i < outputCount; i++) output();
        for (int i = 0; i < gateCount; i++) gate();
        while (in.hasLine() && symbol()) {}
        for (Use use : uses) {
            if (use.literal > 1 && !places.containsKey(use.literal / 2)) {
                throw in.error(use.position, "no input, latch or gate defines the literal " + use.literal);
            }
        }
        List<String> comments = new ArrayList<>();
        while (in.hasLine()) comments.add(in.restOfLine());
        return new Circuit(
                inputs,
                latches,
                outputs,
                sortedGates(),
                comments.stream().skip(1).toList());
    }

    private void input() {
        inputs.add(new Circuit.Port(define("an input"), ""));
        if (!binary) in.endLine();
    }

    private void latch() {
        int literal = define("a latch");
        int next = use("the latch's next value");
        int start = in.position();
        int reset = in.hasMore() ? in.number("the latch's reset value") : 0;
        if (reset == literal) throw in.error(start + 1, "this latch is uninitialised; its reset value must be 0 or 1");
        if (reset > 1) {
            throw in.error(start + 1, "a reset value is 0 or 1; do the counts in the header match the file?");
        }
        in.endLine();
        latches.add(new Circuit.Latch(literal, next, reset == 1, ""));
    }

    private void output() {
        in.hasLine();
        outputs.add(new Circuit.Port(use("an output"), ""));
        in.endLine();
    }

    private void gate() {
        int literal = define("a gate");
        if (!binary) {
            gates.put(
                    literal / 2,
                    new Circuit.Gate(literal, use("the gate's first operand"), use("the gate's second operand")));
            in.endLine();
            return;
        }
        int start = in.position();
        long left = literal - in.packed("the gates");
        long right = left - in.packed("the gates");
        if (left == literal || right < 0) {
            throw in.error(start, "the gate " + literal + " reads a literal that is not before it");
        }
        gates.put(literal / 2, new Circuit.Gate(literal, (int) left, (int) right));
    }

    /** Reads one symbol, unless the comments begin. */
    private boolean symbol() {
        int start = in.position();
        int kind = in.peek();
        // Some public files lack the c before their footer.
        if (kind == 'c' || kind == '#') return false;
        if ("ilob".indexOf(kind) < 0) {
            throw in.error(
                    start, "expected a symbol such as 'i0 name', or c; do the counts in the header match the file?");
        }
        in.next();
        int index = in.number("the position that the symbol names");
        String name = in.restOfLine();
        int count = switch (kind) {
            case 'i' -> inputs.size();
            case 'l' -> latches.size();
            case 'o' -> plainOutputs;
            default -> outputs.size() - plainOutputs;
        };
        if (index >= count) {
            throw in.error(start, "there is no " + (char) kind + index + "; the header declares " + count);
        }
        if (kind == 'l') {
            latches.set(index, latches.get(index).named(name));
            return true;
        }
        List<Circuit.Port> ports = kind == 'i' ? inputs : outputs;
        int at = kind == 'b' ? plainOutputs + index : index;
        if (kind == 'i'
                && !ports.get(at).name().isEmpty()
                && !ports.get(at).name().equals(name)) {
            throw in.error(
                    start, "this input already has the symbol '" + ports.get(at).name() + "'");
        }
        ports.set(at, new Circuit.Port(ports.get(at).literal(), name));
        return true;
    }

    private int define(String what) {
        if (!binary) in.hasLine();
        int start = in.position();
        int literal = binary ? 2 * places.size() + 2 : literal(what);
        if (literal < 2 || literal % 2 == 1) throw in.error(start, what + " is an even literal from 2 on");
        if (places.put(literal / 2, start) != null) {
            throw in.error(start, "the literal " + literal + " is already defined");
        }
        return literal;
    }

    private int use(String what) {
        in.hasMore();
        int start = in.position();
        uses.add(new Use(literal(what), start));
        return uses.get(uses.size() - 1).literal;
    }

    private int literal(String what) {
        int start = in.position();
        int literal = in.number(what);
        if (literal / 2 <= signals) return literal;
        throw in.error(start, "the header allows literals up to " + (2L * signals + 1) + ", but this is " + literal);
    }

    private List<Circuit.Gate> sortedGates() {
        List<Circuit.Gate> sorted = new ArrayList<>();
        Set<Integer> onPath = new HashSet<>();
        Deque<Circuit.Gate> path = new ArrayDeque<>();
        for (Circuit.Gate first : List.copyOf(gates.values())) {
            if (gates.containsKey(first.literal() / 2)) path.push(first);
            while (!path.isEmpty()) {
                Circuit.Gate gate = path.element();
                onPath.add(gate.literal());
                Circuit.Gate operand = gates.getOrDefault(gate.left() / 2, gates.get(gate.right() / 2));
                if (operand == null) {
                    sorted.add(path.pop());
                    gates.remove(gate.literal() / 2);
                } else if (onPath.contains(operand.literal())) {
                    throw in.error(requireNonNull(places.get(gate.literal() / 2)), "this gate depends on itself");
                } else {
                    path.push(operand);
                }
            }
        }
        return sorted;
    }
}
