package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.limit.Limits;

/**
 * The greatest simulation on a listed system, as a bit matrix: row p holds the states that simulate p. It answers for
 * all pairs what a pair game answers for one budget, at one bit a pair.
 */
final class Simulation {
    /** What a simulating state must match besides steps. */
    enum Variant {
        STRONG,
        WEAK,
        /** Weak, and a stable state is matched by a stable one. */
        STABLE,
        /** Weak, and a step is matched from a state that still simulates its source. */
        ETA
    }

    /** A row is followed over a share of the transitions, many at a time. */
    private static final int TRANSITIONS_PER_UNIT = 512;

    private final Lts lts;
    private final Lts reversed;
    private final Variant variant;
    private final BitSet[] rows;
    private final int[] sizes;
    private final BitSet stable = new BitSet();
    private final int[] place;

    /** The rows, by their places, whose change has yet to reach their predecessors. */
    private final BitSet stale = new BitSet();

    /** The greatest simulation within {@code rows}, which it takes over. */
    Simulation(Lts lts, Lts reversed, Variant variant, BitSet[] rows, Limits limits) {
        this.lts = lts;
        this.reversed = reversed;
        this.variant = variant;
        this.rows = rows;
        sizes = Arrays.stream(rows).mapToInt(BitSet::cardinality).toArray();
        for (int s = 0; s < lts.states(); s++) stable.set(s, lts.isStable(s));
        stale.set(0, lts.states());
        int[] order = successorsFirst(lts);
        place = new int[order.length];
        for (int i = 0; i < order.length; i++) place[order[i]] = i;
        for (int i = 0; i >= 0; i = stale.nextSetBit(stale.length() > i ? i : 0)) {
            limits.check();
            limits.spend(1 + lts.transitions() / TRANSITIONS_PER_UNIT);
            stale.clear(i);
            int p = order[i];
            if (variant == Variant.STABLE && stable.get(p)) restrict(p, silentlyBefore(intersection(stable, rows[p])));
            restrictPredecessors(p);
        }
    }

    boolean relates(int p, int q) {
        return rows[p].get(q);
    }

    /** Removes from other rows what is not in this relation. */
    void intersect(BitSet[] others) {
        for (int p = 0; p < rows.length; p++) others[p].and(rows[p]);
    }

    /** The rows of the converse relation. */
    BitSet[] converse() {
        BitSet[] converse = new BitSet[rows.length];
        Arrays.setAll(converse, q -> new BitSet(rows.length));
        for (int p = 0; p < rows.length; p++) {
            for (int q = rows[p].nextSetBit(0); q >= 0; q = rows[p].nextSetBit(q + 1)) converse[q].set(p);
        }
        return converse;
    }

    /** Whoever steps to p can be simulated only by states that can step into p's row. */
    private void restrictPredecessors(int p) {
        BitSet goal = variant == Variant.STRONG ? (BitSet) rows[p].clone() : silentlyBefore((BitSet) rows[p].clone());
        for (int t = reversed.first(p); t < reversed.first(p + 1); ) {
            int action = reversed.action(t);
            boolean unseen = variant != Variant.STRONG && action == Alphabet.SILENT;
            BitSet answering = unseen ? goal : before(goal, action);
            if (!unseen && (variant == Variant.WEAK || variant == Variant.STABLE)) silentlyBefore(answering);
            for (; reversed.has(p, t, action); t++) {
                int source = reversed.target(t);
                restrict(
                        source,
                        variant == Variant.ETA ? silentlyBefore(intersection(answering, rows[source])) : answering);
            }
        }
    }

    private void restrict(int p, BitSet allowed) {
        rows[p].and(allowed);
        int size = rows[p].cardinality();
        if (size == sizes[p]) return;
        sizes[p] = size;
        stale.set(place[p]);
        // Here a row takes part in its own condition, which is checked from the targets of its steps.
        for (int t = lts.first(p); variant == Variant.ETA && t < lts.first(p + 1); t++) stale.set(place[lts.target(t)]);
    }

    private BitSet before(BitSet targets, int action) {
        BitSet sources = new BitSet(rows.length);
        for (int s = targets.nextSetBit(0); s >= 0; s = targets.nextSetBit(s + 1)) {
            for (int t = reversed.first(s); t < reversed.first(s + 1) && reversed.action(t) <= action; t++) {
                if (reversed.action(t) == action) sources.set(reversed.target(t));
            }
        }
        return sources;
    }

    private BitSet silentlyBefore(BitSet states) {
        reversed.closeSilently(states);
        return states;
    }

    private static BitSet intersection(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.and(b);
        return both;
    }

    /** The post-order of a depth-first search, in which one sweep settles a system without cycles. */
    private static int[] successorsFirst(Lts lts) {
        IntArrayList order = new IntArrayList();
        IntArrayList path = new IntArrayList();
        int[] followed = new int[lts.states()];
        BitSet seen = new BitSet();
        for (int root = 0; root < lts.states(); root = seen.nextClearBit(root)) {
            seen.set(root);
            path.push(root);
            while (!path.isEmpty()) {
                int t = lts.first(path.topInt()) + followed[path.topInt()]++;
                if (t == lts.first(path.topInt() + 1)) {
                    order.add(path.popInt());
                } else if (!seen.get(lts.target(t))) {
                    seen.set(lts.target(t));
                    path.push(lts.target(t));
                }
            }
        }
        return order.toIntArray();
    }
}
