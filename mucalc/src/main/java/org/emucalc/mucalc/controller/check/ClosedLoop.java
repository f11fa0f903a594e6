package org.emucalc.mucalc.controller.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.circuit.Ports;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** A game's environment playing against a circuit. A state is one of the game, and what the latches hold after it. */
final class ClosedLoop {
    final Encoding encoding;
    final Machine machine;

    private final Game game;
    private final Circuit circuit;
    private final Manager manager;
    private final int[] inputs;
    private final int[] outputs;

    /** What each latch holds after the first round: a bit of its own, or one of the game's that it copies. */
    private final Map<Circuit.Latch, Diagram> held = new HashMap<>();

    private final Map<Circuit.Latch, Integer> ownBits = new LinkedHashMap<>();

    /** The circuit's ports are in the order of the game's variables. {@code wider} has those and maybe more. */
    ClosedLoop(Game game, Game wider, Circuit circuit, Limits limits) {
        this.game = game;
        this.circuit = circuit;
        manager = new Manager(limits);
        List<Integer> ports = Stream.concat(circuit.inputs().stream(), circuit.outputs().stream())
                .map(Circuit.Port::literal)
                .toList();
        Map<Integer, Integer> portOf = new HashMap<>();
        for (int i = ports.size() - 1; i >= 0; i--) portOf.put(ports.get(i), i);
        for (Circuit.Latch latch : circuit.latches()) {
            if (latch.next() > 1 && !portOf.containsKey(latch.next())) ownBits.put(latch, manager.addBit());
        }
        List<Term> terms = new ArrayList<>();
        for (Player player : Player.values()) terms.addAll(wider.side(player).transitions());
        encoding = new Encoding(manager, wider.variables(), terms);
        inputs = bits(Player.ENV);
        outputs = bits(Player.SYS);
        int[] portBits =
                IntStream.concat(Arrays.stream(inputs), Arrays.stream(outputs)).toArray();
        for (Circuit.Latch latch : circuit.latches()) {
            held.put(
                    latch,
                    latch.next() <= 1
                            ? manager.constant(latch.next() == 1)
                            : manager.variable(Manager.current(
                                    ownBits.containsKey(latch)
                                            ? ownBits.get(latch)
                                            : portBits[requireNonNull(portOf.get(latch.next()))])));
        }
        machine = new Machine(manager.scoped(this::firstRound), manager.scoped(this::laterRounds));
    }

    /** The game's variables in a state, unless they hold a spare pattern. */
    Optional<Assignment> values(Diagram state, List<Variable> variables) {
        BitSet example = state.example();
        int[] bits = bits(variables);
        BitSet set = new BitSet();
        for (int i = 0; i < bits.length; i++) set.set(i, example.get(Manager.current(bits[i])));
        return Ports.values(variables, set);
    }

    List<Assignment> states(List<Diagram> path) {
        return path.stream()
                .flatMap(state -> values(state, game.variables()).stream())
                .toList();
    }

    /** All that the future depends on in a state: the bits of the game and the circuit, and none that watch them. */
    BitSet identity(Diagram state) {
        BitSet own = encoding.current(game.variables());
        ownBits.values().forEach(bit -> own.set(Manager.current(bit)));
        own.and(state.example());
        return own;
    }

    private Diagram firstRound() {
        Game.Side env = game.side(Player.ENV);
        List<Variable> sys = game.side(Player.SYS).variables();
        Diagram legal = encoding.bool(game.start().orElseGet(() -> Term.all(env.initial())))
                .andExists(encoding.domain(game.variables()), encoding.current(sys));
        List<Diagram> parts = cycle(latch -> manager.constant(latch.reset()));
        parts.add(legal.prime());
        return manager.all(parts).unprime();
    }

    private List<Diagram> laterRounds() {
        Game.Side env = game.side(Player.ENV);
        List<Diagram> parts = cycle(latch -> requireNonNull(held.get(latch)));
        parts.addAll(encoding.bools(Conjuncts.of(env.transitions())));
        parts.add(encoding.domain(env.variables()).prime());
        if (game.objective() instanceof Objective.Reach reach) {
            parts.add(encoding.bool(reach.target().not()));
        }
        return parts;
    }

    /** The equations of one clock cycle. The gates behind an output read its variable, which keeps them small. */
    private List<Diagram> cycle(Function<Circuit.Latch, Diagram> latches) {
        Signals signals = new Signals(circuit, manager);
        List<Diagram> equations = new ArrayList<>();
        Map<Integer, List<Integer>> driven = new HashMap<>();
        for (int i = 0; i < outputs.length; i++) {
            driven.computeIfAbsent(circuit.outputs().get(i).literal() & ~1, key -> new ArrayList<>())
                    .add(i);
        }
        IntConsumer equate = signal -> {
            for (int i : driven.getOrDefault(signal, List.of())) {
                int literal = circuit.outputs().get(i).literal();
                equations.add(next(outputs[i]).iff(signals.get(literal)));
                if (signals.get(literal).size() > 3) signals.set(literal, next(outputs[i]));
            }
        };
        for (int i = 0; i < inputs.length; i++) {
            signals.set(circuit.inputs().get(i).literal(), next(inputs[i]));
        }
        circuit.latches().forEach(latch -> signals.set(latch.literal(), latches.apply(latch)));
        equate.accept(0);
        circuit.signals().limit((long) inputs.length + circuit.latches().size()).forEach(equate);
        signals.evaluate(equate);
        ownBits.forEach((latch, bit) -> equations.add(next(bit).iff(signals.get(latch.next()))));
        return equations;
    }

    private Diagram next(int bit) {
        return manager.variable(Manager.next(bit));
    }

    private int[] bits(Player player) {
        return bits(game.side(player).variables());
    }

    private int[] bits(List<Variable> variables) {
        return variables.stream()
                .flatMapToInt(variable -> Arrays.stream(encoding.bits(variable)))
                .toArray();
    }
}
