package org.emucalc.mucalc.controller.build;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.controller.circuit.Specification;
import org.emucalc.mucalc.extract.Budget;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.OutputFunctions;
import org.emucalc.mucalc.extract.ThresholdTable;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.run.SolvedGame;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/** Makes the circuits of realizable games. */
public final class Synthesis {
    /** A controller, which wins from its initial levels even if each battery holds no more than its capacity. */
    public record Result(Circuit circuit, List<Long> capacities) {}

    private Synthesis() {}

    /** A controller for the solved parts of a game, which starts with levels that suffice. */
    public static Result controller(Game game, List<SolvedGame<?>> solved, List<Long> credit, Limits limits) {
        Assembly assembly = new Assembly(game.side(Player.ENV).variables());
        List<Long> capacities = credit;
        for (SolvedGame<?> part : solved) {
            // The last part has the weights.
            boolean last = part.equals(solved.get(solved.size() - 1));
            Extraction functions = part.extraction(last ? credit : Collections.nCopies(credit.size(), 0L), limits);
            assembly.add(functions);
            capacities = functions.budgets().stream().map(Budget::capacity).toList();
        }
        return new Result(assembly.circuit(game.side(Player.SYS).variables()), capacities);
    }

    /** SYNTCOMP's solution. It reads the game's own latches, and needs none of its own. */
    public static Circuit solution(List<SolvedGame<?>> solved, Specification specification, Limits limits) {
        Netlist netlist = new Netlist(specification.circuit().highest());
        Set<Variable> outputs = Set.copyOf(specification.outputs());
        Map<Variable, Integer> drivers = new HashMap<>();
        for (SolvedGame<?> each : solved) {
            Game part = each.run().board().game();
            List<Variable> own =
                    part.variables().stream().filter(outputs::contains).toList();
            if (own.isEmpty()) continue;
            Extraction moves = each.extraction(List.of(0L), limits);
            Wiring wiring = new Wiring(netlist, moves.encoding());
            Set<Variable> inputs = Set.copyOf(part.side(Player.ENV).variables());
            for (Variable variable : part.variables()) {
                int bit = moves.encoding().bits(variable)[0];
                if (outputs.contains(variable)) continue;
                wiring.bind(
                        inputs.contains(variable) ? Manager.next(bit) : Manager.current(bit),
                        specification.literal(variable));
            }
            if (moves instanceof ThresholdTable table) {
                TableLogic logic = new TableLogic(netlist, wiring, table, table.later(), new int[0], List.of());
                own.forEach(output -> wiring.define(output, logic.signals(output)));
            } else if (moves instanceof OutputFunctions functions) {
                wiring.define(functions.functions().late());
                wiring.define(functions.later().get(0));
                wiring.define(functions.functions().early());
            }
            own.forEach(variable -> drivers.put(
                    variable, wiring.literal(Manager.next(moves.encoding().bits(variable)[0]))));
        }
        return specification.solution(netlist.circuit(specification.outputs().stream()
                .map(variable -> new Circuit.Port(drivers.getOrDefault(variable, Netlist.FALSE), ""))
                .toList()));
    }
}
