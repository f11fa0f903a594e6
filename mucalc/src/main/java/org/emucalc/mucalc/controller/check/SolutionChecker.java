package org.emucalc.mucalc.controller.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Coroutine;
import org.emucalc.symbolic.schedule.Portfolio;

/** Looks for inputs that raise the error of an AIGER solution. */
public final class SolutionChecker {
    private static final long TURN = 1_000_000;

    private final Circuit circuit;
    private final Manager manager;
    private final Map<Integer, Integer> variables = new HashMap<>();
    private final BitSet inputs = new BitSet();
    private final BitSet latches = new BitSet();
    private final Map<Integer, Diagram> functions = new HashMap<>();
    private final Diagram error;

    private SolutionChecker(Circuit solution, Limits limits) {
        circuit = solution.cone(solution.outputs());
        manager = new Manager(limits);
        placeVariables();
        Signals signals = new Signals(circuit, manager);
        variables.forEach((literal, variable) -> signals.set(literal, manager.variable(variable)));
        signals.evaluate(gate -> {});
        circuit.inputs().forEach(input -> inputs.set(variable(input.literal())));
        circuit.latches().forEach(latch -> functions.put(variable(latch.literal()), signals.get(latch.next())));
        functions.keySet().forEach(latches::set);
        error = signals.get(circuit.outputs().get(0).literal());
    }

    /** The inputs of each clock cycle up to one that raises the error; empty if there is none. */
    public static List<BitSet> trace(Circuit solution, Limits limits) {
        Limits half = limits.withMemory(limits.memory() / 2);
        // Going back meets states that the controller was not made for; going forwards needs the latches as relations.
        return new Portfolio<List<BitSet>>(TURN, 1)
                .add(new Coroutine<>(own -> new SolutionChecker(solution, own).backwards()), half, 0)
                .add(new Coroutine<>(own -> new SolutionChecker(solution, own).forwards()), half, 1)
                .run();
    }

    private List<BitSet> forwards() {
        List<Diagram> equations = circuit.latches().stream()
                .map(latch -> variable(latch.literal()))
                .map(latch -> manager.variable(latch).prime().iff(requireNonNull(functions.get(latch))))
                .toList();
        Machine machine = new Machine(manager.cube(latches, reset()::get), equations);
        return machine.path(machine.initial, error, manager.top()).stream()
                .map(state -> inputsIn(state.example()))
                .toList();
    }

    private BitSet reset() {
        BitSet start = new BitSet();
        circuit.latches().forEach(latch -> start.set(variable(latch.literal()), latch.reset()));
        return start;
    }

    private BitSet inputsIn(BitSet signals) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < circuit.inputs().size(); i++) {
            chosen.set(i, signals.get(variable(circuit.inputs().get(i).literal())));
        }
        return chosen;
    }

    private List<BitSet> backwards() {
        BitSet start = reset();
        // For each number of cycles, the states in which some inputs raise the error within that many more.
        List<Diagram> doomed = new ArrayList<>(List.of(error.exists(inputs)));
        for (Diagram states = doomed.get(0); states.valueAt(start::get) != Lattice.TOP; doomed.add(states)) {
            manager.limits().check();
            Diagram before = states;
            states = manager.scoped(
                    () -> before.or(before.substitute(functions, false).exists(inputs)));
            if (states.equals(before)) return List.of();
        }
        List<BitSet> trace = new ArrayList<>();
        for (int left = doomed.size() - 1; left >= 0; left--) {
            Diagram closer = left == 0 ? error : doomed.get(left - 1).substitute(functions, false);
            BitSet signals = closer.and(manager.cube(latches, start::get)).example();
            functions.forEach((latch, next) -> start.set(latch, next.valueAt(signals::get) == Lattice.TOP));
            trace.add(inputsIn(signals));
        }
        return trace;
    }

    /** In the order of a depth-first search from the error, so that signals that meet stand together. */
    private void placeVariables() {
        Map<Integer, Circuit.Gate> gates = new HashMap<>();
        circuit.gates().forEach(gate -> gates.put(gate.literal(), gate));
        Map<Integer, Integer> nexts = new HashMap<>();
        circuit.latches().forEach(latch -> nexts.put(latch.literal(), latch.next()));
        Set<Integer> seen = new HashSet<>(Set.of(0));
        Deque<Integer> pending =
                new ArrayDeque<>(List.of(circuit.outputs().get(0).literal()));
        while (!pending.isEmpty()) {
            int signal = pending.pop() & ~1;
            if (!seen.add(signal)) continue;
            Circuit.Gate gate = gates.get(signal);
            if (gate != null) {
                pending.push(gate.left());
                pending.push(gate.right());
            } else {
                variable(signal);
                pending.addLast(nexts.getOrDefault(signal, 0));
            }
        }
    }

    private int variable(int literal) {
        return variables.computeIfAbsent(literal, key -> Manager.current(manager.addBit()));
    }
}
