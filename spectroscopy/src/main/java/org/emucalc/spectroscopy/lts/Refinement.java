package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.emucalc.symbolic.limit.Limits;

/**
 * Partition refinement by signatures, recomputed only for states with a successor that has changed its block. Those
 * states are marked, and they differ from all unmarked ones of their block, which have no step into the new block.
 *
 * <p>For branching bisimilarity the signatures are the inductive ones of [BlomVanDePol09]: a state joins the part of a
 * silent successor that can do all it does itself. That needs silent steps to lead to lower-numbered states only.
 */
final class Refinement {
    /** Stands for the part of a block's unmarked states. */
    private static final int UNMARKED = Integer.MAX_VALUE;

    private final Lts lts;
    private final Lts reversed;
    private final boolean branching;
    private final Partition partition;
    private final IntArrayFIFOQueue unstable = new IntArrayFIFOQueue();
    private final int[] part;

    /** A signature's pairs: an action and a block, or -1 and the part that a silent step inside the block enters. */
    private long[] pairs = new long[16];

    private int[] packed = new int[32];

    private Refinement(Lts lts, boolean branching) {
        this.lts = lts;
        this.branching = branching;
        reversed = lts.reversed();
        partition = new Partition(lts.states());
        part = new int[lts.states()];
    }

    /** Each state's class. */
    static int[] classes(Lts lts, boolean branching, Limits limits) {
        Refinement refinement = new Refinement(lts, branching);
        for (int s = 0; s < lts.states(); s++) refinement.mark(s);
        while (!refinement.unstable.isEmpty()) {
            limits.check();
            limits.spend(refinement.refine(refinement.unstable.dequeueInt()));
        }
        return refinement.partition.toArray();
    }

    private void mark(int state) {
        int block = partition.blockOf(state);
        if (partition.size(block) > 1 && partition.mark(state)) unstable.enqueue(block);
    }

    /** Returns how many states it has signed. */
    private int refine(int block) {
        for (int i = 0; branching && i < partition.marked(block); i++) {
            int s = partition.member(block, i);
            for (int t = reversed.first(s); reversed.has(s, t, Alphabet.SILENT); t++) {
                if (partition.blockOf(reversed.target(t)) == block) partition.mark(reversed.target(t));
            }
        }
        int[] states = new int[partition.marked(block)];
        for (int i = 0; i < states.length; i++) states[i] = partition.member(block, i);
        if (branching) Arrays.sort(states);
        SequenceTable signatures = new SequenceTable();
        for (int s : states) part[s] = partOf(s, signatures);
        int firstNew = partition.blocks();
        partition.split(block, signatures.size(), s -> part[s]);
        IntArrayList moved = new IntArrayList();
        for (int fresh = firstNew; fresh < partition.blocks(); fresh++) {
            for (int i = 0; i < partition.size(fresh); i++) moved.add(partition.member(fresh, i));
        }
        for (int i = 0; i < moved.size(); i++) markPredecessors(moved.getInt(i));
        return states.length;
    }

    private void markPredecessors(int s) {
        for (int t = reversed.first(s); t < reversed.first(s + 1); t++) {
            int source = reversed.target(t);
            if (!isInert(source, reversed.action(t), s)) mark(source);
        }
    }

    private boolean isInert(int source, int action, int target) {
        return branching && action == Alphabet.SILENT && partition.blockOf(source) == partition.blockOf(target);
    }

    private int partOf(int s, SequenceTable signatures) {
        int count = lts.first(s + 1) - lts.first(s);
        pairs = LongArrays.grow(pairs, count);
        packed = IntArrays.grow(packed, 2 * count);
        int latest = -1;
        for (int i = 0; i < count; i++) {
            int action = lts.action(lts.first(s) + i);
            int target = lts.target(lts.first(s) + i);
            if (!isInert(s, action, target)) {
                pairs[i] = (long) action << 32 | partition.blockOf(target);
            } else if (partition.isMarked(target)) {
                pairs[i] = -1L << 32 | part[target];
                latest = Math.max(latest, part[target]);
            } else {
                pairs[i] = -1L << 32 | UNMARKED;
            }
        }
        if (count > 1) Arrays.sort(pairs, 0, count);
        int length = 0;
        for (int i = 0; i < count; i++) {
            if (i > 0 && pairs[i] == pairs[i - 1]) continue;
            packed[length++] = (int) (pairs[i] >> 32);
            packed[length++] = (int) pairs[i];
        }
        // A signature names only earlier parts, so none but the latest can cover the others.
        return latest >= 0 && covers(signatures, latest, length) ? latest : signatures.intern(packed, length);
    }

    /** Whether a part's signature has every packed pair, apart from the step into that part. */
    private boolean covers(SequenceTable signatures, int candidate, int length) {
        for (int i = 0; i < length; i += 2) {
            if (packed[i] == -1 && packed[i + 1] == candidate) continue;
            int low = 0;
            int high = signatures.length(candidate) / 2;
            int order = 1;
            while (order != 0 && low < high) {
                int middle = (low + high) >>> 1;
                order = Integer.compare(packed[i], signatures.get(candidate, 2 * middle));
                if (order == 0) order = Integer.compare(packed[i + 1], signatures.get(candidate, 2 * middle + 1));
                if (order < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            if (order != 0) return false;
        }
        return true;
    }
}
