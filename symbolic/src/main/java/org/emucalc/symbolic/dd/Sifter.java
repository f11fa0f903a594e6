package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.Limits;

/** Rudell's sifting, on bits: a bit's current and next variable travel as one block. */
final class Sifter {
    /** A bit turns back once the graph is this much larger than the best seen. */
    private static final double MAX_GROWTH = 1.2;

    private final LevelGraph graph;
    private final Limits limits;

    /** The original position of the bit that now stands at each position. */
    private final int[] from;

    private long effort;
    private int position;
    private int bestPosition;
    private int bestSize;

    /** Prepares a run that stops after visiting about {@code effort} nodes. */
    Sifter(LevelGraph graph, int bits, long effort, Limits limits) {
        this.graph = graph;
        this.effort = effort;
        this.limits = limits;
        from = IntStream.range(0, bits).toArray();
    }

    /** Sifts the bits, those with most nodes first; returns the original position of the bit at each position. */
    int[] sift() {
        int[] sizes = Arrays.stream(from).map(this::sizeAt).toArray();
        int[] bits = from.clone();
        IntArrays.mergeSort(bits, (a, b) -> sizes[b] - sizes[a]);
        for (int bit : bits) {
            if (effort <= 0 || sizes[bit] == 0) break;
            position = 0;
            while (from[position] != bit) position++;
            long effortBefore = effort;
            int sizeBefore = graph.size();
            siftOne();
            // Work that pays is not counted.
            if (graph.size() < sizeBefore * 0.995) effort = effortBefore;
        }
        return from;
    }

    private void siftOne() {
        int start = position;
        bestPosition = start;
        bestSize = graph.size();
        int nearerEnd = 2 * start < from.length ? 0 : from.length - 1;
        explore(nearerEnd);
        while (position != start) stepTowards(start);
        explore(from.length - 1 - nearerEnd);
        while (position != bestPosition) stepTowards(bestPosition);
    }

    private void explore(int end) {
        while (position != end && effort > 0) {
            stepTowards(end);
            if (graph.size() > bestSize * MAX_GROWTH) return;
            if (graph.size() < bestSize) {
                bestSize = graph.size();
                bestPosition = position;
            }
        }
    }

    private void stepTowards(int target) {
        limits.check();
        int upper = target > position ? position++ : --position;
        effort -= 2L * (sizeAt(upper) + sizeAt(upper + 1)) + 4;
        graph.swap(2 * upper + 1);
        graph.swap(2 * upper);
        graph.swap(2 * upper + 2);
        graph.swap(2 * upper + 1);
        IntArrays.swap(from, upper, upper + 1);
    }

    private int sizeAt(int at) {
        return graph.sizeAt(2 * at) + graph.sizeAt(2 * at + 1);
    }
}
