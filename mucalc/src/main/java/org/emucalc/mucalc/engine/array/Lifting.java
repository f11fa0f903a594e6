package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.CreditArithmetic;

/**
 * The work list of a ν with one energy, whose credits rise. Raising one node at a time [BrimEtAl11] goes round a cycle
 * that costs once for each unit of credit. So each phase finds a set of nodes that must all rise, and then by how much,
 * with Dijkstra's algorithm [CadilhacEtAl]. docs/listing.md says why no node rises too far.
 *
 * <p>An edge is <i>short</i> if its source has less than the edge needs, and <i>tight</i> if it has just that.
 */
final class Lifting {
    private static final long INFINITE = CreditArithmetic.INFINITE;

    private final ListedArena graph;
    private final ListedArena.Predecessors into;
    private final long[] credits;
    private final long[] atWorst;
    private final long bound;
    private final NodeQueue queue = new NodeQueue();

    /** The nodes that must rise, in the order in which that was found. */
    private final IntArrayList rising = new IntArrayList();

    /** One more than a node's place among those; 0 for the others. */
    private final int[] rank;

    /** For the system's node the least rise found so far, and for the environment's the greatest. */
    private final long[] rise;

    /** How many edges of the environment's node still wait for their target; -1 once a node's rise is final. */
    private final int[] waiting;

    private final boolean[] isSuspect;
    private final IntArrayList suspects = new IntArrayList();
    private long work;

    Lifting(ListedArena graph, long[] credits, long[] atWorst, long bound) {
        this.graph = graph;
        this.credits = credits;
        this.atWorst = atWorst;
        this.bound = bound;
        into = graph.predecessors();
        rank = new int[graph.nodes];
        rise = new long[graph.nodes];
        waiting = new int[graph.nodes];
        isSuspect = new boolean[graph.nodes];
    }

    /** Raises the credits until none need rise, or so many edges have been looked at. */
    void run(long[] atBest, long effort) {
        for (int state = 0; state < atBest.length; state++) credits[state] = Math.max(credits[state], atBest[state]);
        for (int node = 0; node < graph.nodes; node++) consider(node);
        while (!rising.isEmpty() && work < effort) {
            for (int i = 0; i < rising.size(); i++) spread(rising.getInt(i));
            for (int i = 0; i < rising.size(); i++) begin(rising.getInt(i));
            while (!queue.isEmpty()) settle(queue.take(), queue.key);
            for (int i = 0; i < rising.size(); i++) raise(rising.getInt(i));
            rising.clear();
            for (int i = 0; i < suspects.size(); i++) {
                isSuspect[suspects.getInt(i)] = false;
                consider(suspects.getInt(i));
            }
            suspects.clear();
        }
    }

    /** The system's node must rise if all its edges {@link #push}, and the environment's if one does. */
    private void consider(int node) {
        if (rank[node] != 0 || credits[node] >= limit(node)) return;
        boolean isMin = graph.isMin[node];
        int edge = graph.first[node];
        while (edge < graph.first[node + 1]
                && push(node, graph.updates[edge], graph.targets[edge], Integer.MAX_VALUE) == isMin) {
            edge++;
        }
        graph.meter.work(1L + edge - graph.first[node]);
        if ((edge == graph.first[node + 1]) != isMin) return;
        rising.add(node);
        rank[node] = rising.size();
    }

    /** Whether an edge is short, or tight with a target that must rise and has a lower rank than this. */
    private boolean push(int node, long weight, int target, int before) {
        long needed = needed(weight, credits[target]);
        int its = rank[target];
        return needed > credits[node] || (needed == credits[node] && its != 0 && its < before);
    }

    private void spread(int node) {
        for (int at = into.first()[node]; at < into.first()[node + 1]; at++) {
            int source = into.sources()[at];
            if (rank[source] == 0 && needed(into.updates()[at], credits[node]) == credits[source]) consider(source);
            if (!isSuspect[source]) suspects.add(source);
            isSuspect[source] = true;
        }
        int edges = 1 + into.first()[node + 1] - into.first()[node];
        work += edges;
        graph.meter.work(8L * edges);
    }

    private void begin(int node) {
        boolean isMin = graph.isMin[node];
        long found = isMin ? INFINITE : 0;
        int open = 0;
        for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
            int target = graph.targets[edge];
            if (!isMin && !push(node, graph.updates[edge], target, rank[node])) continue;
            if (rank[target] != 0) {
                open++;
            } else {
                long gap = gap(node, needed(graph.updates[edge], credits[target]));
                found = isMin ? Math.min(found, gap) : Math.max(found, gap);
            }
        }
        rise[node] = found;
        waiting[node] = open;
        long key = Math.min(isMin || open == 0 ? found : INFINITE, gap(node, limit(node)));
        if (key != INFINITE) queue.add(node, key);
    }

    private void settle(int node, long amount) {
        if (waiting[node] < 0 || (amount > bound - credits[node] && amount < gap(node, limit(node)))) return;
        waiting[node] = -1;
        rise[node] = amount;
        for (int at = into.first()[node]; at < into.first()[node + 1]; at++) {
            int source = into.sources()[at];
            if (rank[source] == 0 || waiting[source] < 0) continue;
            long weight = into.updates()[at];
            if (graph.isMin[source]) {
                long gap = gap(source, needed(weight, credits[node] + amount));
                if (gap < rise[source]) queue.add(source, gap);
                rise[source] = Math.min(rise[source], gap);
            } else if (push(source, weight, node, rank[source])) {
                rise[source] = Math.max(rise[source], gap(source, needed(weight, credits[node] + amount)));
                if (--waiting[source] == 0 && rise[source] != INFINITE) queue.add(source, rise[source]);
            }
        }
    }

    private void raise(int node) {
        credits[node] = waiting[node] < 0 ? credits[node] + rise[node] : INFINITE;
        rank[node] = 0;
    }

    /** What an edge needs if its target needs so much. It is not clamped at 0, or an edge that gains might seem tight. */
    private static long needed(long weight, long then) {
        if (then == INFINITE) return INFINITE;
        return weight < 0 ? Levels.pay(-weight, then) : then - weight;
    }

    private long gap(int node, long needed) {
        return needed == INFINITE ? INFINITE : needed - credits[node];
    }

    private long limit(int node) {
        return node < atWorst.length ? atWorst[node] : INFINITE;
    }
}
