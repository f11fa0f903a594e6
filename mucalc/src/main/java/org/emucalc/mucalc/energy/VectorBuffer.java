package org.emucalc.mucalc.energy;

import static it.unimi.dsi.fastutil.Arrays.quickSort;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** One thread's room to gather vectors, end to end, and to cut them down to a front. It allocates only to grow. */
final class VectorBuffer implements IntComparator, Swapper {
    private final int dimensions;
    private final Stairs own = new Stairs();
    private final Stairs others = new Stairs();
    long[] data = new long[64];
    int length;

    VectorBuffer(int dimensions) {
        this.dimensions = dimensions;
    }

    /** Makes room for one more vector, and says where it is. */
    int extend() {
        if (length + dimensions > data.length) data = Arrays.copyOf(data, 2 * (length + dimensions));
        length += dimensions;
        return length - dimensions;
    }

    void add(long[] from, int at) {
        int to = extend();
        System.arraycopy(from, at, data, to, dimensions);
    }

    void addSupremum(long[] a, int i, long[] b, int j) {
        int to = extend();
        for (int k = 0; k < dimensions; k++) data[to + k] = Math.max(a[i + k], b[j + k]);
    }

    /** Adds the suprema that can be minimal of two fronts of three energies, by a sweep along the first. */
    void addSweptSuprema(long[] a, long[] b) {
        own.size = 0;
        others.size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            if (j == b.length || (i < a.length && a[i] <= b[j])) {
                raise(a, i, own, others);
                i += 3;
            } else {
                raise(b, j, others, own);
                j += 3;
            }
        }
    }

    /** Of the other front's points so far, only those between the vector's y and its z give minimal suprema. */
    private void raise(long[] front, int at, Stairs passed, Stairs opposite) {
        passed.add(front[at + 1], front[at + 2]);
        for (int p = Math.max(0, opposite.lastAtMost(front[at + 1])); p < opposite.size; p++) {
            int to = extend();
            data[to] = front[at];
            data[to + 1] = Math.max(front[at + 1], opposite.ys[p]);
            data[to + 2] = Math.max(front[at + 2], opposite.zs[p]);
            if (opposite.zs[p] <= front[at + 2]) return;
        }
    }

    /** Keeps the minimal vectors, in lexicographic order. */
    void minimize() {
        int count = length / dimensions;
        int sorted = 1;
        while (sorted < count && compare(sorted - 1, sorted) <= 0) sorted++;
        if (sorted < count) quickSort(0, count, this, this);

        // In this order a vector can be dominated only by one before it.
        int kept = 0;
        own.size = 0;
        for (int at = 0; at < length; at += dimensions) {
            // With two energies, the last one kept has the least second component.
            boolean dominated = dimensions == 3
                    ? !own.add(data[at + 1], data[at + 2])
                    : covers(data, dimensions == 2 ? Math.max(0, kept - 2) : 0, kept, data, at);
            if (dominated) continue;
            System.arraycopy(data, at, data, kept, dimensions);
            kept += dimensions;
        }
        length = kept;
    }

    /** Whether some vector of {@code front[from..to)} is at most the one at {@code vectors[at]}. */
    boolean covers(long[] front, int from, int to, long[] vectors, int at) {
        for (int i = to - dimensions; i >= from; i -= dimensions) {
            int k = 0;
            while (k < dimensions && front[i + k] <= vectors[at + k]) k++;
            if (k == dimensions) return true;
        }
        return false;
    }

    /** Compares two vectors lexicographically. */
    int compare(long[] a, int i, long[] b, int j) {
        for (int k = 0; k < dimensions; k++) {
            if (a[i + k] != b[j + k]) return Long.compare(a[i + k], b[j + k]);
        }
        return 0;
    }

    @Override
    public int compare(int first, int second) {
        return compare(data, first * dimensions, data, second * dimensions);
    }

    @Override
    public void swap(int first, int second) {
        for (int k = 0; k < dimensions; k++) LongArrays.swap(data, first * dimensions + k, second * dimensions + k);
    }
}
