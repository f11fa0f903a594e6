package org.emucalc.mucalc.engine.array;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One round of a game as a graph in arrays. A node's credit is the minimum or the maximum over its edges, each of which
 * undoes an update on the credit of its target. There are three kinds of node, numbered in this order:
 *
 * <ol>
 *   <li>states, where a round begins and ends;
 *   <li>groups of states, among which the system picks freely at the end of a round;
 *   <li>the system's choices after an input, which lead to states and groups.
 * </ol>
 */
public final class ListedArena {
    /** The edges into each node. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    record Predecessors(int[] first, int[] sources, long[] updates) {}

    /**
     * Which conditions on moves hold on each edge of a choice. Where there are any, a state leads only to choices.
     *
     * @param ofEdges 0 for the other edges
     * @param meeting for each condition, the labels that meet it
     */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    public record Labels(int[] ofEdges, Map<Term, BitSet> meeting) {}

    final int states;
    final int firstChoice;
    final int nodes;
    final boolean[] isMin;

    /** The edges of node n are those from {@code first[n]} up to {@code first[n + 1]}. */
    final int[] first;

    final int[] targets;

    /** With one energy a weight, and with several the number of an update. */
    final long[] updates;

    final Meter meter;
    private final @Nullable Labels labels;
    private final Map<List<Term>, ListedArena> restrictions = new HashMap<>();
    private @Nullable Predecessors predecessors;
    private int @Nullable [] postorder;

    public ListedArena(
            int states,
            int firstChoice,
            boolean[] isMin,
            int[] first,
            int[] targets,
            long[] updates,
            @Nullable Labels labels,
            Meter meter) {
        this.states = states;
        this.firstChoice = firstChoice;
        this.isMin = isMin;
        this.first = first;
        this.targets = targets;
        this.updates = updates;
        this.labels = labels;
        this.meter = meter;
        nodes = isMin.length;
    }

    /** Each vertex is a state. */
    static ListedArena of(Graph graph, Meter meter) {
        int vertices = graph.vertices();
        boolean[] isMin = new boolean[vertices];
        int[] first = meter.grow(new int[0], vertices + 1L);
        for (int v = 0; v < vertices; v++) {
            isMin[v] = graph.owner(v) == Player.SYS;
            first[v + 1] = graph.firstEdge(v + 1);
        }
        int[] targets = meter.grow(new int[0], first[vertices]);
        long[] weights = meter.grow(new long[0], targets.length);
        Arrays.setAll(targets, graph::target);
        Arrays.setAll(weights, graph::weight);
        return new ListedArena(vertices, vertices, isMin, first, targets, weights, null, meter);
    }

    public int states() {
        return states;
    }

    public int nodes() {
        return nodes;
    }

    public int edges() {
        return first[nodes];
    }

    /** The same graph with other updates. Each round has one edge whose update need not be 0, and 0 must stay so. */
    ListedArena with(LongUnaryOperator change) {
        meter.require(8L * edges());
        long[] changed = Arrays.stream(updates, 0, edges()).map(change).toArray();
        return new ListedArena(states, firstChoice, isMin, first, targets, changed, labels, meter);
    }

    boolean isLabelled() {
        return labels != null;
    }

    /** Whether the edges tell where a condition holds. */
    boolean knows(Term guard) {
        return guard.equals(Term.TRUE) || (labels != null && labels.meeting.containsKey(positive(guard)));
    }

    /** The term by which the labels know a condition. */
    public static Term positive(Term guard) {
        return guard.op() == Term.Op.NOT ? guard.not() : guard;
    }

    /** With only the moves that meet one of some conditions, all of which it {@link #knows}. */
    ListedArena under(List<Term> guards) {
        if (guards.contains(Term.TRUE)) return this;
        ListedArena restricted = restrictions.get(guards);
        if (restricted == null) {
            restricted = restrict(guards, requireNonNull(labels));
            restrictions.put(guards, restricted);
        }
        return restricted;
    }

    private ListedArena restrict(List<Term> guards, Labels known) {
        int[] starts = meter.grow(new int[0], nodes + 1L);
        int[] kept = new int[0];
        long[] keptUpdates = new long[0];
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            for (int edge = first[node]; edge < first[node + 1]; edge++) {
                boolean allowed = node < firstChoice;
                for (Term guard : guards) {
                    allowed |=
                            requireNonNull(known.meeting.get(positive(guard))).get(known.ofEdges[edge])
                                    != (guard.op() == Term.Op.NOT);
                }
                if (!allowed) continue;
                kept = meter.grow(kept, count + 1L);
                keptUpdates = meter.grow(keptUpdates, count + 1L);
                kept[count] = targets[edge];
                keptUpdates[count++] = updates[edge];
            }
            starts[node + 1] = count;
        }
        meter.work(4L * edges());
        return new ListedArena(states, firstChoice, isMin, starts, kept, keptUpdates, null, meter);
    }

    Predecessors predecessors() {
        if (predecessors != null) return predecessors;
        int[] starts = meter.grow(new int[0], nodes + 2L);
        int[] sources = meter.grow(new int[0], edges());
        long[] incoming = meter.grow(new long[0], edges());
        for (int edge = 0; edge < sources.length; edge++) starts[targets[edge] + 2]++;
        for (int node = 0; node < nodes; node++) starts[node + 2] += starts[node + 1];
        for (int node = 0; node < nodes; node++) {
            for (int edge = first[node]; edge < first[node + 1]; edge++) {
                int at = starts[targets[edge] + 1]++;
                sources[at] = node;
                incoming[at] = updates[edge];
            }
        }
        predecessors = new Predecessors(starts, sources, incoming);
        return predecessors;
    }

    /** The nodes as a depth-first search leaves them: each after its targets, but where an edge closes a cycle. */
    int[] postorder() {
        if (postorder != null) return postorder;
        int[] order = meter.grow(new int[0], nodes);
        int[] next = Arrays.copyOf(first, nodes);
        boolean[] seen = new boolean[nodes];
        IntArrayList path = new IntArrayList();
        for (int root = 0, done = 0; root < nodes; root++) {
            if (!seen[root]) path.push(root);
            while (!path.isEmpty()) {
                int node = path.topInt();
                seen[node] = true;
                if (next[node] == first[node + 1]) {
                    order[done++] = path.popInt();
                } else if (!seen[targets[next[node]++]]) {
                    path.push(targets[next[node] - 1]);
                }
            }
        }
        postorder = order;
        return order;
    }
}
