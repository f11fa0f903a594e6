package org.emucalc.symbolic.dd.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A lossy, direct-mapped memo from three ints to a node, which threads share without locks.
 *
 * <p>An entry is two words: (c, result), and (a, b) masked with a scrambled copy of that first word. A reader that
 * sees halves of two different entries therefore unmasks noise, not a key. No caller uses c = 0, which marks an empty
 * entry.
 */
public final class OperationCache {
    public static final int MISS = -1;
    public static final int BYTES_PER_ENTRY = 16;
    public static final int MAX_CAPACITY = 1 << 28;

    private long[] words;

    public OperationCache(int capacity) {
        words = new long[2 * capacity];
    }

    public int capacity() {
        return words.length >> 1;
    }

    public int get(int a, int b, int c) {
        long[] entries = words;
        int i = index(a, b, c, entries);
        long value = entries[i];
        return (int) (value >> 32) == c && (entries[i + 1] ^ scramble(value)) == pack(a, b) ? (int) value : MISS;
    }

    public void put(int a, int b, int c, int result) {
        long[] entries = words;
        int i = index(a, b, c, entries);
        long value = pack(c, result);
        entries[i] = value;
        entries[i + 1] = pack(a, b) ^ scramble(value);
    }

    /** The same for four ints. Such an entry takes two places, and its c must not be used with three. */
    public int get(int a, int b, int c, int d) {
        long[] entries = words;
        int i = wideIndex(a, b, c, d, entries);
        long value = entries[i];
        long more = pack(c, d);
        boolean found = (int) (value >> 32) == c
                && entries[i + 1] == pack(a, b)
                && entries[i + 2] == more
                && entries[i + 3] == seal(value, pack(a, b), more);
        return found ? (int) value : MISS;
    }

    public void put(int a, int b, int c, int d, int result) {
        long[] entries = words;
        int i = wideIndex(a, b, c, d, entries);
        entries[i] = pack(c, result);
        entries[i + 1] = pack(a, b);
        entries[i + 2] = pack(c, d);
        entries[i + 3] = seal(pack(c, result), pack(a, b), pack(c, d));
    }

    public void clear() {
        Arrays.fill(words, 0);
    }

    /** Keeps the entries, so that a restarted operation soon gets back to where it was. */
    public void resize(int capacity) {
        long[] old = words;
        words = new long[2 * capacity];
        for (int i = 0; i < old.length; i += 2) {
            if (old[i] == 0) continue;
            int c = (int) (old[i] >> 32);
            if (isWide(old, i)) {
                put((int) (old[i + 1] >> 32), (int) old[i + 1], c, (int) old[i + 2], (int) old[i]);
                i += 2;
            } else {
                long key = old[i + 1] ^ scramble(old[i]);
                put((int) (key >> 32), (int) key, c, (int) old[i]);
            }
        }
    }

    /**
     * After a collection, keeps the entries of three ints whose nodes have all survived, under their new numbers. A
     * negative c names an operation, and a negative a is the complement of a node.
     */
    public void remap(Survivors survivors) {
        IntArrayList kept = new IntArrayList();
        // The list must not take much more memory than the budget allows for copies.
        for (int i = 0; i < words.length && kept.size() < words.length; i += 2) {
            int result = (int) words[i];
            if (words[i] == 0 || !survivors.contains(result)) continue;
            long key = words[i + 1] ^ scramble(words[i]);
            int a = (int) (key >> 32);
            int b = (int) key;
            int c = (int) (words[i] >> 32);
            if (!survivors.contains(b) || !survivors.contains(a < 0 ? ~a : a)) continue;
            if ((c > 0 && !survivors.contains(c)) || isWide(words, i)) continue;
            kept.add(a < 0 ? ~survivors.rank(~a) : survivors.rank(a));
            kept.add(survivors.rank(b));
            kept.add(c < 0 ? c : survivors.rank(c));
            kept.add(survivors.rank(result));
        }
        clear();
        int[] entries = kept.elements();
        for (int i = 0; i < kept.size(); i += 4) put(entries[i], entries[i + 1], entries[i + 2], entries[i + 3]);
    }

    private static boolean isWide(long[] words, int i) {
        return i % 4 == 0 && words[i + 3] == seal(words[i], words[i + 1], words[i + 2]);
    }

    private static int index(int a, int b, int c, long[] entries) {
        return (int) (NodeTable.hash(c, a, b) >>> 32) & (entries.length - 2);
    }

    private static int wideIndex(int a, int b, int c, int d, long[] entries) {
        return index(a, b, c + d * 0x9E3779B9, entries) & ~3;
    }

    private static long seal(long first, long second, long third) {
        return scramble(scramble(scramble(first) ^ second) ^ third);
    }

    private static long pack(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    private static long scramble(long value) {
        return Long.rotateLeft(value * 0x9E3779B97F4A7C15L, 32) * 0xD6E8FEB86659FD93L;
    }
}
