package org.emucalc.mucalc.controller.build;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.controller.circuit.Ports;
import org.emucalc.mucalc.extract.Budget;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.OutputFunctions;
import org.emucalc.mucalc.extract.Ranking;
import org.emucalc.mucalc.extract.ThresholdTable;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Puts a controller together. For each part of the game it has the logic of an {@link Extraction}, and registers
 * for the state, the goal and the levels.
 */
final class Assembly {
    private final Netlist netlist = new Netlist(0);
    private final int started = netlist.latch();

    /** The latches of each variable, which the parts share, and the signals of its next value. */
    private final Map<Variable, int[]> latches = new HashMap<>();

    private final Map<Variable, int[]> signals = new HashMap<>();

    Assembly(List<Variable> inputs) {
        netlist.drive(started, Netlist.TRUE);
        for (Variable input : inputs) {
            signals.put(
                    input,
                    Ports.names(List.of(input)).stream()
                            .mapToInt(netlist::input)
                            .toArray());
        }
    }

    /** The circuit that sets these variables. One that no part has may take any value. */
    Circuit circuit(List<Variable> outputs) {
        Iterator<String> names = Ports.names(outputs).iterator();
        return netlist.circuit(outputs.stream()
                        .flatMapToInt(output -> Arrays.stream(signals.getOrDefault(
                                output, new int[output.type().width()])))
                        .mapToObj(literal -> new Circuit.Port(literal, names.next()))
                        .toList())
                .renumbered();
    }

    void add(Extraction moves) {
        Wiring wiring = new Wiring(netlist, moves.encoding());
        Game game = moves.game();
        wiring.remember(game.variables(), latches);
        for (Variable input : game.side(Player.ENV).variables()) {
            wiring.feed(List.of(input), requireNonNull(signals.get(input)));
        }
        List<Budget> budgets = moves.budgets();
        List<Word> levels = budgets.stream()
                .map(budget -> Word.register(netlist, budget.capacity()))
                .toList();
        List<Word> left = IntStream.range(0, levels.size())
                .mapToObj(k -> left(wiring, budgets.get(k), levels.get(k)))
                .toList();
        choose(wiring, moves, levels);
        for (int k = 0; k < levels.size(); k++) {
            levels.get(k)
                    .drive(after(wiring, budgets.get(k), k, left)
                            .when(started, Word.constant(netlist, moves.credit().get(k))));
        }
        Function<Variable, int[]> first = first(wiring, moves);
        for (Variable variable : game.side(Player.SYS).variables()) {
            int[] answer = first.apply(variable);
            int[] later = wiring.signals(variable.next());
            Arrays.setAll(answer, k -> netlist.mux(started, later[k], answer[k]));
            wiring.feed(List.of(variable), answer);
            signals.put(variable, answer);
        }
    }

    /** The signals of each output in the first round, in a new array. */
    private Function<Variable, int[]> first(Wiring wiring, Extraction moves) {
        if (moves instanceof ThresholdTable table) {
            return new TableLogic(netlist, wiring, table, table.first(), new int[0], List.of())::signals;
        }
        Map<Integer, Diagram> first = ((OutputFunctions) moves).first();
        return variable -> Arrays.stream(wiring.bits(List.of(variable)))
                .map(bit -> wiring.gates(requireNonNull(first.get(Manager.next(bit)))))
                .toArray();
    }

    /** The bits of a budget's variable: its distance from its lower end. */
    private static Word left(Wiring wiring, Budget budget, Word level) {
        Type.Range range = budget.left().range();
        Word left = wiring.add(level, budget.known(), -range.low().longValueExact())
                .atMost(range.size().longValueExact() - 1);
        int[] bits = wiring.bits(List.of(budget.left()));
        for (int k = 0; k < bits.length; k++) wiring.bind(Manager.current(bits[k]), left.bit(k));
        return left;
    }

    private static Word after(Wiring wiring, Budget budget, int energy, List<Word> left) {
        Word level = left.get(energy);
        for (Game.Cap cap : budget.caps()) {
            level = level.min(left.get(cap.by())).when(wiring.gates(cap.condition()), level);
        }
        return wiring.add(level, budget.chosen(), budget.left().range().low().longValueExact())
                .atMost(budget.capacity());
    }

    /** Wires the system's next bits for the rounds after the first, and passes to the next goal when one is met. */
    private void choose(Wiring wiring, Extraction moves, List<Word> levels) {
        int goals = Ranking.goals(moves.game().objective());
        Word goal = Word.register(netlist, goals - 1);
        if (moves instanceof ThresholdTable table) {
            TableLogic logic = new TableLogic(netlist, wiring, table, table.later(), goal.bits(), levels);
            for (Variable output : table.outputs()) wiring.define(output, logic.signals(output));
        } else if (moves instanceof OutputFunctions functions) {
            List<Map<Integer, Diagram>> choices = functions.later();
            wiring.define(functions.functions().late());
            for (int bit : choices.get(0).keySet()) {
                wiring.bind(
                        bit,
                        select(
                                goal,
                                goals,
                                j -> wiring.gates(requireNonNull(choices.get(j).get(bit)))));
            }
            wiring.define(functions.functions().early());
        }
        if (goals > 1 && moves.game().objective() instanceof Objective.Gr1 gr1) {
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
