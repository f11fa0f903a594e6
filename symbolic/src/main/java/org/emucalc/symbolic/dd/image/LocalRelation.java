package org.emucalc.symbolic.dd.image;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.jspecify.annotations.Nullable;

/**
 * Labelled transitions that leave most bits alone. A node decides a bit's old and new value at once, and a bit that a
 * path skips keeps its value. So a local step is a small graph, which {@link Image} follows only where it acts.
 *
 * <p>It holds levels, not nodes of the manager: it outlives collections, but the order must not change.
 */
public final class LocalRelation {
    /** A union is worth having while it is at most this many times as large as its parts. */
    private static final int MOST_GROWTH = 4;

    /** The level of the bit's current variable, or {@link NodeTable#LEAF} at the end of a path. */
    final int level;

    /** At the end of a path, its labels in ascending order. */
    final int[] labels;

    private final @Nullable LocalRelation[] next;

    private LocalRelation(int level, @Nullable LocalRelation[] next, int... labels) {
        this.level = level;
        this.next = next;
        this.labels = labels;
    }

    /** The steps of a Boolean relation, unless it is empty. Only the bits whose next variables are given change. */
    public static Optional<LocalRelation> of(Diagram relation, BitSet written, int label) {
        Manager manager = relation.manager();
        int[] levels =
                written.stream().map(next -> manager.level(next) & ~1).sorted().toArray();
        return Optional.ofNullable(new Reading(manager.table, levels, label).from(relation.node(), 0));
    }

    /** What follows if the bit on a level, this node's or an earlier one, goes from one value to another. */
    @Nullable
    LocalRelation next(int at, int before, int after) {
        if (at == level) return next[2 * before + after];
        return before == after ? this : null;
    }

    /** The same transitions in fewer graphs: neighbours in the order are united for as long as that stays small. */
    static List<LocalRelation> clusters(List<LocalRelation> parts) {
        record Cluster(LocalRelation steps, long weight) {}
        List<Cluster> open = parts.stream()
                .sorted(Comparator.comparingInt(part -> part.level))
                .map(part -> new Cluster(part, part.size(new HashSet<>())))
                .toList();
        List<LocalRelation> closed = new ArrayList<>();
        while (open.size() > 1) {
            List<Cluster> united = new ArrayList<>();
            for (int i = 0; i + 1 < open.size(); i += 2) {
                Cluster upper = open.get(i);
                Cluster lower = open.get(i + 1);
                long weight = upper.weight + lower.weight;
                Union union = new Union(MOST_GROWTH * weight);
                LocalRelation both = union.of(upper.steps, lower.steps);
                if (both != null && !union.isTooLarge()) {
                    united.add(new Cluster(both, weight));
                } else {
                    closed.add(upper.steps);
                    united.add(lower);
                }
            }
            if (open.size() % 2 == 1) united.add(open.get(open.size() - 1));
            open = united;
        }
        open.forEach(cluster -> closed.add(cluster.steps));
        return closed;
    }

    private int size(Set<LocalRelation> seen) {
        if (seen.add(this)) {
            for (LocalRelation child : next) {
                if (child != null) child.size(seen);
            }
        }
        return seen.size();
    }

    private static @Nullable LocalRelation node(int level, @Nullable LocalRelation[] next) {
        boolean skipped = next[1] == null && next[2] == null && Objects.equals(next[0], next[3]);
        return skipped ? next[0] : new LocalRelation(level, next);
    }

    /** Copies a relation out of the node table. */
    private static final class Reading {
        private final NodeTable table;
        private final int[] written;
        private final LocalRelation end;
        private final Long2ObjectMap<@Nullable LocalRelation> known = new Long2ObjectOpenHashMap<>();

        Reading(NodeTable table, int[] written, int label) {
            this.table = table;
            this.written = written;
            end = new LocalRelation(NodeTable.LEAF, new LocalRelation[0], label);
        }

        @Nullable
        LocalRelation from(int node, int passed) {
            if (node == NodeTable.BOTTOM) return null;
            if (node == NodeTable.TOP && passed == written.length) return end;
            long key = (long) node << 32 | passed;
            LocalRelation steps = known.get(key);
            if (steps != null) return steps;
            boolean writes = passed < written.length && written[passed] <= table.level(node);
            int level = writes ? written[passed] : table.level(node) & ~1;
            @Nullable LocalRelation[] next = new LocalRelation[4];
            for (int i = 0; i < 4; i++) {
                if (!writes && i / 2 != i % 2) continue;
                next[i] = from(
                        table.cofactor(table.cofactor(node, level, i / 2), level + 1, i % 2),
                        writes ? passed + 1 : passed);
            }
            steps = node(level, next);
            known.put(key, steps);
            return steps;
        }
    }

    /** Unites two graphs. Its result means nothing once it is too large. */
    private static final class Union {
        private final long mostNodes;
        private final Map<List<LocalRelation>, LocalRelation> known = new HashMap<>();

        Union(long mostNodes) {
            this.mostNodes = mostNodes;
        }

        boolean isTooLarge() {
            return known.size() > mostNodes;
        }

        @Nullable
        LocalRelation of(@Nullable LocalRelation a, @Nullable LocalRelation b) {
            if (a == null || b == null || isTooLarge()) return a == null ? b : a;
            List<LocalRelation> key = List.of(a, b);
            LocalRelation both = known.get(key);
            if (both != null) return both;
            int level = Math.min(a.level, b.level);
            if (level == NodeTable.LEAF) {
                int[] labels = IntStream.concat(Arrays.stream(a.labels), Arrays.stream(b.labels))
                        .sorted()
                        .distinct()
                        .toArray();
                both = new LocalRelation(level, a.next, labels);
            } else {
                @Nullable LocalRelation[] next = new LocalRelation[4];
                for (int i = 0; i < 4; i++) next[i] = of(a.next(level, i / 2, i % 2), b.next(level, i / 2, i % 2));
                both = Objects.requireNonNull(node(level, next));
            }
            known.put(key, both);
            return both;
        }
    }
}
