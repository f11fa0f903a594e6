package org.emucalc.symbolic.dd.sifting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.Limits;

/** Sifting [Rudell93], on bits: a bit's current and next variable travel as one block. */
public final class Sifter {
    /** A bit turns back once the graph is this much larger than the best seen. */
    private static final double MAX_GROWTH = 1.2;

    /** Copying a graph is about this many times quicker, for each node, than a swap. */
    private static final int COPY_SPEED = 6;

    private final LevelGraph graph;
    private final Limits limits;
    private final BitSet[] interactions;

    /** The original position of the bit that now stands at each position. */
    private final int[] from;

    /** The graph as it was when the travelling block set out, unless one has moved since the copy was made. */
    private final LevelGraph outset;

    /** The bits that share a diagram with one of the travelling block. */
    private final BitSet partners = new BitSet();

    private int width;
    private boolean isOutsetStale;
    private long visits;
    private int position;
    private int bestPosition;
    private int bestSize;

    public Sifter(LevelGraph graph, int bits, Limits limits) {
        this.graph = graph;
        this.limits = limits;
        interactions = graph.interactions();
        from = IntStream.range(0, bits).toArray();
        outset = graph.copy();
    }

    /**
     * Sifts blocks of {@code bits} neighbours, those with most nodes first, until about {@code effort} nodes have been
     * visited in vain. Bits that belong together hold each other in place, and can only move as a block.
     */
    public void sift(int bits, long effort) {
        width = bits;
        int[] sizes = new int[from.length];
        for (int at = 0; at < from.length; at++) sizes[from[at]] = sizeAt(at);
        int[] heads = from.clone();
        IntArrays.mergeSort(heads, (a, b) -> sizes[b] - sizes[a]);
        BitSet travelled = new BitSet();
        long left = effort;
        for (int head : heads) {
            if (left <= 0 || sizes[head] == 0 || width >= from.length) break;
            if (travelled.get(head)) continue;
            position = 0;
            while (from[position] != head) position++;
            position = Math.max(0, Math.min(position - width / 2, from.length - width));
            partners.clear();
            for (int at = position; at < position + width; at++) {
                travelled.set(from[at]);
                partners.or(interactions[from[at]]);
            }
            long visitsBefore = visits;
            int sizeBefore = graph.size();
            siftOne();
            if (graph.size() >= sizeBefore * 0.995) left -= visits - visitsBefore;
        }
    }

    /** The original position of the bit at each position. */
    public int[] order() {
        return from;
    }

    /** The work so far, in nodes visited. */
    public long visits() {
        return visits;
    }

    private void siftOne() {
        int start = position;
        int[] order = from.clone();
        bestPosition = start;
        bestSize = graph.size();
        if (isOutsetStale) outset.become(graph);
        for (int direction : new int[] {-1, 1}) {
            long before = visits;
            explore(direction);
            boolean onward = direction > 0 && position - bestPosition < bestPosition - start;
            if (!onward && (visits - before) * COPY_SPEED >= graph.size()) {
                graph.become(outset);
                visits += graph.size() / COPY_SPEED;
                System.arraycopy(order, 0, from, 0, from.length);
                position = start;
            }
            moveTo(direction < 0 ? start : bestPosition);
        }
        isOutsetStale = position != start;
    }

    /** Goes on while the nodes that can still vanish might give a new best. */
    private void explore(int direction) {
        int ahead = 0;
        for (int at = neighbour(direction); at >= 0 && at < from.length; at += direction) {
            if (partners.get(from[at])) ahead += sizeAt(at);
        }
        while (ahead > 0 && graph.size() - ahead - blockSize() < bestSize) {
            if (partners.get(from[neighbour(direction)])) ahead -= sizeAt(neighbour(direction));
            moveTo(position + direction);
            if (graph.size() > bestSize * MAX_GROWTH) return;
            if (graph.size() < bestSize) {
                bestSize = graph.size();
                bestPosition = position;
            }
        }
    }

    private int neighbour(int direction) {
        return direction < 0 ? position - 1 : position + width;
    }

    private int blockSize() {
        int size = 0;
        for (int at = position; at < position + width; at++) size += sizeAt(at);
        return size;
    }

    private void moveTo(int target) {
        for (; position < target; position++) {
            for (int upper = position + width - 1; upper >= position; upper--) exchange(upper);
        }
        for (; position > target; position--) {
            for (int upper = position - 1; upper < position + width - 1; upper++) exchange(upper);
        }
    }

    private void exchange(int upper) {
        boolean interact = interactions[from[upper]].get(from[upper + 1]);
        if (interact) limits.check();
        visits += 1L
                + graph.swap(2 * upper + 1, interact)
                + graph.swap(2 * upper, interact)
                + graph.swap(2 * upper + 2, interact)
                + graph.swap(2 * upper + 1, interact);
        IntArrays.swap(from, upper, upper + 1);
    }

    private int sizeAt(int at) {
        return graph.sizeAt(2 * at) + graph.sizeAt(2 * at + 1);
    }
}
