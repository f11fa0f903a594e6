package org.emucalc.symbolic.dd.table;

/** The nodes that outlive a collection. A survivor's new number is its rank among them. */
public final class Survivors {
    private final long[] marks;
    private final int[] before;

    Survivors(long[] marks) {
        this.marks = marks;
        before = new int[marks.length];
        for (int word = 1; word < marks.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(marks[word - 1]);
        }
    }

    /** Whether a number is that of a survivor. It need not be a node's at all. */
    boolean contains(int node) {
        return node >>> 6 < marks.length && (marks[node >> 6] & 1L << node) != 0;
    }

    public int rank(int node) {
        return before[node >> 6] + Long.bitCount(marks[node >> 6] & ((1L << node) - 1));
    }

    /** The first survivor from {@code node} on, or -1. */
    int next(int node) {
        long ignored = (1L << node) - 1;
        for (int word = node >> 6; word < marks.length; word++, ignored = 0) {
            long bits = marks[word] & ~ignored;
            if (bits != 0) return word << 6 | Long.numberOfTrailingZeros(bits);
        }
        return -1;
    }
}
