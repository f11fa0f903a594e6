package org.emucalc.mucalc.energy;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** The minimal points of the plane among those added so far, with y ascending and so z descending. */
final class Stairs {
    long[] ys = new long[16];
    long[] zs = new long[16];
    int size;

    /** Adds a point, unless one that is there is at most it. Says whether it did. */
    boolean add(long y, long z) {
        int last = lastAtMost(y);
        if (last >= 0 && zs[last] <= z) return false;
        int from = last >= 0 && ys[last] == y ? last : last + 1;
        int to = from;
        while (to < size && zs[to] >= z) to++;
        ys = LongArrays.grow(ys, size + 1);
        zs = LongArrays.grow(zs, size + 1);
        System.arraycopy(ys, to, ys, from + 1, size - to);
        System.arraycopy(zs, to, zs, from + 1, size - to);
        size += from + 1 - to;
        ys[from] = y;
        zs[from] = z;
        return true;
    }

    /** The last point whose y is at most this one, or -1. */
    int lastAtMost(long y) {
        int found = Arrays.binarySearch(ys, 0, size, y);
        return found >= 0 ? found : -found - 2;
    }
}
