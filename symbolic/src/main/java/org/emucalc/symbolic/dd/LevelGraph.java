package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A copy of the live nodes in the shape that reordering needs: reference counts, and a hash table for each variable.
 * Keeping it apart spares every other operation that cost, and lets a cancelled reordering leave no trace.
 *
 * <p>Variables here are named by the level they had in the table.
 */
final class LevelGraph {
    /** With room for the graph to grow while a variable is on its way. */
    static final int BYTES_PER_NODE = 64;

    private static final int VARIABLE = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int NEXT = 3;
    private static final int REFERENCES = 4;
    private static final int FIELDS = 5;

    /** Ends a chain. Node 0 is a leaf, and leaves are in no chain. */
    private static final int NONE = 0;

    private final int[] roots;
    private final int[] variableAt;
    private final int[][] buckets;
    private final int[] count;
    private final IntArrayList moving = new IntArrayList();
    private final IntArrayList dying = new IntArrayList();
    private int[] data;
    private int used;
    private int free = NONE;
    private int size;

    /** Copies a table that holds no garbage. */
    LevelGraph(NodeTable table, int levels, int[] roots) {
        this.roots = roots;
        variableAt = IntStream.range(0, levels).toArray();
        buckets = new int[levels][2];
        count = new int[levels];
        used = table.size();
        data = new int[FIELDS * (used + used / 2)];
        for (int node = 0; node < used; node++) {
            set(node, table.level(node), table.low(node), table.high(node));
            if (table.isLeaf(node)) continue;
            data[FIELDS * table.low(node) + REFERENCES]++;
            data[FIELDS * table.high(node) + REFERENCES]++;
            link(node);
        }
        for (int root : roots) data[FIELDS * root + REFERENCES]++;
    }

    /** The number of inner nodes. */
    int size() {
        return size;
    }

    int sizeAt(int level) {
        return count[variableAt[level]];
    }

    /** Exchanges a level with the one below it. Every node keeps its function. */
    void swap(int level) {
        int upper = variableAt[level];
        int lower = variableAt[level + 1];
        variableAt[level] = lower;
        variableAt[level + 1] = upper;
        if (count[upper] == 0 || count[lower] == 0) return;
        unlinkParents(upper, lower);
        for (int i = 0; i < moving.size(); i++) {
            int node = moving.getInt(i);
            int low = get(node, LOW);
            int high = get(node, HIGH);
            int newLow = acquire(upper, cofactor(low, lower, LOW), cofactor(high, lower, LOW));
            int newHigh = acquire(upper, cofactor(low, lower, HIGH), cofactor(high, lower, HIGH));
            set(node, lower, newLow, newHigh);
            link(node);
            release(low);
            release(high);
        }
    }

    /** Replaces the table's content by this graph; returns the roots' new nodes. */
    int[] writeBack(NodeTable table, Worker worker) {
        int[] copy = new int[used];
        table.clear();
        for (int node = 0; node < used; node++) {
            if (get(node, VARIABLE) != NodeTable.LEAF) continue;
            copy[node] = worker.leaf((long) get(node, HIGH) << 32 | Integer.toUnsignedLong(get(node, LOW)));
        }
        for (int level = variableAt.length - 1; level >= 0; level--) {
            for (int head : buckets[variableAt[level]]) {
                for (int node = head; node != NONE; node = get(node, NEXT)) {
                    copy[node] = worker.node(level, copy[get(node, LOW)], copy[get(node, HIGH)]);
                }
            }
        }
        return Arrays.stream(roots).map(root -> copy[root]).toArray();
    }

    /** Moves the nodes of {@code upper} that have a child of {@code lower} into {@link #moving}. */
    private void unlinkParents(int upper, int lower) {
        if (buckets[upper].length > 8 * count[upper]) rehash(upper, 2 * Integer.highestOneBit(count[upper]));
        moving.clear();
        int[] heads = buckets[upper];
        for (int bucket = 0; bucket < heads.length; bucket++) {
            int kept = NONE;
            for (int node = heads[bucket], next; node != NONE; node = next) {
                next = get(node, NEXT);
                if (get(get(node, LOW), VARIABLE) == lower || get(get(node, HIGH), VARIABLE) == lower) {
                    moving.add(node);
                } else {
                    data[FIELDS * node + NEXT] = kept;
                    kept = node;
                }
            }
            heads[bucket] = kept;
        }
        count[upper] -= moving.size();
        size -= moving.size();
    }

    private int cofactor(int node, int variable, int side) {
        return get(node, VARIABLE) == variable ? get(node, side) : node;
    }

    /** Finds or creates a node, and counts one reference to it. */
    private int acquire(int variable, int low, int high) {
        int node = low;
        if (low != high) {
            node = buckets[variable][bucket(variable, low, high)];
            while (node != NONE && (get(node, LOW) != low || get(node, HIGH) != high)) node = get(node, NEXT);
            if (node == NONE) node = create(variable, low, high);
        }
        data[FIELDS * node + REFERENCES]++;
        return node;
    }

    private int create(int variable, int low, int high) {
        int node = free;
        if (node != NONE) {
            free = get(node, NEXT);
        } else {
            if (FIELDS * used == data.length) data = Arrays.copyOf(data, FIELDS * (used + used / 2));
            node = used++;
        }
        set(node, variable, low, high);
        data[FIELDS * low + REFERENCES]++;
        data[FIELDS * high + REFERENCES]++;
        link(node);
        return node;
    }

    private void release(int first) {
        dying.push(first);
        while (!dying.isEmpty()) {
            int node = dying.popInt();
            if (--data[FIELDS * node + REFERENCES] > 0 || get(node, VARIABLE) == NodeTable.LEAF) continue;
            unlink(node);
            dying.push(get(node, LOW));
            dying.push(get(node, HIGH));
            data[FIELDS * node + NEXT] = free;
            free = node;
        }
    }

    private void link(int node) {
        int variable = get(node, VARIABLE);
        if (++count[variable] > buckets[variable].length) rehash(variable, 4 * buckets[variable].length);
        size++;
        prepend(variable, node);
    }

    private void unlink(int node) {
        int variable = get(node, VARIABLE);
        int bucket = bucket(variable, get(node, LOW), get(node, HIGH));
        int before = buckets[variable][bucket];
        if (before == node) {
            buckets[variable][bucket] = get(node, NEXT);
        } else {
            while (get(before, NEXT) != node) before = get(before, NEXT);
            data[FIELDS * before + NEXT] = get(node, NEXT);
        }
        count[variable]--;
        size--;
    }

    private void rehash(int variable, int length) {
        int[] old = buckets[variable];
        buckets[variable] = new int[length];
        for (int head : old) {
            for (int node = head, next; node != NONE; node = next) {
                next = get(node, NEXT);
                prepend(variable, node);
            }
        }
    }

    private void prepend(int variable, int node) {
        int bucket = bucket(variable, get(node, LOW), get(node, HIGH));
        data[FIELDS * node + NEXT] = buckets[variable][bucket];
        buckets[variable][bucket] = node;
    }

    private int bucket(int variable, int low, int high) {
        return (int) (NodeTable.hash(0, low, high) >>> 32) & (buckets[variable].length - 1);
    }

    private int get(int node, int field) {
        return data[FIELDS * node + field];
    }

    private void set(int node, int variable, int low, int high) {
        data[FIELDS * node + VARIABLE] = variable;
        data[FIELDS * node + LOW] = low;
        data[FIELDS * node + HIGH] = high;
    }
}
