package org.emucalc.mucalc.energy;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/**
 * Interned updates of an energy vector. An update takes e to e′ with e′ₖ = min(eₖ, the energies that cap k) + weightₖ.
 * Number 0 changes nothing.
 */
public final class Updates {
    /** An update is its weights, then for each energy the bit set of those that cap it. */
    private final Interner updates = new Interner();

    private final int dimensions;

    Updates(int dimensions) {
        this.dimensions = dimensions;
        updates.intern(new long[2 * dimensions]);
    }

    public long weight(int energy, long amount) {
        long[] update = new long[2 * dimensions];
        update[energy] = amount;
        return updates.intern(update);
    }

    public long cap(int energy, int by) {
        long[] update = new long[2 * dimensions];
        if (energy != by) update[dimensions + energy] = 1L << by;
        return updates.intern(update);
    }

    /** The update with these weights and then, for each energy, the bit set of those that cap it. */
    public long of(long[] weightsAndCaps) {
        return updates.intern(weightsAndCaps);
    }

    /** The weights, and then the caps, as {@link #of} takes them. They must not be changed. */
    public long[] parts(long update) {
        return updates.get(update);
    }

    /** Whether one update leaves no energy higher than another does. */
    public boolean isAtMost(long a, long b) {
        long[] worse = updates.get(a);
        long[] better = updates.get(b);
        for (int k = 0; k < dimensions; k++) {
            if (worse[k] > better[k] || (better[dimensions + k] & ~worse[dimensions + k]) != 0) return false;
        }
        return true;
    }

    /** The update with the weights and the caps of both. */
    public long plus(long a, long b) {
        long[] sum = updates.get(a).clone();
        long[] other = updates.get(b);
        for (int k = 0; k < dimensions; k++) {
            sum[k] += other[k];
            sum[dimensions + k] |= other[dimensions + k];
        }
        return updates.intern(sum);
    }

    /** For two updates without caps: the greater weight for each energy. */
    public long best(long a, long b) {
        return combined(a, b, Math::max);
    }

    /** For two updates without caps: the difference. */
    public long minus(long a, long b) {
        return combined(a, b, Math::subtractExact);
    }

    private long combined(long a, long b, LongBinaryOperator weights) {
        long[] update = new long[2 * dimensions];
        for (int k = 0; k < dimensions; k++) update[k] = weights.applyAsLong(updates.get(a)[k], updates.get(b)[k]);
        return updates.intern(update);
    }

    /** The largest absolute weight of an update. */
    public long magnitude(long update) {
        return Arrays.stream(updates.get(update), 0, dimensions)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    public boolean caps(long update, int energy) {
        return updates.get(update)[dimensions + energy] != 0;
    }

    /** The lower adjoint: puts at {@code least[to]} the least vector that the update takes to {@code from[at]} or above. */
    void undo(long number, long[] from, int at, long[] least, int to) {
        long[] update = updates.get(number);
        Arrays.fill(least, to, to + dimensions, 0);
        for (int k = 0; k < dimensions; k++) {
            long needed = Levels.pay(-update[k], from[at + k]);
            for (long read = update[dimensions + k] | 1L << k; read != 0; read &= read - 1) {
                int j = to + Long.numberOfTrailingZeros(read);
                least[j] = Math.max(least[j], needed);
            }
        }
    }
}
