package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Nodes by a key, the least first. A node may be in it several times. */
final class NodeQueue {
    private long[] keys = new long[64];
    private int[] heap = new int[64];
    private int size;

    /** Many edges cost nothing, so the nodes that have the key of the last one taken bypass the heap. */
    private final IntArrayList ties = new IntArrayList();

    private long tieKey = -1;

    /** The key of the node that was last taken. */
    long key;

    boolean isEmpty() {
        return size == 0 && ties.isEmpty();
    }

    void add(int node, long its) {
        if (its == tieKey) {
            ties.push(node);
            return;
        }
        if (size == heap.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            heap = Arrays.copyOf(heap, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > its; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
            heap[at] = heap[(at - 1) / 2];
        }
        keys[at] = its;
        heap[at] = node;
    }

    int take() {
        if (!ties.isEmpty() && (size == 0 || keys[0] >= tieKey)) {
            key = tieKey;
            return ties.popInt();
        }
        int least = heap[0];
        key = keys[0];
        if (ties.isEmpty()) tieKey = key;
        long last = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) child++;
            if (keys[child] >= last) break;
            keys[at] = keys[child];
            heap[at] = heap[child];
            at = child;
        }
        keys[at] = last;
        heap[at] = heap[size];
        return least;
    }
}
