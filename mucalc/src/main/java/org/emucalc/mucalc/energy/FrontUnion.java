package org.emucalc.mucalc.energy;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Gathers the least vectors from which one of several updates leads into its front. Fronts are packed, and get no name.
 *
 * <p>With three energies or more, nearly all the time goes into comparing vectors. So a vector whose levels are small is
 * kept in one word, with a spare bit above each level, and one subtraction compares them all.
 */
public final class FrontUnion {
    private final Updates updates;
    private final long[] limits;
    private final int dimensions;
    private final int width;
    private final long spareBits;

    /** The vectors that are not kept as words. With two energies these are all, and they are always minimal. */
    private final VectorBuffer vectors;

    private long[] words = new long[16];
    private int wordCount;
    private long[] spare = new long[0];

    /** The word that last covered another. Neighbours in a front tend to be covered by the same. */
    private int lastCover;

    FrontUnion(Updates updates, long[] limits) {
        this.updates = updates;
        this.limits = limits;
        dimensions = limits.length;
        vectors = new VectorBuffer(dimensions);
        width = dimensions == 2 ? 0 : (Long.SIZE - 1) / dimensions;
        long bits = 0;
        for (int k = 1; k <= dimensions && width > 0; k++) bits |= 1L << (k * width - 1);
        spareBits = bits;
    }

    /** Starts again, with the vectors of a front. */
    public void start(long[] front) {
        vectors.length = 0;
        wordCount = 0;
        words = LongArrays.grow(words, front.length / dimensions, 0);
        for (int at = 0; at < front.length; at += dimensions) {
            long word = word(front, at);
            if (word >= 0) {
                words[wordCount++] = word;
            } else {
                vectors.add(front, at);
            }
        }
    }

    public void add(long update, long[] front) {
        long[] parts = updates.parts(update);
        boolean capped = false;
        for (int k = 0; k < dimensions; k++) capped |= parts[dimensions + k] != 0;
        if (dimensions == 2 && !capped) {
            merge(-parts[0], -parts[1], front);
            return;
        }
        int known = vectors.length;
        for (int at = 0; at < front.length; at += dimensions) {
            int to = vectors.extend();
            long[] before = vectors.data;
            if (capped) updates.undo(update, front, at, before, to);
            boolean fits = true;
            for (int k = 0; k < dimensions; k++) {
                if (!capped) before[to + k] = Levels.pay(-parts[k], front[at + k]);
                fits &= before[to + k] <= limits[k];
            }
            long word = word(before, to);
            if (!fits || word >= 0) vectors.length = to;
            if (fits && word >= 0 && !isCovered(word)) insert(word);
        }
        if (vectors.length > known) vectors.minimize();
    }

    /** The union. Nothing may be added to it before the next {@link #start}. */
    public long[] result() {
        boolean mixed = vectors.length > 0 && wordCount > 0;
        Arrays.sort(words, 0, wordCount);
        for (int i = 0; i < wordCount; i++) {
            int to = vectors.extend();
            for (int k = 0; k < dimensions; k++) {
                vectors.data[to + k] = (words[i] >>> ((dimensions - 1 - k) * width)) & ((1L << width) - 1);
            }
        }
        if (mixed) vectors.minimize();
        return Arrays.copyOf(vectors.data, vectors.length);
    }

    /** Two staircases merge in one pass, since an update without caps keeps their order. */
    private void merge(long costX, long costY, long[] front) {
        long[] own = vectors.data;
        int end = vectors.length;
        long[] merged = LongArrays.grow(spare, end + front.length, 0);
        int length = 0;
        for (int i = 0, j = 0; i < end || j < front.length; ) {
            long x = j < front.length ? Levels.pay(costX, front[j]) : Long.MAX_VALUE;
            long y;
            if (i < end && own[i] <= x) {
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
        vectors.data = merged;
        vectors.length = length;
    }

    /** A vector as a word, with its first level highest; -1 if it does not fit. */
    private long word(long[] from, int at) {
        long word = 0;
        long all = 0;
        for (int k = 0; k < dimensions; k++) {
            word = word << width | from[at + k];
            all |= from[at + k];
        }
        return width > 0 && all >>> (width - 1) == 0 ? word : -1;
    }

    private boolean isCovered(long word) {
        if (lastCover < wordCount && isAtMost(words[lastCover], word)) return true;
        for (int i = 0; i < wordCount; i++) {
            if (isAtMost(words[i], word)) {
                lastCover = i;
                return true;
            }
        }
        return false;
    }

    private void insert(long word) {
        int kept = 0;
        for (int i = 0; i < wordCount; i++) {
            if (!isAtMost(word, words[i])) words[kept++] = words[i];
        }
        words = LongArrays.grow(words, kept + 1);
        words[kept] = word;
        wordCount = kept + 1;
    }

    private boolean isAtMost(long a, long b) {
        return (((b | spareBits) - a) & spareBits) == spareBits;
    }
}
