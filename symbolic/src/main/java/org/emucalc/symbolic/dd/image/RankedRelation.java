package org.emucalc.symbolic.dd.image;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * {@link LocalRelation} between the {@link Ranks} of a set that they do not leave, so that arrays can hold a value for each
 * state. The steps stay a diagram: its edges carry offsets, and those along a path add up to a source and a target. A
 * path ends in a run of neighbouring sources that go to as many neighbouring targets.
 *
 * <p>It is immutable, so threads may walk it at once.
 */
public final class RankedRelation {
    /** Takes a transition. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int source, int[] labels, int target);
    }

    // A node is how many ranks its sources and its targets span, and the length of the edges that follow. For a run
    // that is the complement of the number of its labels. An edge is two offsets and a node.
    private static final int TARGETS = 1;
    private static final int LENGTH = 2;
    private static final int HEADER = 3;
    private static final int EDGE = 3;

    private final int[] nodes;
    private final int[] roots;
    private final int[][] labels;
    private final double transitions;

    private RankedRelation(Builder built, IntList roots) {
        nodes = built.nodes.toIntArray();
        labels = built.labels.toArray(int[][]::new);
        this.roots = roots.toIntArray();
        transitions = built.transitions(roots);
    }

    /** The steps of an image. Throws {@link LimitException} at a limit. */
    public static RankedRelation of(Image image, Ranks ranks, Limits limits) {
        Builder builder = new Builder(ranks, limits);
        IntList roots = new IntArrayList();
        for (Image.Node root : image.roots()) builder.link(ranks.root, root, ranks.root, 0, 0, roots);
        return new RankedRelation(builder, roots);
    }

    /** About how many visits a walk over all of it makes. */
    public double transitions() {
        return transitions;
    }

    /** Visits the transitions from one set to another, in no certain order, and some perhaps more than once. */
    public void walk(RankSet sources, RankSet targets, Visitor visitor) {
        int[] pending = roots.clone();
        for (int top = pending.length; top > 0; ) {
            int node = pending[--top];
            int target = pending[--top];
            int source = pending[--top];
            int span = nodes[node];
            int length = nodes[node + LENGTH];
            if (span > 1 && !(sources.meets(source, span) && targets.meets(target, nodes[node + TARGETS]))) continue;
            for (int i = 0; length < 0 && i < span; i++) {
                if (sources.contains(source + i) && targets.contains(target + i)) {
                    visitor.visit(source + i, labels[~length], target + i);
                }
            }
            if (top + length > pending.length) pending = IntArrays.grow(pending, top + length);
            for (int edge = node + HEADER; edge < node + HEADER + length; edge += EDGE) {
                pending[top++] = source + nodes[edge];
                pending[top++] = target + nodes[edge + 1];
                pending[top++] = nodes[edge + 2];
            }
        }
    }

    /** Multiplies sources, steps and targets. Only where there is more than one way on is there a node. */
    private static final class Builder {
        /** With its edges, its key, and the slack of growing arrays. */
        private static final int BYTES_PER_NODE = 150;

        private static final int NODES_BETWEEN_CHECKS = 4096;

        final IntArrayList nodes = new IntArrayList();
        final List<int[]> labels = new ArrayList<>();
        private final Ranks ranks;
        private final Limits limits;
        private final Map<Image.Node, Long2IntOpenHashMap> known = new HashMap<>();
        /** How many transitions each node has, by a third of its place. */
        private final FloatArrayList sizes = new FloatArrayList();

        private long count;

        Builder(Ranks ranks, Limits limits) {
            this.ranks = ranks;
            this.limits = limits;
        }

        /** Adds an edge for the steps between the members of two nodes of the ranks, if there are any. */
        void link(int source, Image.Node steps, int target, int sourceOffset, int targetOffset, IntList edges) {
            int ways = isRun(source, steps, target) ? -1 : ways(source, steps, target);
            if (Integer.bitCount(ways) <= 1) {
                follow(ways, source, steps, target, sourceOffset, targetOffset, edges);
                return;
            }
            int node = node(source, steps, target, ways);
            int length = nodes.getInt(node + LENGTH);
            if (length == 0) return;
            boolean skips = length == EDGE;
            edges.add(sourceOffset + (skips ? nodes.getInt(node + HEADER) : 0));
            edges.add(targetOffset + (skips ? nodes.getInt(node + HEADER + 1) : 0));
            edges.add(skips ? nodes.getInt(node + HEADER + 2) : node);
        }

        float transitions(IntList edges) {
            float sum = 0;
            for (int edge = 0; edge < edges.size(); edge += EDGE) sum += sizes.getFloat(edges.getInt(edge + 2) / EDGE);
            return sum;
        }

        private int node(int source, Image.Node steps, int target, int ways) {
            Long2IntOpenHashMap own = known.computeIfAbsent(steps, key -> new Long2IntOpenHashMap(2));
            long key = (long) source << 32 | target;
            int node = own.getOrDefault(key, -1);
            if (node >= 0) return node;
            if (++count % NODES_BETWEEN_CHECKS == 0) limits.check();
            limits.spend(1);
            if (count * BYTES_PER_NODE > limits.memory()) throw LimitException.outOfMemory();
            boolean run = isRun(source, steps, target);
            IntList edges = new IntArrayList();
            if (!run) follow(ways, source, steps, target, 0, 0, edges);
            node = nodes.size();
            nodes.add(ranks.count(source));
            nodes.add(ranks.count(target));
            nodes.add(run ? ~labels.size() : edges.size());
            nodes.addAll(edges);
            if (run) labels.add(steps.labels);
            float size = run ? (float) ranks.count(source) * steps.labels.length : transitions(edges);
            while (sizes.size() < nodes.size() / EDGE) sizes.add(size);
            own.put(key, node);
            return node;
        }

        private void follow(
                int ways, int source, Image.Node steps, int target, int sourceOffset, int targetOffset, IntList edges) {
            for (int rest = ways; rest != 0; rest &= rest - 1) {
                int before = Integer.numberOfTrailingZeros(rest) / 2;
                int after = Integer.numberOfTrailingZeros(rest) % 2;
                link(
                        ranks.child(source, before),
                        requireNonNull(steps.next(ranks.level(source), before, after)),
                        ranks.child(target, after),
                        sourceOffset + ranks.before(source, before),
                        targetOffset + ranks.before(target, after),
                        edges);
            }
        }

        /** Has the bit 2b + a if the next variable can go from b to a. */
        private int ways(int source, Image.Node steps, int target) {
            int ways = 0;
            for (int way = 0; way < 4; way++) {
                boolean open = ranks.child(source, way / 2) != Ranks.NONE
                        && ranks.child(target, way % 2) != Ranks.NONE
                        && steps.next(ranks.level(source), way / 2, way % 2) != null;
                if (open) ways |= 1 << way;
            }
            return ways;
        }

        private static boolean isRun(int source, Image.Node steps, int target) {
            return steps.level == NodeTable.LEAF && source == target;
        }
    }
}
