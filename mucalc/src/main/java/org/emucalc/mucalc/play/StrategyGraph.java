package org.emucalc.mucalc.play;

import java.util.List;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.limit.LimitException;

/**
 * The plays that follow a strategy, listed. {@code initial} and each {@code next} hold the places of nodes: for the
 * system one for each legal input, and for the environment one for each answer that the system can afford.
 */
public record StrategyGraph(Player player, List<Integer> initial, List<Node> nodes) {
    /** The most nodes that {@link #of} lists. */
    public static final int MAX_NODES = 200_000;

    /** The most edges that {@link #of} lists. */
    public static final int MAX_EDGES = 2_000_000;

    /** {@code energy} bounds the levels: from below in the system's strategy, and from above in the environment's. */
    public record Node(long id, Assignment state, List<Long> energy, int goal, List<Integer> next) {
        public Node {
            energy = List.copyOf(energy);
            next = List.copyOf(next);
        }
    }

    public StrategyGraph {
        initial = List.copyOf(initial);
        nodes = List.copyOf(nodes);
    }

    /** Lists the reachable part of a strategy; throws {@link LimitException} past the most nodes or edges. */
    public static StrategyGraph of(Strategy strategy) {
        return of(strategy, MAX_NODES);
    }

    /** The same, with a lower limit on the nodes. */
    public static StrategyGraph of(Strategy strategy, int mostNodes) {
        return new StrategyListing(strategy, mostNodes).graph();
    }
}
