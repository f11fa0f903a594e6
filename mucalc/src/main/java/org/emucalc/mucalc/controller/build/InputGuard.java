package org.emucalc.mucalc.controller.build;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Gives a controller one more output, the last, which tells whether the round's input is legal. */
public final class InputGuard {
    private InputGuard() {}

    public static Circuit around(Circuit controller, Game game, Limits limits) {
        Game.Side env = game.side(Player.ENV);
        List<Variable> sys = game.side(Player.SYS).variables();
        Encoding encoding = new Encoding(new Manager(limits), game.variables(), env.transitions());
        Netlist netlist = new Netlist(0);
        Wiring wiring = new Wiring(netlist, encoding);
        int[] inputs = controller.inputs().stream()
                .mapToInt(input -> netlist.input(input.name()))
                .toArray();
        int[] outputs = netlist.include(controller, inputs);
        wiring.remember(game.variables(), new HashMap<>());
        wiring.feed(env.variables(), inputs);
        wiring.feed(sys, outputs);
        int moves = Netlist.TRUE;
        for (Diagram rule : encoding.bools(Conjuncts.of(env.transitions()))) {
            moves = netlist.and(moves, wiring.gates(rule));
        }
        Diagram starts = encoding.bool(game.start().orElseGet(() -> Term.all(env.initial())))
                .andExists(encoding.domain(sys), encoding.current(sys));
        int started = netlist.latch();
        netlist.drive(started, Netlist.TRUE);
        int legal = netlist.mux(started, moves, wiring.gates(starts.prime()));
        return netlist.circuit(IntStream.concat(Arrays.stream(outputs), IntStream.of(legal))
                .mapToObj(literal -> new Circuit.Port(literal, ""))
                .toList());
    }

    /** For a game in which every input is legal. */
    public static Circuit open(Circuit controller) {
        return controller.cone(
                Stream.concat(controller.outputs().stream(), Stream.of(new Circuit.Port(Netlist.TRUE, "")))
                        .toList());
    }
}
