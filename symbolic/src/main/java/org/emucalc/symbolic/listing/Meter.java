package org.emucalc.symbolic.listing;

import java.util.Arrays;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Counts the work and the memory of loops over arrays, and holds them to limits. */
public final class Meter {
    /** So many operations on arrays take about as long as a step on diagrams. */
    private static final int OPERATIONS_PER_STEP = 32;

    private static final int BATCH = 1 << 16;

    /** Work that is foreseen is counted in advance beyond so many steps, and up to so many. */
    private static final long SLACK = 2_000_000;

    private static final long MOST_IN_ADVANCE = 1L << 36;

    private Limits limits;
    private long bytes;
    private long reported;

    /** Steps that the limits were told of before they were taken. */
    private long inAdvance;

    /** Operations that the limits have not yet been told of. */
    long pending;

    public Meter(Limits limits) {
        this.limits = limits;
    }

    public Limits limits() {
        return limits;
    }

    public void setLimits(Limits others) {
        limits = others;
    }

    /** Counts operations of a few nanoseconds each. */
    public void work(long operations) {
        pending += operations;
        if (pending >= BATCH) report();
    }

    /** All the operations so far. */
    public long operations() {
        return reported + pending;
    }

    /**
     * Says that about so many operations are still to come. If they are many they are counted now, so that in a portfolio
     * the others do as much work first. That costs no more than taking turns would, and often saves this work.
     */
    public void foresee(double operations) {
        long due = (long) Math.min(MOST_IN_ADVANCE, operations / OPERATIONS_PER_STEP - SLACK) - inAdvance;
        if (due <= 0) return;
        inAdvance += due;
        limits.spend(due);
    }

    /** Counts memory that is about to be taken, or if negative has been given up. */
    public void take(long more) {
        require(more);
        bytes += more;
    }

    /** Throws unless there is room for so much besides what is taken. */
    public void require(long more) {
        if (more > limits.memory() - bytes) throw LimitException.outOfMemory();
    }

    public long bytes() {
        return bytes;
    }

    /** An array with room for {@code length} elements: this one, or a counted copy. */
    public long[] grow(long[] array, long length) {
        return length <= array.length ? array : Arrays.copyOf(array, grown(array.length, length, Long.BYTES));
    }

    /** The same for ints. */
    public int[] grow(int[] array, long length) {
        return length <= array.length ? array : Arrays.copyOf(array, grown(array.length, length, Integer.BYTES));
    }

    private int grown(int present, long wanted, int width) {
        long length = Math.max(wanted, 2L * present);
        if (length > 1 << 30) throw new LimitException(LimitException.Kind.SIZE, "there are too many moves to list");
        take(length * width);
        take((long) -present * width);
        return (int) length;
    }

    private void report() {
        long steps = pending / OPERATIONS_PER_STEP;
        long counted = Math.min(steps, inAdvance);
        inAdvance -= counted;
        reported += pending;
        pending = 0;
        limits.check();
        limits.spend(steps - counted);
    }
}
