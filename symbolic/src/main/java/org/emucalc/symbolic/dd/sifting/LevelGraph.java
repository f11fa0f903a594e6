package org.emucalc.symbolic.dd.sifting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.table.NodeTable;

/**
 * A copy of the live nodes in the shape that reordering needs: reference counts, and a list of nodes for each variable.
 * Keeping it apart spares every other operation that cost, and lets a cancelled reordering leave no trace.
 *
 * <p>Variables here are named by the level they had in the table.
 */
public final class LevelGraph {
    /** With a second graph to return to, and room to grow while a variable is on its way. */
    public static final int BYTES_PER_NODE = 72;

    private static final int VARIABLE = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int REFERENCES = 3;
    private static final int FIELDS = 4;

    /** Node 0 is a leaf, so it can end the free list and mark an empty slot. */
    private static final int NONE = 0;

    private final int[] roots;
    private final int[] variableAt;
    private final int[][] nodesOf;
    private final int[] count;
    private int[] data;
    private int used;
    private int free = NONE;
    private int size;

    /** During a swap: the upper variable's unique table, and its nodes that depend on the lower one. */
    private int[] slots = {};

    private int[] moving = {};
    private int shift;

    /** Copies a table that holds no garbage. The nodes of a level are numbered in a row, for the processor's cache. */
    public LevelGraph(NodeTable table, int levels, int[] roots) {
        this(levels, roots.clone());
        used = table.size();
        data = new int[FIELDS * (used + used / 2)];
        for (int node = 0; node < used; node++) {
            if (!table.isLeaf(node)) count[table.level(node)]++;
        }
        size = Arrays.stream(count).sum();
        int[] next = new int[levels];
        for (int level = 0, first = used - size; level < levels; first += count[level++]) {
            next[level] = first;
            nodesOf[level] = new int[count[level]];
            for (int i = 0; i < count[level]; i++) nodesOf[level][i] = first + i;
        }
        int[] copy = new int[used];
        for (int node = 0, leaves = 0; node < used; node++) {
            copy[node] = table.isLeaf(node) ? leaves++ : next[table.level(node)]++;
        }
        for (int node = 0; node < used; node++) {
            if (table.isLeaf(node)) {
                set(copy[node], NodeTable.LEAF, table.low(node), table.high(node));
            } else {
                set(copy[node], table.level(node), refer(copy[table.low(node)]), refer(copy[table.high(node)]));
            }
        }
        Arrays.setAll(this.roots, i -> refer(copy[roots[i]]));
    }

    private LevelGraph(int levels, int[] roots) {
        this.roots = roots;
        variableAt = IntStream.range(0, levels).toArray();
        nodesOf = new int[levels][0];
        count = new int[levels];
        data = new int[0];
    }

    LevelGraph copy() {
        LevelGraph copy = new LevelGraph(count.length, roots);
        copy.become(this);
        return copy;
    }

    /** Takes over the content of a copy, which is much quicker than swapping a variable back over many levels. */
    void become(LevelGraph other) {
        if (data.length < FIELDS * other.used) data = new int[other.data.length];
        System.arraycopy(other.data, 0, data, 0, FIELDS * other.used);
        for (int variable = 0; variable < count.length; variable++) {
            count[variable] = other.count[variable];
            variableAt[variable] = other.variableAt[variable];
            if (nodesOf[variable].length < count[variable]) nodesOf[variable] = new int[other.nodesOf[variable].length];
            System.arraycopy(other.nodesOf[variable], 0, nodesOf[variable], 0, count[variable]);
        }
        used = other.used;
        free = other.free;
        size = other.size;
    }

    /** The number of inner nodes. */
    public int size() {
        return size;
    }

    int sizeAt(int level) {
        return count[variableAt[level]];
    }

    /** For each bit, those that share a diagram with it. Others pass each other without a node changing. */
    BitSet[] interactions() {
        BitSet[] with = new BitSet[count.length / 2];
        Arrays.setAll(with, bit -> new BitSet());
        int[] visitor = new int[used];
        int[] pending = new int[used];
        long work = 32L * used;
        for (int root : IntStream.of(roots).sorted().toArray()) {
            if (visitor[root] != NONE || get(root, VARIABLE) == NodeTable.LEAF) continue;
            BitSet support = new BitSet();
            pending[0] = root;
            visitor[root] = root;
            for (int top = 1; top > 0; work--) {
                int node = pending[--top];
                if (get(node, VARIABLE) == NodeTable.LEAF) continue;
                support.set(get(node, VARIABLE) / 2);
                for (int side = LOW; side <= HIGH; side++) {
                    if (visitor[get(node, side)] != root) pending[top++] = get(node, side);
                    visitor[get(node, side)] = root;
                }
            }
            if (work < 0) support.set(0, with.length);
            for (int bit = support.nextSetBit(0); bit >= 0; bit = support.nextSetBit(bit + 1)) with[bit].or(support);
            if (work < 0) break;
        }
        return with;
    }

    /** Exchanges a level with the one below it. Every node keeps its function. Returns the number of nodes visited. */
    int swap(int level, boolean interact) {
        int upper = variableAt[level];
        int lower = variableAt[level + 1];
        variableAt[level] = lower;
        variableAt[level + 1] = upper;
        int before = count[upper];
        if (!interact || before == 0 || count[lower] == 0) return 0;
        int parents = takeParents(upper, lower);
        if (parents == 0) return before;
        prepare(upper, lower, parents);
        turn(upper, lower, parents);
        sweep(lower);
        System.arraycopy(moving, 0, nodesOf[lower], count[lower], parents);
        count[lower] += parents;
        return before + 3 * parents;
    }

    /** Replaces the table's content by this graph; returns the roots' new nodes. */
    public int[] writeBack(NodeTable table, NodeTable.Allocator allocator) {
        int[] copy = new int[used];
        table.clear();
        for (int node = 0; node < used && get(node, VARIABLE) == NodeTable.LEAF; node++) {
            copy[node] = table.leaf((long) get(node, HIGH) << 32 | Integer.toUnsignedLong(get(node, LOW)), allocator);
        }
        for (int level = variableAt.length - 1; level >= 0; level--) {
            for (int i = 0; i < sizeAt(level); i++) {
                int node = nodesOf[variableAt[level]][i];
                copy[node] = table.find(level, copy[get(node, LOW)], copy[get(node, HIGH)], allocator);
            }
        }
        return Arrays.stream(roots).map(root -> copy[root]).toArray();
    }

    /** Moves the nodes of {@code upper} that have a child of {@code lower} into {@link #moving}, and counts them. */
    private int takeParents(int upper, int lower) {
        int[] nodes = nodesOf[upper];
        int all = count[upper];
        if (moving.length < all) moving = new int[2 * all];
        int parents = 0;
        for (int i = 0; i < all; i++) {
            int node = nodes[i];
            // Both lists get the node and one keeps it, since a branch here cannot be predicted.
            nodes[i - parents] = node;
            moving[parents] = node;
            long apart = (long) (get(get(node, LOW), VARIABLE) ^ lower) * (get(get(node, HIGH), VARIABLE) ^ lower);
            parents += (int) ((apart - 1) >>> 63);
        }
        count[upper] = all - parents;
        return parents;
    }

    /** Makes room for all that the parents can turn into, and enters the nodes that stay. */
    private void prepare(int upper, int lower, int parents) {
        int most = count[upper] + 2 * parents;
        nodesOf[upper] = IntArrays.grow(nodesOf[upper], most);
        nodesOf[lower] = IntArrays.grow(nodesOf[lower], count[lower] + parents);
        data = IntArrays.grow(data, FIELDS * (used + 2 * parents));
        shift = Integer.numberOfLeadingZeros(most) - 1;
        int mask = -1 >>> shift;
        if (slots.length <= mask) slots = new int[mask + 1];
        Arrays.fill(slots, 0, mask + 1, NONE);
        int[] nodes = nodesOf[upper];
        for (int i = 0; i < count[upper]; i++) {
            int slot = slot(get(nodes[i], LOW), get(nodes[i], HIGH));
            while (slots[slot] != NONE) slot = (slot + 1) & mask;
            slots[slot] = nodes[i];
        }
    }

    private void turn(int upper, int lower, int parents) {
        for (int i = 0; i < parents; i++) {
            int node = moving[i];
            int low = get(node, LOW);
            int high = get(node, HIGH);
            data[FIELDS * low + REFERENCES]--;
            data[FIELDS * high + REFERENCES]--;
            int newLow = find(upper, cofactor(low, lower, LOW), cofactor(high, lower, LOW));
            int newHigh = find(upper, cofactor(low, lower, HIGH), cofactor(high, lower, HIGH));
            set(node, lower, refer(newLow), refer(newHigh));
        }
    }

    /** Only nodes of the lower variable can die in a swap: their children have found new parents. */
    private void sweep(int lower) {
        int[] nodes = nodesOf[lower];
        int kept = 0;
        for (int i = 0; i < count[lower]; i++) {
            int node = nodes[i];
            if (get(node, REFERENCES) > 0) {
                nodes[kept++] = node;
            } else {
                data[FIELDS * get(node, LOW) + REFERENCES]--;
                data[FIELDS * get(node, HIGH) + REFERENCES]--;
                data[FIELDS * node + LOW] = free;
                free = node;
            }
        }
        size -= count[lower] - kept;
        count[lower] = kept;
    }

    private int cofactor(int node, int variable, int side) {
        return get(node, VARIABLE) == variable ? get(node, side) : node;
    }

    private int find(int variable, int low, int high) {
        if (low == high) return low;
        int slot = slot(low, high);
        for (int node; (node = slots[slot]) != NONE; slot = (slot + 1) & -1 >>> shift) {
            if (get(node, LOW) == low && get(node, HIGH) == high) return node;
        }
        int node = free == NONE ? used++ : free;
        if (node == free) free = get(node, LOW);
        set(node, variable, refer(low), refer(high));
        data[FIELDS * node + REFERENCES] = 0;
        slots[slot] = node;
        nodesOf[variable][count[variable]++] = node;
        size++;
        return node;
    }

    private int slot(int low, int high) {
        return ((low * 0x9E3779B1 + high) * 0x85EBCA6B) >>> shift;
    }

    private int refer(int node) {
        data[FIELDS * node + REFERENCES]++;
        return node;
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
