package org.emucalc.mucalc.engine.array;

import org.emucalc.mucalc.energy.Levels;

/**
 * The work list of a μ with one energy, whose credits fall. It takes the lowest credit first. If all moves cost, that
 * is Dijkstra's algorithm, and each node is taken once. A cycle that gains has the lowest credits around, so it is gone
 * through again and again before the rest of the graph hears of it.
 */
final class LabelCorrection {
    private final ListedArena graph;
    private final ListedArena.Predecessors into;
    private final long[] credits;
    private final long[] atWorst;
    private final long[] atBest;
    private final long bound;
    private final NodeQueue queue = new NodeQueue();

    LabelCorrection(ListedArena graph, long[] credits, long[] atWorst, long[] atBest, long bound) {
        this.graph = graph;
        this.credits = credits;
        this.atWorst = atWorst;
        this.atBest = atBest;
        this.bound = bound;
        into = graph.predecessors();
    }

    /** Lowers the credits until none can fall, or so many edges have been looked at. */
    void run(long effort) {
        for (int state = 0; state < graph.states; state++) {
            offer(state, Math.min(atWorst[state], LevelAlgebra.fold(graph, state, credits, bound)));
        }
        graph.meter.work(graph.edges());
        for (long left = effort; left > 0 && !queue.isEmpty(); ) {
            int node = queue.take();
            if (queue.key == credits[node]) left -= pass(node);
        }
    }

    /** Tells the predecessors of a node's credit, and returns the work that took. */
    private int pass(int node) {
        int from = into.first()[node];
        int to = into.first()[node + 1];
        for (int at = from; at < to; at++) {
            int source = into.sources()[at];
            long needed = Levels.pay(-into.updates()[at], credits[node]);
            if (needed >= credits[source] || needed > bound) continue;
            offer(source, graph.isMin[source] ? needed : LevelAlgebra.fold(graph, source, credits, bound));
        }
        graph.meter.work(4 + 2L * (to - from));
        return 1 + to - from;
    }

    private void offer(int node, long needed) {
        long credit = node < atBest.length ? Math.max(needed, atBest[node]) : needed;
        if (credit >= credits[node]) return;
        credits[node] = credit;
        queue.add(node, credit);
    }
}
