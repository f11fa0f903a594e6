package org.emucalc.mucalc.controller.circuit;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.format.aiger.AigerReader;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.term.Variable;

/**
 * The circuit of an AIGER game. A solution is that circuit with logic for the system's inputs, so it is a controller
 * and its game in one.
 */
public final class Specification {
    private final Circuit circuit;
    private final List<Circuit.Port> open = new ArrayList<>();
    private final List<Circuit.Port> controlled = new ArrayList<>();

    private final List<Variable> outputs = new ArrayList<>();
    private final Map<Variable, Integer> literals = new HashMap<>();

    /** The game must be the one that was read from the circuit. */
    public Specification(Circuit circuit, Game game) {
        this.circuit = circuit;
        Iterator<Variable> variables = game.variables().iterator();
        for (Circuit.Port input : circuit.inputs()) {
            Variable variable = variables.next();
            boolean own = input.name().startsWith(AigerReader.CONTROLLABLE);
            (own ? controlled : open).add(input);
            if (own) outputs.add(variable);
            literals.put(variable, input.literal());
        }
        circuit.latches().forEach(latch -> literals.put(variables.next(), latch.literal()));
    }

    public Circuit circuit() {
        return circuit;
    }

    /** The system's inputs of the circuit. */
    public List<Variable> outputs() {
        return outputs;
    }

    /** The input or latch of a variable. */
    public int literal(Variable variable) {
        return requireNonNull(literals.get(variable));
    }

    /** The solution in which the outputs of {@code logic}, which reads this circuit's signals, drive the system's inputs. */
    public Circuit solution(Circuit logic) {
        List<Circuit.Gate> gates = new ArrayList<>(logic.gates());
        for (int i = 0; i < controlled.size(); i++) {
            gates.add(new Circuit.Gate(
                    controlled.get(i).literal(), logic.outputs().get(i).literal(), Netlist.TRUE));
        }
        gates.addAll(circuit.gates());
        return new Circuit(open, circuit.latches(), circuit.outputs(), gates, List.of());
    }

    /**
     * The controller in a solution: the same circuit, whose outputs are the system's choices. The game's signals must
     * have their own literals, or stand last as in {@link #solution}, which a binary file cannot avoid.
     */
    public Optional<Circuit> controller(Circuit solution) {
        int added = solution.gates().size() - circuit.gates().size() - controlled.size();
        if (solution.inputs().size() != open.size()
                || solution.outputs().size() != 1
                || solution.latches().size() < circuit.latches().size()
                || added < 0) {
            return Optional.empty();
        }
        Int2IntOpenHashMap same = new Int2IntOpenHashMap();
        circuit.signals().forEach(literal -> same.put(literal, literal));
        Int2IntOpenHashMap moved = new Int2IntOpenHashMap();
        for (int i = 0; i < open.size(); i++) {
            moved.put(open.get(i).literal(), solution.inputs().get(i).literal());
        }
        for (int i = 0; i < circuit.latches().size(); i++) {
            moved.put(
                    circuit.latches().get(i).literal(),
                    solution.latches().get(i).literal());
        }
        Iterator<Circuit.Gate> last = solution.gates().listIterator(added);
        controlled.forEach(input -> moved.put(input.literal(), last.next().literal()));
        circuit.gates().forEach(gate -> moved.put(gate.literal(), last.next().literal()));
        return Stream.of(same, moved)
                .<IntUnaryOperator>map(map -> literal -> map.get(literal & ~1) | (literal & 1))
                .filter(image -> embeds(image, solution))
                .findFirst()
                .map(image -> solution.cone(IntStream.range(0, controlled.size())
                        .mapToObj(i -> new Circuit.Port(
                                image.applyAsInt(controlled.get(i).literal()),
                                outputs.get(i).name()))
                        .toList()));
    }

    private boolean embeds(IntUnaryOperator image, Circuit solution) {
        Set<Circuit.Gate> gates = new HashSet<>(solution.gates());
        IntSet signals = IntOpenHashSet.toSet(solution.signals());
        Set<Circuit.Latch> latches =
                solution.latches().stream().map(latch -> latch.named("")).collect(Collectors.toSet());
        return IntStream.range(0, open.size())
                        .allMatch(i -> image.applyAsInt(open.get(i).literal())
                                == solution.inputs().get(i).literal())
                && controlled.stream().allMatch(input -> signals.contains(image.applyAsInt(input.literal())))
                && image.applyAsInt(circuit.outputs().get(0).literal())
                        == solution.outputs().get(0).literal()
                && circuit.latches().stream()
                        .allMatch(latch ->
                                latches.contains(latch.renumbered(image).named("")))
                && circuit.gates().stream()
                        .map(gate -> gate.renumbered(image))
                        .allMatch(gate -> gates.contains(gate) || gates.contains(gate.swapped()));
    }
}
