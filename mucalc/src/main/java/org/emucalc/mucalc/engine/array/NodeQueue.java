package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** Nodes by a key that is not negative, the least first. A node may be in it several times. */
final class NodeQueue {
    /** Each key below this has a list of its own, which is much quicker than a heap. */
    private static final int BUCKETS = 4096;

    /** The latest entry of each bucket, and for each entry its node and the one before it. Entry 0 is none. */
    private final int[] latest = new int[BUCKETS];

    private int[] nodes = new int[64];
    private int[] earlier = new int[64];
    private int entries = 1;
    private int free;

    /** A bit for each bucket that has an entry, and one for each word of those that is not 0. */
    private final long[] occupied = new long[BUCKETS / Long.SIZE];

    private long occupiedWords;

    private long[] keys = new long[16];
    private int[] heap = new int[16];
    private int size;

    /** The key of the node that was last taken. */
    long key;

    boolean isEmpty() {
        return occupiedWords == 0 && size == 0;
    }

    void add(int node, long its) {
        if (its >= BUCKETS) {
            addToHeap(node, its);
            return;
        }
        int entry = free != 0 ? free : newEntry();
        free = earlier[entry];
        int bucket = (int) its;
        nodes[entry] = node;
        earlier[entry] = latest[bucket];
        latest[bucket] = entry;
        occupied[bucket / Long.SIZE] |= 1L << bucket;
        occupiedWords |= 1L << (bucket / Long.SIZE);
    }

    int take() {
        if (occupiedWords == 0) return takeFromHeap();
        int word = Long.numberOfTrailingZeros(occupiedWords);
        int bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        int entry = latest[bucket];
        latest[bucket] = earlier[entry];
        if (latest[bucket] == 0) occupied[word] &= ~(1L << bucket);
        if (occupied[word] == 0) occupiedWords &= ~(1L << word);
        earlier[entry] = free;
        free = entry;
        key = bucket;
        return nodes[entry];
    }

    private int newEntry() {
        nodes = IntArrays.grow(nodes, entries + 1);
        earlier = IntArrays.grow(earlier, entries + 1);
        return entries++;
    }

    private void addToHeap(int node, long its) {
        keys = LongArrays.grow(keys, size + 1);
        heap = IntArrays.grow(heap, size + 1);
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > its; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
            heap[at] = heap[(at - 1) / 2];
        }
        keys[at] = its;
        heap[at] = node;
    }

    private int takeFromHeap() {
        int least = heap[0];
        key = keys[0];
        long last = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int lower = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
            if (keys[lower] >= last) break;
            keys[at] = keys[lower];
            heap[at] = heap[lower];
            at = lower;
        }
        keys[at] = last;
        heap[at] = heap[size];
        return least;
    }
}
