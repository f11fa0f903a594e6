package org.emucalc.mucalc.controller.build;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.controller.circuit.Ports;
import org.emucalc.mucalc.extract.Budget;
import org.emucalc.mucalc.extract.Moves;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Puts a controller together: the logic of its {@link Moves}, and registers for the state, the goal and the levels. */
final class Assembly {
    private final Netlist netlist = new Netlist(0);
    private final Game game;
    private final Moves moves;
    private final Wiring wiring;
    private final int started;

    private Assembly(Game game, Moves moves) {
        this.game = game;
        this.moves = moves;
        wiring = new Wiring(netlist, moves.encoding());
        started = netlist.latch();
        netlist.drive(started, Netlist.TRUE);
    }

    /** The {@code outputs} are the system's first variables; the others are only remembered. */
    static Circuit of(Game game, Moves moves, List<Long> credit, List<Variable> outputs) {
        return new Assembly(game, moves).circuit(credit, Ports.names(outputs));
    }

    private Circuit circuit(List<Long> credit, List<String> outputs) {
        List<Variable> env = game.side(Player.ENV).variables();
        List<Variable> sys = game.side(Player.SYS).variables();
        wiring.remember(game.variables());
        wiring.feed(env, Ports.names(env).stream().mapToInt(netlist::input).toArray());
        List<Budget> budgets = moves.budgets();
        List<Word> levels = budgets.stream()
                .map(budget -> Word.register(netlist, budget.capacity()))
                .toList();
        List<Word> left = IntStream.range(0, levels.size())
                .mapToObj(k -> left(budgets.get(k), levels.get(k)))
                .toList();
        choose();
        for (int k = 0; k < levels.size(); k++) {
            levels.get(k).drive(after(k, left).when(started, Word.constant(netlist, credit.get(k))));
        }
        Map<Integer, Diagram> first = moves.first();
        int[] answer = Arrays.stream(wiring.bits(sys))
                .map(Manager::next)
                .map(bit -> netlist.mux(started, wiring.literal(bit), wiring.gates(requireNonNull(first.get(bit)))))
                .toArray();
        wiring.feed(sys, answer);
        return netlist.circuit(IntStream.range(0, outputs.size())
                        .mapToObj(i -> new Circuit.Port(answer[i], outputs.get(i)))
                        .toList())
                .renumbered();
    }

    /** The bits of a budget's variable: its distance from its lower end. */
    private Word left(Budget budget, Word level) {
        Type.Range range = budget.left().range();
        Word left = wiring.add(level, budget.known(), -range.low().longValueExact())
                .atMost(range.size().longValueExact() - 1);
        int[] bits = wiring.bits(List.of(budget.left()));
        for (int k = 0; k < bits.length; k++) wiring.bind(Manager.current(bits[k]), left.bit(k));
        return left;
    }

    private Word after(int energy, List<Word> left) {
        Budget budget = moves.budgets().get(energy);
        Word level = left.get(energy);
        for (Game.Cap cap : budget.caps()) {
            level = level.min(left.get(cap.by())).when(wiring.gates(cap.condition()), level);
        }
        return wiring.add(level, budget.chosen(), budget.left().range().low().longValueExact())
                .atMost(budget.capacity());
    }

    /** Wires the system's next bits for the rounds after the first, and passes to the next goal when one is met. */
    private void choose() {
        List<Map<Integer, Diagram>> choices = moves.later();
        int goals = choices.size();
        Word goal = Word.register(netlist, goals - 1);
        wiring.define(moves.functions().late());
        for (int bit : choices.get(0).keySet()) {
            wiring.bind(
                    bit,
                    select(
                            goal,
                            goals,
                            j -> wiring.gates(requireNonNull(choices.get(j).get(bit)))));
        }
        wiring.define(moves.functions().early());
        if (goals > 1 && game.objective() instanceof Objective.Gr1 gr1) {
            int met = select(goal, goals, j -> wiring.gates(gr1.guarantees().get(j)));
            Word following = Word.constant(netlist, 0).when(goal.is(goals - 1), goal.plus(1));
            goal.drive(following.when(netlist.and(started, met), goal));
        }
    }

    private int select(Word index, int count, IntUnaryOperator option) {
        int[] options = IntStream.range(0, count).map(option).toArray();
        for (int k = 0, size = count; size > 1; k++, size = (size + 1) / 2) {
            for (int i = 0; i < size; i += 2) {
                options[i / 2] = i + 1 < size ? netlist.mux(index.bit(k), options[i + 1], options[i]) : options[i];
            }
        }
        return options[0];
    }
}
