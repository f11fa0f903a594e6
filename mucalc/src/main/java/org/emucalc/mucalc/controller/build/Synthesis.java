package org.emucalc.mucalc.controller.build;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.controller.circuit.Specification;
import org.emucalc.mucalc.extract.Budget;
import org.emucalc.mucalc.extract.Moves;
import org.emucalc.mucalc.extract.SolvedGame;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.simplify.Simplifier;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/** Makes the circuits of realizable games. */
public final class Synthesis {
    private static final int GROWTH = 4;

    /** A controller, which wins from its initial levels even if each battery holds no more than its capacity. */
    public record Result(Circuit circuit, List<Long> capacities) {}

    private Synthesis() {}

    /** A controller that starts with levels that suffice. */
    public static Result controller(Game game, List<Long> credit, Limits limits) {
        Game plain = game.objective() instanceof TemporalObjective
                ? MonitoredGame.of(game, limits).named().game()
                : game;
        long bound = Math.max(1, Collections.max(credit));
        SolvedGame solved = solve(plain, bound, limits);
        // A game that is won with no bound is won with the same credit at some finite one.
        while (solved.credit().within(credit).isEmpty()) {
            if (!plain.isUnbounded()) {
                throw new IllegalArgumentException("the credit " + credit + " does not win this game");
            }
            if (bound == Bound.MAX) {
                throw new LimitException(LimitException.Kind.SIZE, "no bound up to 10^18 keeps the credit");
            }
            bound = Math.min(Bound.MAX, bound * GROWTH);
            solved = solve(plain, bound, limits);
        }
        Moves moves = new Moves(solved, credit);
        return new Result(
                Assembly.of(plain, moves, credit, game.side(Player.SYS).variables()),
                moves.budgets().stream().map(Budget::capacity).toList());
    }

    /** SYNTCOMP's solution. It reads the game's own latches, so it can be read off the simplified parts of the game. */
    public static Circuit solution(Game game, Specification specification, Limits limits) {
        Netlist netlist = new Netlist(specification.circuit().highest());
        Set<Variable> outputs = Set.copyOf(specification.outputs());
        Map<Variable, Integer> drivers = new HashMap<>();
        for (Game part : Simplifier.parts(game, outputs, limits)) {
            List<Variable> own =
                    part.variables().stream().filter(outputs::contains).toList();
            if (own.isEmpty()) continue;
            Moves moves = new Moves(SolvedGame.of(part, limits), List.of(0L));
            Wiring wiring = new Wiring(netlist, moves.encoding());
            Set<Variable> inputs = Set.copyOf(part.side(Player.ENV).variables());
            for (Variable variable : part.variables()) {
                int bit = moves.encoding().bits(variable)[0];
                if (outputs.contains(variable)) continue;
                wiring.bind(
                        inputs.contains(variable) ? Manager.next(bit) : Manager.current(bit),
                        specification.literal(variable));
            }
            wiring.define(moves.functions().late());
            wiring.define(moves.later().get(0));
            wiring.define(moves.functions().early());
            own.forEach(variable -> drivers.put(
                    variable, wiring.literal(Manager.next(moves.encoding().bits(variable)[0]))));
        }
        return specification.solution(netlist.circuit(specification.outputs().stream()
                .map(variable -> new Circuit.Port(drivers.getOrDefault(variable, Netlist.FALSE), ""))
                .toList()));
    }

    private static SolvedGame solve(Game game, long missingBound, Limits limits) {
        Game bounded = game.withBounds(game.energies().stream()
                .map(energy -> energy.bound().isFinite() ? energy.bound() : Bound.of(missingBound))
                .toList());
        return SolvedGame.of(bounded, limits);
    }
}
