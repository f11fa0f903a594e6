package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * What the leaves of a partition mean in a round of refinement: each is a block in its high half, and a signature in its
 * low one. A leaf that an earlier round made may have been kept as it was, and stands for the block that it became.
 */
final class Leaves {
    private final Signatures signatures = new Signatures();
    private final Long2IntOpenHashMap kept;

    /** The low halves of this round's signatures lie above this, and those of kept leaves do not. */
    private final int base;

    /** No leaf is kept. */
    Leaves() {
        this(new Long2IntOpenHashMap());
    }

    /** Keeps leaves as they are, with these blocks. */
    Leaves(Long2IntOpenHashMap kept) {
        this.kept = kept;
        base = kept.keySet().longStream().mapToInt(leaf -> (int) leaf).max().orElse(0);
    }

    /** The leaf of a block with the empty signature. */
    static long of(int block) {
        return (block + 1L) << Integer.SIZE;
    }

    boolean canDefer() {
        return base < Signatures.MOST / 2;
    }

    /** Whether every leaf names its own block. */
    boolean isRenamed() {
        return kept.isEmpty();
    }

    boolean isKept(long leaf) {
        return (int) leaf != 0 && (int) leaf <= base;
    }

    int block(long leaf) {
        return isKept(leaf) ? kept.get(leaf) : (int) (leaf >> Integer.SIZE) - 1;
    }

    int[] pairs(long leaf) {
        return signatures.pairs(signature(leaf));
    }

    /** A leaf with more pairs in its signature; -1 once the signatures hold about {@code mostVolume} ints. */
    long with(long leaf, int[] pairs, long mostVolume) {
        if (pairs.length == 0) return leaf;
        int signature = signatures.with(signature(leaf), pairs, mostVolume);
        return signature < 0 ? -1 : of(block(leaf)) | (base + signature);
    }

    long volume() {
        return signatures.volume();
    }

    private int signature(long leaf) {
        return Math.max(0, (int) leaf - base);
    }
}
