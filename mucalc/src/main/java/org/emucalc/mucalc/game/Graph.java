package org.emucalc.mucalc.game;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * A game that is given vertex by vertex. The owner of a vertex picks an edge, whose weight is added to the energy. The
 * system wins if its energy lasts and the greatest priority that recurs is even; at a vertex with no edge it loses.
 */
public final class Graph {
    /** Collects vertices, numbered from 0, each followed by its edges. */
    public static final class Builder {
        private final BitSet owners = new BitSet();
        private final IntArrayList priorities = new IntArrayList();
        private final LongArrayList ids = new LongArrayList();
        private final IntArrayList first = new IntArrayList();
        private final IntArrayList targets = new IntArrayList();
        private final LongArrayList weights = new LongArrayList();
        private final Map<Integer, String> labels = new HashMap<>();

        /** The latest edge to each target. */
        private final Int2IntOpenHashMap edgeTo = new Int2IntOpenHashMap();

        private Builder() {}

        /** Adds a vertex; returns its number. */
        public int vertex(Player owner, int priority) {
            if (priority < 0) throw new IllegalArgumentException("a priority cannot be negative");
            owners.set(priorities.size(), owner == Player.SYS);
            priorities.add(priority);
            ids.add(ids.isEmpty() ? 0 : ids.topLong() + 1);
            first.add(targets.size());
            return priorities.size() - 1;
        }

        /** Gives the latest vertex a higher id than the next free one. Edges and the start still go by numbers. */
        public Builder id(long id) {
            if (id < ids.topLong()) throw new IllegalArgumentException("ids ascend from 0");
            ids.set(ids.size() - 1, id);
            return this;
        }

        /** Names the latest vertex. */
        public Builder label(String text) {
            labels.put(priorities.size() - 1, text);
            return this;
        }

        /** Adds an edge from the latest vertex. Of several to one target, the owner would only use the best. */
        public Builder edge(int target, long weight) {
            if (weight < -Bound.MAX || weight > Bound.MAX) {
                throw new IllegalArgumentException("a weight lies within ±10^18");
            }
            int twin = edgeTo.getOrDefault(target, -1);
            if (twin < first.topInt()) {
                edgeTo.put(target, targets.size());
                targets.add(target);
                weights.add(weight);
            } else if (owners.get(priorities.size() - 1) == (weight > weights.getLong(twin))) {
                weights.set(twin, weight);
            }
            return this;
        }

        public Graph build(int start) {
            return build(start, priorities.size());
        }

        /** A graph in which only the first {@code states} vertices count as states; the others just split moves up. */
        public Graph build(int start, int states) {
            if (start < 0
                    || start >= priorities.size()
                    || states < 0
                    || states > priorities.size()
                    || targets.intStream().anyMatch(target -> target < 0 || target >= priorities.size())) {
                throw new IllegalArgumentException("the start or the target of an edge is no vertex");
            }
            return new Graph(this, start, states);
        }
    }

    private final BitSet owners;
    private final int[] priorities;
    private final long[] ids;
    private final int[] first;
    private final int[] targets;
    private final long[] weights;
    private final Map<Integer, String> labels;
    private final long heaviest;
    private final int start;
    private final int states;
    private final Variable vertex;
    private final Variable priority;

    private Graph(Builder builder, int start, int states) {
        owners = (BitSet) builder.owners.clone();
        priorities = builder.priorities.toIntArray();
        ids = builder.ids.toLongArray();
        targets = builder.targets.toIntArray();
        first = IntStream.concat(builder.first.intStream(), IntStream.of(targets.length))
                .toArray();
        weights = builder.weights.toLongArray();
        heaviest = heaviest(weights);
        labels = Map.copyOf(builder.labels);
        this.start = start;
        this.states = states;
        vertex = new Variable("vertex", Type.range(ids[0], ids[ids.length - 1]));
        priority = new Variable(
                "priority", Type.range(0, Arrays.stream(priorities).max().orElseThrow()));
    }

    private Graph(Graph graph, long[] weights) {
        owners = graph.owners;
        priorities = graph.priorities;
        ids = graph.ids;
        first = graph.first;
        targets = graph.targets;
        this.weights = weights;
        heaviest = heaviest(weights);
        labels = graph.labels;
        start = graph.start;
        states = graph.states;
        vertex = graph.vertex;
        priority = graph.priority;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int vertices() {
        return priorities.length;
    }

    /** How many of the vertices, from 0 on, count as states. */
    public int states() {
        return states;
    }

    public int start() {
        return start;
    }

    /** What the user calls vertex v. Ids ascend with the vertices' numbers, and may have gaps. */
    public long id(int v) {
        return ids[v];
    }

    /** Who picks the edge. A vertex with none is the system's. */
    public Player owner(int v) {
        return owners.get(v) || first[v] == first[v + 1] ? Player.SYS : Player.ENV;
    }

    public int priority(int v) {
        return priorities[v];
    }

    /** The variable whose value is the current vertex's priority, for use in formulas. */
    public Variable priority() {
        return priority;
    }

    public Optional<String> label(int v) {
        return Optional.ofNullable(labels.get(v));
    }

    /** The edges of v are those from {@code firstEdge(v)} up to {@code firstEdge(v + 1)}. */
    public int firstEdge(int v) {
        return first[v];
    }

    public int target(int edge) {
        return targets[edge];
    }

    public long weight(int edge) {
        return weights[edge];
    }

    /** The largest absolute weight. */
    public long heaviest() {
        return heaviest;
    }

    private static long heaviest(long[] weights) {
        return Arrays.stream(weights).map(Math::abs).max().orElse(0);
    }

    /** The game's one variable, whose value is the current vertex's id. */
    public Variable vertex() {
        return vertex;
    }

    /** The state of the game at a vertex. */
    public Assignment state(int v) {
        return new Assignment(List.of(vertex), List.of(BigInteger.valueOf(ids[v])));
    }

    /** The vertex of a state; negative if no vertex has the state's id. */
    public int vertexOf(Assignment state) {
        return Arrays.binarySearch(ids, ((BigInteger) state.get(vertex)).longValueExact());
    }

    /** The values of {@link #vertex} and {@link #priority()} at a vertex. */
    public Function<Variable, Object> valuation(int v) {
        return variable -> BigInteger.valueOf(variable.equals(vertex) ? ids[v] : priorities[v]);
    }

    Graph withWeights(LongUnaryOperator change) {
        return new Graph(this, Arrays.stream(weights).map(change).toArray());
    }

    /** The parity condition in the terms of {@link Objective.Parity}, where the least priority decides. */
    Objective objective() {
        long top = (priority.range().high().longValueExact() + 1) / 2 * 2;
        if (top == 0) return new Objective.Safe(Term.TRUE);
        return new Objective.Parity(
                Term.of(top).minus(priority),
                Arrays.stream(priorities)
                        .mapToObj(p -> top - p)
                        .distinct()
                        .sorted()
                        .toList());
    }
}
