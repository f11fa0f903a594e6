package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.Limits;

/** Rudell's sifting, on bits: a bit's current and next variable travel as one block. */
final class Sifter {
    /** A bit turns back once the graph is this much larger than the best seen. */
    private static final double MAX_GROWTH = 1.2;

    /** Copying a graph is about this many times quicker, for each node, than a swap. */
    private static final int COPY_SPEED = 6;

    private final LevelGraph graph;
    private final Limits limits;
    private final BitSet[] interactions;

    /** The original position of the bit that now stands at each position. */
    private final int[] from;

    /** The graph as it was when the travelling bit set out, unless a bit has moved since the copy was made. */
    private final LevelGraph outset;

    private boolean isOutsetStale;
    private long visits;
    private int position;
    private int bestPosition;
    private int bestSize;

    Sifter(LevelGraph graph, int bits, Limits limits) {
        this.graph = graph;
        this.limits = limits;
        interactions = graph.interactions();
        from = IntStream.range(0, bits).toArray();
        outset = graph.copy();
    }

    /**
     * Sifts the bits, those with most nodes first, until about {@code effort} nodes have been visited in vain. Returns
     * the original position of the bit at each position.
     */
    int[] sift(long effort) {
        int[] sizes = Arrays.stream(from).map(this::sizeAt).toArray();
        int[] bits = from.clone();
        IntArrays.mergeSort(bits, (a, b) -> sizes[b] - sizes[a]);
        long left = effort;
        for (int bit : bits) {
            if (left <= 0 || sizes[bit] == 0) break;
            position = 0;
            while (from[position] != bit) position++;
            long visitsBefore = visits;
            int sizeBefore = graph.size();
            siftOne();
            if (graph.size() >= sizeBefore * 0.995) left -= visits - visitsBefore;
        }
        return from;
    }

    /** The work so far, in nodes visited. */
    long visits() {
        return visits;
    }

    private void siftOne() {
        int start = position;
        bestPosition = start;
        bestSize = graph.size();
        if (isOutsetStale) outset.become(graph);
        for (int direction : new int[] {-1, 1}) {
            long before = visits;
            explore(direction);
            boolean onward = direction > 0 && position - bestPosition < bestPosition - start;
            if (!onward) returnTo(start, visits - before);
        }
        while (position != bestPosition) step(Integer.signum(bestPosition - position));
        isOutsetStale = position != start;
    }

    private void returnTo(int start, long distance) {
        if (distance * COPY_SPEED < graph.size()) {
            while (position != start) step(Integer.signum(start - position));
            return;
        }
        graph.become(outset);
        visits += graph.size() / COPY_SPEED;
        while (position != start) {
            int before = position;
            position += Integer.signum(start - position);
            IntArrays.swap(from, before, position);
        }
    }

    /** Goes on while the nodes that can still vanish, those of the bit and of the ones ahead, might give a new best. */
    private void explore(int direction) {
        BitSet partners = interactions[from[position]];
        int ahead = 0;
        for (int at = position + direction; at >= 0 && at < from.length; at += direction) {
            if (partners.get(from[at])) ahead += sizeAt(at);
        }
        while (ahead > 0 && graph.size() - ahead - (direction < 0 ? sizeAt(position) : 0) < bestSize) {
            if (partners.get(from[position + direction])) ahead -= sizeAt(position + direction);
            step(direction);
            if (graph.size() > bestSize * MAX_GROWTH) return;
            if (graph.size() < bestSize) {
                bestSize = graph.size();
                bestPosition = position;
            }
        }
    }

    private void step(int direction) {
        int upper = direction > 0 ? position++ : --position;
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
