package org.emucalc.mucalc.energy;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;

/**
 * Interned Pareto fronts: the credits of several energies. A front stands for the vectors at or above one of its own,
 * so the join is union and the meet intersection.
 */
public final class Fronts implements Energies {
    /** A front is its vectors end to end, in lexicographic order. */
    private final Interner fronts;

    private final Updates updates;
    private final ThreadLocal<VectorBuffer> buffers;
    private final long[] limits;
    private final boolean saturates;
    private final int dimensions;

    private Fronts(long[] limits, boolean saturates) {
        this(
                new Interner(),
                new Updates(limits.length),
                ThreadLocal.withInitial(() -> new VectorBuffer(limits.length)),
                limits,
                saturates);
        fronts.intern(new long[dimensions]);
    }

    private Fronts(
            Interner fronts, Updates updates, ThreadLocal<VectorBuffer> buffers, long[] limits, boolean saturates) {
        this.fronts = fronts;
        this.updates = updates;
        this.buffers = buffers;
        this.limits = limits;
        this.saturates = saturates;
        dimensions = limits.length;
    }

    /** Energies with capacities: a vector that exceeds one cannot be had. */
    public static Fronts bounded(List<Bound> bounds) {
        return new Fronts(bounds.stream().mapToLong(Bound::value).toArray(), false);
    }

    /** Unbounded declining energies, where a component at its ceiling stands for that much or more. */
    public static Fronts capped(long[] ceilings) {
        return new Fronts(ceilings.clone(), true);
    }

    /** The same fronts under the same names, with other capacities. */
    public Fronts within(List<Bound> bounds) {
        return new Fronts(
                fronts,
                updates,
                buffers,
                bounds.stream().mapToLong(Bound::value).toArray(),
                false);
    }

    public List<Bound> bounds() {
        return Arrays.stream(limits)
                .mapToObj(limit -> limit > Bound.MAX ? Bound.INFINITE : Bound.of(limit))
                .toList();
    }

    public Updates updates() {
        return updates;
    }

    /** The least vectors from which an update leads into a front. */
    public long undo(long update, long front) {
        long[] vectors = fronts.get(front);
        VectorBuffer before = emptyBuffer();
        for (int at = 0; at < vectors.length; at += dimensions) {
            int to = before.extend();
            updates.undo(update, vectors, at, before.data, to);
            boolean fits = true;
            for (int k = 0; k < dimensions; k++) {
                if (saturates) before.data[to + k] = Math.min(before.data[to + k], limits[k]);
                fits &= before.data[to + k] <= limits[k];
            }
            if (!fits) before.length = to;
        }
        return minimal(before);
    }

    @Override
    public long fit(long front) {
        return front == BOTTOM ? front : undo(0, front);
    }

    @Override
    public long join(long a, long b) {
        long[] own = packed(a);
        long[] others = packed(b);
        VectorBuffer union = emptyBuffer();
        for (int i = 0, j = 0; i < own.length || j < others.length; ) {
            if (j == others.length || (i < own.length && union.compare(own, i, others, j) <= 0)) {
                union.add(own, i);
                i += dimensions;
            } else {
                union.add(others, j);
                j += dimensions;
            }
        }
        return minimal(union);
    }

    @Override
    public long meet(long a, long b) {
        if (a == BOTTOM || b == BOTTOM) return BOTTOM;
        VectorBuffer suprema = suprema(fronts.get(a), fronts.get(b));
        return fronts.intern(suprema.data, suprema.length);
    }

    /** The meet of two {@link #packed} fronts. It gets no name, and so takes no memory for good. */
    public long[] meet(long[] a, long[] b) {
        if (a.length == 0 || b.length == 0) return LongArrays.EMPTY_ARRAY;
        VectorBuffer suprema = suprema(a, b);
        return Arrays.copyOf(suprema.data, suprema.length);
    }

    /** The name of a {@link #packed} front. */
    public long leaf(long[] packed) {
        return packed.length == 0 ? BOTTOM : fronts.intern(packed);
    }

    /** About how much memory the fronts with a name take. */
    public long bytes() {
        return fronts.bytes();
    }

    /** About how many steps on diagrams would take as long as the operations on named fronts since the last call. */
    public long takeWork() {
        return fronts.seen.sumThenReset() * (dimensions - 1) / 16;
    }

    /** Room to work out unions under these capacities. */
    public FrontUnion union() {
        return new FrontUnion(updates, limits);
    }

    /** The minimal suprema of two fronts that are not empty. */
    private VectorBuffer suprema(long[] a, long[] b) {
        VectorBuffer suprema = emptyBuffer();
        if (dimensions == 2) {
            addStairs(a, b, suprema);
        } else if (dimensions == 3) {
            suprema.addSweptSuprema(a, b);
        } else {
            addSuprema(a, b, suprema);
        }
        if (dimensions != 2) suprema.minimize();
        return suprema;
    }

    @Override
    public Credit credit(long front) {
        return new Credit(vectors(front).stream()
                .map(vector -> Arrays.stream(vector).boxed().toList())
                .toList());
    }

    @Override
    public long negate(long front) {
        throw new IllegalStateException("negation needs a single energy");
    }

    @Override
    public long leaf(Credit credit) {
        return leaf(credit.vectors().stream()
                .map(vector -> vector.stream().mapToLong(Long::longValue).toArray())
                .toList());
    }

    /** The front of the least of some vectors. */
    public long leaf(List<long[]> vectors) {
        VectorBuffer buffer = emptyBuffer();
        vectors.forEach(vector -> buffer.add(vector, 0));
        return minimal(buffer);
    }

    /** The vectors of a front, in lexicographic order. */
    public List<long[]> vectors(long front) {
        List<long[]> vectors = new ArrayList<>();
        long[] all = packed(front);
        for (int at = 0; at < all.length; at += dimensions) vectors.add(Arrays.copyOfRange(all, at, at + dimensions));
        return vectors;
    }

    /** The most that a vector of a front needs of one energy; 0 if there is none. */
    public long highest(long front, int energy) {
        long[] all = packed(front);
        long highest = 0;
        for (int at = energy; at < all.length; at += dimensions) highest = Math.max(highest, all[at]);
        return highest;
    }

    /** Two staircases meet in the higher of them, from where both have begun. */
    private static void addStairs(long[] a, long[] b, VectorBuffer suprema) {
        long[] stairs = LongArrays.grow(suprema.data, a.length + b.length, 0);
        int length = 0;
        long heightA = Long.MAX_VALUE;
        long heightB = Long.MAX_VALUE;
        long height = Long.MAX_VALUE;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            long x = i == a.length ? b[j] : j == b.length ? a[i] : Math.min(a[i], b[j]);
            if (i < a.length && a[i] == x) {
                heightA = a[i + 1];
                i += 2;
            }
            if (j < b.length && b[j] == x) {
                heightB = b[j + 1];
                j += 2;
            }
            if (Math.max(heightA, heightB) == height) continue;
            height = Math.max(heightA, heightB);
            stairs[length++] = x;
            stairs[length++] = height;
        }
        suprema.data = stairs;
        suprema.length = length;
    }

    /** A vector that suffices on both sides is below each supremum that it takes part in, so it stands for them all. */
    private void addSuprema(long[] a, long[] b, VectorBuffer suprema) {
        // The other vectors of b wait at the front of the buffer meanwhile.
        for (int j = 0; j < b.length; j += dimensions) {
            if (!suprema.covers(a, 0, a.length, b, j)) suprema.add(b, j);
        }
        int open = suprema.length;
        for (int j = 0; j < b.length; j += dimensions) {
            if (suprema.covers(a, 0, a.length, b, j)) suprema.add(b, j);
        }
        for (int i = 0; i < a.length; i += dimensions) {
            if (suprema.covers(b, 0, b.length, a, i)) {
                suprema.add(a, i);
            } else {
                for (int j = 0; j < open; j += dimensions) suprema.addSupremum(a, i, suprema.data, j);
            }
        }
        suprema.length -= open;
        System.arraycopy(suprema.data, open, suprema.data, 0, suprema.length);
    }

    /** The vectors of a front end to end, in lexicographic order. They must not be changed. */
    public long[] packed(long front) {
        return front == BOTTOM ? LongArrays.EMPTY_ARRAY : fronts.get(front);
    }

    private VectorBuffer emptyBuffer() {
        VectorBuffer buffer = buffers.get();
        buffer.length = 0;
        return buffer;
    }

    private long minimal(VectorBuffer vectors) {
        if (vectors.length == 0) return BOTTOM;
        vectors.minimize();
        return fronts.intern(vectors.data, vectors.length);
    }
}
