package org.emucalc.symbolic.dd.image;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongToIntFunction;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.table.NodeTable;

/**
 * Numbers the members of a set from 0, in the order of their bits, without listing them. It copies the set's diagram
 * with a node on every level, and each node knows how many members lie below it.
 *
 * <p>Like {@link LocalRelation} it outlives collections, but the order must not change.
 */
public final class Ranks {
    /** In place of a node: no member. */
    static final int NONE = -1;

    private static final int END = 0;
    private static final int LEVEL = 2;
    private static final int COUNT = 3;
    private static final int FIELDS = 4;

    /** For each node: its low and its high child, its level and its count. */
    private final IntArrayList nodes = IntArrayList.of(NONE, NONE, NodeTable.LEAF, 1);

    private final NodeTable table;
    private final int[] levels;
    final int root;

    /** The set must have members, fewer than 2^31, and depend on no other variables. */
    public Ranks(Diagram set, BitSet variables) {
        table = set.manager().table;
        levels = variables.stream().map(set.manager()::level).sorted().toArray();
        root = copy(set.node(), 0, new Long2IntOpenHashMap());
    }

    /** How many members there are. */
    public int size() {
        return count(root);
    }

    /** The leaves of a diagram as numbers, by rank. */
    public int[] tabulate(Diagram values, LongToIntFunction number) {
        int[] numbers = new int[size()];
        fill(numbers, 0, root, values.node(), number);
        return numbers;
    }

    /** The rank of a member, given as the set of just that one. */
    public int of(Diagram member) {
        int rank = 0;
        int path = member.node();
        for (int node = root; node != END; ) {
            int value = table.low(path) == NodeTable.BOTTOM ? 1 : 0;
            path = table.cofactor(path, level(node), value);
            rank += before(node, value);
            node = child(node, value);
        }
        return rank;
    }

    int level(int node) {
        return nodes.getInt(node + LEVEL);
    }

    int child(int node, int value) {
        return nodes.getInt(node + value);
    }

    int count(int node) {
        return node == NONE ? 0 : nodes.getInt(node + COUNT);
    }

    /** How many of a node's members come before those of one child. */
    int before(int node, int value) {
        return value == 0 ? 0 : count(child(node, 0));
    }

    private int copy(int set, int depth, Long2IntOpenHashMap known) {
        if (set == NodeTable.BOTTOM) return NONE;
        if (depth == levels.length) return END;
        long key = (long) set << 32 | depth;
        if (known.containsKey(key)) return known.get(key);
        int low = copy(table.cofactor(set, levels[depth], 0), depth + 1, known);
        int high = copy(table.cofactor(set, levels[depth], 1), depth + 1, known);
        nodes.addElements(nodes.size(), new int[] {low, high, levels[depth], Math.addExact(count(low), count(high))});
        known.put(key, nodes.size() - FIELDS);
        return nodes.size() - FIELDS;
    }

    private void fill(int[] numbers, int first, int node, int values, LongToIntFunction number) {
        if (node == NONE) return;
        if (table.isLeaf(values)) {
            Arrays.fill(numbers, first, first + count(node), number.applyAsInt(table.value(values)));
            return;
        }
        for (int value = 0; value < 2; value++) {
            fill(
                    numbers,
                    first + before(node, value),
                    child(node, value),
                    table.cofactor(values, level(node), value),
                    number);
        }
    }
}
