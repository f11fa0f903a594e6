package org.emucalc.mucalc.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;

/**
 * Interned Pareto fronts: the credits of several energies. A front stands for the vectors at or above one of its own,
 * so the join is union and the meet intersection.
 */
public final class Fronts implements Energies {
    /** A front is its vectors end to end, in lexicographic order. */
    private final Interner fronts = new Interner();

    private final long[] limits;
    private final boolean saturates;
    private final int dimensions;
    private final Updates updates;

    private Fronts(long[] limits, boolean saturates) {
        this.limits = limits;
        this.saturates = saturates;
        dimensions = limits.length;
        updates = new Updates(dimensions);
        fronts.intern(new long[dimensions]);
    }

    /** Energies with capacities: a vector that exceeds one cannot be had. */
    public static Fronts bounded(List<Bound> bounds) {
        return new Fronts(bounds.stream().mapToLong(Bound::value).toArray(), false);
    }

    /** Unbounded declining energies, where a component at its ceiling stands for that much or more. */
    public static Fronts capped(long[] ceilings) {
        return new Fronts(ceilings.clone(), true);
    }

    public Updates updates() {
        return updates;
    }

    /** The least vectors from which an update leads into a front. */
    public long undo(long update, long front) {
        long[] vectors = fronts.get(front);
        List<long[]> before = new ArrayList<>();
        for (int at = 0; at < vectors.length; at += dimensions) {
            long[] vector = updates.undo(update, vectors, at);
            if (saturates) Arrays.setAll(vector, k -> Math.min(vector[k], limits[k]));
            if (isAtMost(vector, limits)) before.add(vector);
        }
        return minimal(before);
    }

    /** As {@link #undo}, for an update that only costs, and with no regard for the bounds. */
    public long raise(long update, long front) {
        long[] vectors = fronts.get(front);
        long[] raised = new long[vectors.length];
        for (int at = 0; at < vectors.length; at += dimensions) {
            System.arraycopy(updates.undo(update, vectors, at), 0, raised, at, dimensions);
        }
        return fronts.intern(raised);
    }

    @Override
    public long join(long a, long b) {
        List<long[]> union = vectors(a);
        union.addAll(vectors(b));
        return minimal(union);
    }

    @Override
    public long meet(long a, long b) {
        List<long[]> suprema = new ArrayList<>();
        List<long[]> own = vectors(a);
        List<long[]> others = vectors(b);
        // A vector that suffices on both sides is below each supremum that it takes part in.
        own.stream().filter(x -> isDominated(x, others)).forEach(suprema::add);
        others.stream().filter(y -> isDominated(y, own)).forEach(suprema::add);
        Set<long[]> settled = Collections.newSetFromMap(new IdentityHashMap<>());
        settled.addAll(suprema);
        own.removeAll(settled);
        others.removeAll(settled);
        for (long[] x : own) {
            for (long[] y : others) {
                long[] supremum = new long[dimensions];
                Arrays.setAll(supremum, k -> Math.max(x[k], y[k]));
                suprema.add(supremum);
            }
        }
        return minimal(suprema);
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
        return minimal(credit.vectors().stream()
                .map(vector -> vector.stream().mapToLong(Long::longValue).toArray())
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    /** The vectors of a front, in lexicographic order. */
    public List<long[]> vectors(long front) {
        List<long[]> vectors = new ArrayList<>();
        if (front == BOTTOM) return vectors;
        long[] all = fronts.get(front);
        for (int at = 0; at < all.length; at += dimensions) vectors.add(Arrays.copyOfRange(all, at, at + dimensions));
        return vectors;
    }

    private long minimal(List<long[]> vectors) {
        if (vectors.isEmpty()) return BOTTOM;
        // In this order a vector can be dominated only by one before it.
        vectors.sort(Arrays::compare);
        List<long[]> kept = new ArrayList<>();
        for (long[] vector : vectors) {
            // With two energies, the last one kept has the least second component.
            List<long[]> rivals =
                    dimensions == 2 && !kept.isEmpty() ? kept.subList(kept.size() - 1, kept.size()) : kept;
            if (!isDominated(vector, rivals)) kept.add(vector);
        }
        long[] all = new long[kept.size() * dimensions];
        for (int i = 0; i < kept.size(); i++) System.arraycopy(kept.get(i), 0, all, i * dimensions, dimensions);
        return fronts.intern(all);
    }

    private static boolean isDominated(long[] vector, List<long[]> others) {
        for (int i = others.size() - 1; i >= 0; i--) {
            if (isAtMost(others.get(i), vector)) return true;
        }
        return false;
    }

    private static boolean isAtMost(long[] a, long[] b) {
        for (int k = 0; k < a.length; k++) {
            if (a[k] > b[k]) return false;
        }
        return true;
    }
}
