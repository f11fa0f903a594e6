package org.emucalc.symbolic.dd.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The nodes and their unique table.
 *
 * <p>Node n is {@code nodes[3n..3n+2]}: level, low, high. A leaf has level {@link #LEAF} and keeps its value in the
 * other two. A slot of the open-addressed table holds a node in its low bits and part of the node's hash above them,
 * so that a probe seldom reads a node other than the one it looks for.
 *
 * <p>Any number of threads may read and {@link #find} at once, each with its own {@link Allocator}. Everything else
 * needs the table to itself.
 */
public final class NodeTable {
    public static final int BOTTOM = 0;
    public static final int TOP = 1;
    public static final int EXCUSED = 2;
    public static final int RESERVED = 3;

    /** The values of those three leaves. */
    public static final long BOTTOM_VALUE = Long.MAX_VALUE;

    public static final long TOP_VALUE = 0;
    public static final long EXCUSED_VALUE = Long.MIN_VALUE;

    /** Odd, so that priming a level leaves it alone. */
    public static final int LEAF = Integer.MAX_VALUE;

    public static final int BYTES_PER_NODE = 20;
    public static final int MAX_CAPACITY = 1 << 29;

    private static final int HOLE = -1;
    public static final int CHUNK = 256;
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(int[].class);

    /** For the client's thread to mark nodes in. It is left empty. */
    final BitSet scratch = new BitSet();

    private final AtomicInteger claimed = new AtomicInteger(RESERVED);
    private int[] nodes;
    private int[] slots;

    /** One thread's run of unused nodes. */
    public final class Allocator {
        /** The run's next node and its end stand in mid-array, on a cache line that no other thread reads. */
        private static final int NEXT = 32;

        private static final int END = NEXT + 1;

        private final int[] run = new int[2 * NEXT];

        private int peek() {
            if (run[NEXT] == run[END]) refill();
            return run[NEXT];
        }

        private int take() {
            return run[NEXT]++;
        }

        private void refill() {
            int start;
            do {
                start = claimed.get();
                if (start > capacity() - CHUNK) throw new Restart(Restart.Reason.TABLE_FULL);
            } while (!claimed.compareAndSet(start, start + CHUNK));
            run[NEXT] = start;
            run[END] = start + CHUNK;
        }

        /** Gives up the rest of the run. Must precede any rearrangement of the table. */
        public void release() {
            while (run[NEXT] < run[END]) nodes[3 * take()] = HOLE;
        }
    }

    public NodeTable(int capacity) {
        nodes = new int[3 * capacity];
        slots = new int[2 * capacity];
        write(BOTTOM, LEAF, (int) BOTTOM_VALUE, (int) (BOTTOM_VALUE >> 32));
        write(TOP, LEAF, (int) TOP_VALUE, (int) (TOP_VALUE >> 32));
        write(EXCUSED, LEAF, (int) EXCUSED_VALUE, (int) (EXCUSED_VALUE >> 32));
    }

    public int capacity() {
        return slots.length >> 1;
    }

    /** How many nodes are taken, live or not. */
    public int size() {
        return claimed.get();
    }

    public int level(int node) {
        return nodes[3 * node];
    }

    public int low(int node) {
        return nodes[3 * node + 1];
    }

    public int high(int node) {
        return nodes[3 * node + 2];
    }

    /** What is left of a node once the variable on a level, its own or an earlier one, is 0 or 1. */
    public int cofactor(int node, int level, int value) {
        return level(node) == level ? nodes[3 * node + 1 + value] : node;
    }

    public boolean isLeaf(int node) {
        return level(node) == LEAF;
    }

    public long value(int leaf) {
        return (long) high(leaf) << 32 | Integer.toUnsignedLong(low(leaf));
    }

    public int leaf(long value, Allocator allocator) {
        if (value == TOP_VALUE) return TOP;
        if (value == BOTTOM_VALUE) return BOTTOM;
        if (value == EXCUSED_VALUE) return EXCUSED;
        return find(LEAF, (int) value, (int) (value >> 32), allocator);
    }

    /** The one node with these fields, created if need be. */
    public int find(int level, int low, int high, Allocator allocator) {
        int[] table = slots;
        int mask = table.length - 1;
        int nodeMask = mask >> 1;
        long hash = hash(level, low, high);
        int tag = (int) hash & ~nodeMask;
        for (int i = (int) (hash >>> 32) & mask; ; i = (i + 1) & mask) {
            int slot = (int) SLOT.getAcquire(table, i);
            if (slot == 0) {
                int fresh = allocator.peek();
                write(fresh, level, low, high);
                slot = (int) SLOT.compareAndExchange(table, i, 0, tag | fresh);
                if (slot == 0) return allocator.take();
            }
            int node = slot ^ tag;
            if ((node & ~nodeMask) == 0 && low(node) == low && high(node) == high && level(node) == level) return node;
        }
    }

    /** Every node keeps its number. */
    public void grow(int capacity) {
        int[] moreNodes = Arrays.copyOf(nodes, 3 * capacity);
        slots = new int[2 * capacity];
        nodes = moreNodes;
        rehash();
    }

    /** Drops all nodes but the reserved ones. */
    public void clear() {
        claimed.set(RESERVED);
        Arrays.fill(slots, 0);
    }

    /** Drops the nodes that no root reaches and slides the others together; returns their new numbers. */
    public Survivors compact(int[] roots) {
        Survivors survivors = new Survivors(mark(roots));
        int kept = RESERVED;
        for (int node = survivors.next(RESERVED); node >= 0; node = survivors.next(node + 1)) {
            if (isLeaf(node)) {
                write(kept++, LEAF, low(node), high(node));
            } else {
                write(kept++, level(node), survivors.rank(low(node)), survivors.rank(high(node)));
            }
        }
        clear();
        claimed.set(kept);
        rehash();
        return survivors;
    }

    /** How many nodes the roots reach. Other threads may go on adding nodes meanwhile. */
    public int reached(int[]... roots) {
        int count = 0;
        for (long word : mark(roots)) count += Long.bitCount(word);
        return count;
    }

    private long[] mark(int[]... roots) {
        long[] marks = new long[(size() >> 6) + 1];
        marks[0] = (1L << RESERVED) - 1;
        IntArrayList pending = new IntArrayList();
        for (int[] some : roots) pending.addElements(pending.size(), some);
        while (!pending.isEmpty()) {
            for (int node = pending.popInt(); (marks[node >> 6] & 1L << node) == 0; node = low(node)) {
                marks[node >> 6] |= 1L << node;
                if (isLeaf(node)) break;
                pending.push(high(node));
            }
        }
        return marks;
    }

    private void rehash() {
        int mask = slots.length - 1;
        for (int node = RESERVED, size = size(); node < size; node++) {
            if (level(node) == HOLE) continue;
            long hash = hash(level(node), low(node), high(node));
            int i = (int) (hash >>> 32) & mask;
            while (slots[i] != 0) i = (i + 1) & mask;
            slots[i] = ((int) hash & ~(mask >> 1)) | node;
        }
    }

    private void write(int node, int level, int low, int high) {
        nodes[3 * node] = level;
        nodes[3 * node + 1] = low;
        nodes[3 * node + 2] = high;
    }

    static long hash(int a, int b, int c) {
        long hash = ((long) b << 32 | Integer.toUnsignedLong(c)) * 0x9E3779B97F4A7C15L + a;
        return (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    }
}
