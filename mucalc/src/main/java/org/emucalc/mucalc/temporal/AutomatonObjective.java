package org.emucalc.mucalc.temporal;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.symbolic.term.Term;

/**
 * An objective that a deterministic automaton judges, as it reads the states of a play.
 *
 * @param state the automaton, as a monitor
 * @param acceptance an objective on its states
 * @param graph the same game as a parity graph, in which the system picks among the automaton's states
 * @param vertices the vertex of each state, or -1 if it has none
 */
public record AutomatonObjective(Helper state, Objective acceptance, Graph graph, List<Integer> vertices)
        implements Objective {
    /**
     * The objective of keeping to the states that a winning strategy of the graph picks, which is far quicker to solve for.
     * Each such play is one of that strategy, if perhaps after other inputs.
     *
     * @param successor where the strategy goes from a vertex that its owner wins
     */
    public AutomatonObjective following(IntFunction<OptionalInt> successor) {
        Set<Integer> picked = new HashSet<>();
        for (int v = 0; v < graph.vertices(); v++) {
            if (graph.owner(v) == Player.SYS) successor.apply(v).ifPresent(picked::add);
        }
        Term safe = state.variable()
                .select(vertices.stream().map(v -> Term.of(picked.contains(v))).toList());
        return new AutomatonObjective(state, new Objective.Safe(safe), graph, vertices);
    }

    /** It reads the monitor, and so is a formula of the {@link MonitoredGame#game plain game}. */
    @Override
    public Formula formula() {
        return acceptance.formula();
    }

    @Override
    public boolean isNamed() {
        return true;
    }
}
