package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import org.emucalc.mucalc.energy.FrontUnion;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.dd.Lattice;

/**
 * The fronts of all nodes, and their work list. Fronts have no order to go by, so it sweeps over the nodes whose targets
 * have changed, each after its targets where it can. The fronts on the way get no names, so they take no memory for good.
 */
final class FrontSweeps {
    private final ListedArena graph;
    private final Fronts fronts;
    private final FrontUnion union;
    private final long[] leaves;
    private final long[][] packed;
    private final long[] top;

    /** The memory of the fronts that it has worked out. */
    private long bytes;

    /** The most that any front has needed of each energy, and whether the latest sweep has raised that. */
    private final long[] highest;

    private final List<Bound> bounds;
    private boolean isClimbing;

    /** It starts from the first of {@code leaves}, those of the states at least. */
    FrontSweeps(ListedArena graph, Fronts fronts, long[] leaves) {
        this.graph = graph;
        this.fronts = fronts;
        this.leaves = leaves;
        union = fronts.union();
        top = fronts.packed(Lattice.TOP);
        packed = new long[graph.nodes][];
        highest = new long[top.length];
        bounds = fronts.bounds();
        for (int node = 0; node < leaves.length; node++) packed[node] = fronts.packed(leaves[node]);
    }

    void set(int node, long[] front) {
        packed[node] = front;
    }

    long leaf(long[] front) {
        graph.meter.require(fronts.bytes() + bytes);
        return fronts.leaf(front);
    }

    /** The front of one node, given those of its targets. */
    long[] fold(int node) {
        long[] needed = top;
        union.start(LongArrays.EMPTY_ARRAY);
        for (int edge = graph.first[node]; edge < graph.first[node + 1] && needed.length > 0; edge++) {
            add(edge);
            if (graph.isMin[node]) continue;
            needed = meet(needed, union.result());
            union.start(LongArrays.EMPTY_ARRAY);
        }
        return graph.isMin[node] ? union.result() : needed;
    }

    /**
     * Sweeps until nothing changes, and leaves the fronts of the states in the array that it started from. It gives up
     * after so many sweeps, or sooner in a climb that is far from its bound, where fronts grow and jumps can help.
     */
    void run(boolean least, long[] atWorst, long[] atBest, long rounds) {
        ListedArena.Predecessors into = graph.predecessors();
        // The time at which each node last changed, and at which it was last worked out.
        long[] changed = new long[graph.nodes];
        long[] seen = new long[graph.nodes];
        boolean[] due = new boolean[graph.nodes];
        Arrays.fill(due, true);
        for (int node = graph.states; node < graph.nodes; node++) packed[node] = least ? LongArrays.EMPTY_ARRAY : top;
        boolean open = true;
        for (long sweep = 0, time = 0; open && sweep < (isClimbing ? rounds / 4 : rounds * 4); sweep++) {
            open = false;
            isClimbing = false;
            for (int node : graph.postorder()) {
                if (!due[node]) continue;
                due[node] = false;
                long[] front = least && graph.isMin[node] ? improved(node, changed, seen[node]) : fold(node);
                seen[node] = ++time;
                if (node < atBest.length) front = meet(front, fronts.packed(atBest[node]));
                if (node < atWorst.length) front = join(front, fronts.packed(atWorst[node]));
                if (node < graph.states) {
                    front = least ? join(front, packed[node]) : meet(front, fronts.packed(leaves[node]));
                }
                if (Arrays.equals(front, packed[node])) continue;
                bytes += 8L * (front.length - (changed[node] == 0 ? 0 : packed[node].length));
                graph.meter.require(fronts.bytes() + bytes);
                if (!least) watch(front);
                packed[node] = front;
                changed[node] = time;
                open = true;
                for (int at = into.first()[node]; at < into.first()[node + 1]; at++) due[into.sources()[at]] = true;
            }
        }
        for (int state = 0; state < graph.states; state++) leaves[state] = leaf(packed[state]);
    }

    /** Where credits fall, the system need only add what has changed since it last looked. */
    private long[] improved(int node, long[] changed, long since) {
        union.start(packed[node]);
        for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
            if (changed[graph.targets[edge]] >= since) add(edge);
        }
        return union.result();
    }

    private void add(int edge) {
        long[] then = packed[graph.targets[edge]];
        if (then.length > 0) union.add(graph.updates[edge], then);
        graph.meter.work(4 + 2L * then.length);
    }

    private long[] meet(long[] a, long[] b) {
        if (Arrays.equals(a, top)) return b;
        if (Arrays.equals(b, top) || Arrays.equals(a, b)) return a;
        graph.meter.work(16 + (long) (a.length + b.length) * top.length);
        return fronts.meet(a, b);
    }

    private long[] join(long[] a, long[] b) {
        if (a.length == 0 || b.length == 0) return a.length == 0 ? b : a;
        union.start(a);
        union.add(0, b);
        return union.result();
    }

    private void watch(long[] front) {
        for (int k = 0; k < highest.length; k++) {
            long level = 0;
            for (int at = k; at < front.length; at += highest.length) level = Math.max(level, front[at]);
            isClimbing |= level > highest[k] && level < bounds.get(k).value() / 4;
            highest[k] = Math.max(highest[k], level);
        }
    }
}
