package org.emucalc.symbolic.dd.image;

import java.util.Arrays;
import java.util.BitSet;

/** An immutable set of {@link Ranks}, which tells in constant time whether it meets a range. */
public final class RankSet {
    private final int first;
    private final int end;
    private final long[] words;
    /** How many members lie before each word. */
    private final int[] counts;

    /** Has the rank {@code first + i} for each bit i. */
    public RankSet(int first, BitSet bits) {
        this.first = first;
        end = first + bits.length();
        words = Arrays.copyOf(bits.toLongArray(), bits.length() / Long.SIZE + 1);
        counts = new int[words.length];
        for (int i = 1; i < words.length; i++) counts[i] = counts[i - 1] + Long.bitCount(words[i - 1]);
    }

    /** The ranks from {@code first} up to, but without, {@code end}. */
    public static RankSet range(int first, int end) {
        BitSet bits = new BitSet();
        bits.set(0, end - first);
        return new RankSet(first, bits);
    }

    public boolean isEmpty() {
        return first == end;
    }

    public boolean contains(int rank) {
        return rank >= first && rank < end && (words[(rank - first) >> 6] >>> (rank - first) & 1) == 1;
    }

    boolean meets(int from, int length) {
        if (from >= end || from + length <= first) return false;
        return before(Math.max(from, first) - first) != before(Math.min(from + length, end) - first);
    }

    private int before(int bit) {
        return counts[bit >> 6] + Long.bitCount(words[bit >> 6] & ((1L << bit) - 1));
    }
}
