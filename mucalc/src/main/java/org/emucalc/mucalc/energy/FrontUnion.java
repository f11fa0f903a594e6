package org.emucalc.mucalc.energy;

import java.util.Arrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
/** Gathers the least vectors from which one of several updates leads into its front. Fronts are packed, and get no name. */
public final class FrontUnion {
    private final Updates updates;
    private final long[] limits;
    private final int dimensions;
    private final VectorBuffer least;
    private long[] spare = new long[0];

    /** Where the vector stands that last covered another. Neighbours in a front tend to be covered by the same. */
    private int lastCover;

    FrontUnion(Updates updates, long[] limits) {
        this.updates = updates;
        this.limits = limits;
        dimensions = limits.length;
        least = new VectorBuffer(dimensions);
    }

    /** Starts again, with the vectors of a front. */
    public void start(long[] front) {
        least.data = LongArrays.grow(least.data, front.length, 0);
        System.arraycopy(front, 0, least.data, 0, front.length);
        least.length = front.length;
    }

    public void add(long update, long[] front) {
        long[] parts = updates.parts(update);
        if (dimensions == 2 && parts[2] == 0 && parts[3] == 0) {
            merge(-parts[0], -parts[1], front);
            return;
        }
        for (int at = 0; at < front.length; at += dimensions) {
            int to = least.extend();
            updates.undo(update, front, at, least.data, to);
            least.length = to;
            if (fits(to) && !isCovered(to)) insert(to);
        }
        if (dimensions == 2) least.minimize();
    }

    public long[] result() {
        if (dimensions > 2) least.sort();
        return Arrays.copyOf(least.data, least.length);
    }

    /** Two staircases merge in one pass, since an update without caps keeps their order. */
    private void merge(long costX, long costY, long[] front) {
        long[] own = least.data;
        long[] merged = LongArrays.grow(spare, least.length + front.length, 0);
        int length = 0;
        for (int i = 0, j = 0; i < least.length || j < front.length; ) {
            long x = j < front.length ? Levels.pay(costX, front[j]) : Long.MAX_VALUE;
            long y;
            if (i < least.length && own[i] <= x) {
                x = own[i];
                y = own[i + 1];
                i += 2;
            } else {
                y = Levels.pay(costY, front[j + 1]);
                j += 2;
            }
            if (x > limits[0] || y > limits[1] || (length > 0 && merged[length - 1] <= y)) continue;
            if (length > 0 && merged[length - 2] == x) length -= 2;
            merged[length++] = x;
            merged[length++] = y;
        }
        spare = own;
        least.data = merged;
        least.length = length;
    }

    private boolean fits(int at) {
        for (int k = 0; k < dimensions; k++) {
            if (least.data[at + k] > limits[k]) return false;
        }
        return true;
    }

    private boolean isCovered(int at) {
        if (lastCover < least.length && isAtMost(lastCover, at)) return true;
        for (int i = 0; i < least.length; i += dimensions) {
            if (isAtMost(i, at)) {
                lastCover = i;
                return true;
            }
        }
        return false;
    }

    /** Adds the vector that stands just behind the others, and drops those that it covers. */
    private void insert(int at) {
        int kept = 0;
        for (int i = 0; i <= at; i += dimensions) {
            if (i < at && isAtMost(at, i)) continue;
            if (kept < i) System.arraycopy(least.data, i, least.data, kept, dimensions);
            kept += dimensions;
        }
        least.length = kept;
    }

    private boolean isAtMost(int a, int b) {
        long[] data = least.data;
        for (int k = 0; k < dimensions; k++) {
            if (data[a + k] > data[b + k]) return false;
        }
        return true;
    }
}
