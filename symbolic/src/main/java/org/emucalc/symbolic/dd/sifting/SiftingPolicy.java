package org.emucalc.symbolic.dd.sifting;

/**
 * When to sift, and how hard. While sifting shrinks the diagrams it runs each time that they have doubled. When it does
 * not, it waits until other work has cost some multiple of what it will.
 */
public final class SiftingPolicy {
    private static final int SMALLEST = 8000;

    /** A step of a recursion takes about as long as this many visits of a node in sifting. */
    public static final int VISITS_PER_STEP = 10;

    private static final long SHORT_RUN = 2_000_000;
    private static final double GROW = 2.0;

    /** A run helps if it leaves at most this share of the nodes. */
    private static final double HELP = 0.7;

    private static final double WAIT = 2.0;

    private int sizeAfter = SMALLEST / 2;
    private long stepsAtLast;
    private double visitsPerNode = 100;

    /** How many runs in a row have gained little. */
    private int failures;

    public boolean hasGrown(int live) {
        return live >= Math.max(SMALLEST, GROW * sizeAfter);
    }

    /** Whether sifting can be due if at most this many nodes are live. */
    public boolean mayBeDue(int atMost, long steps) {
        return isBlowingUp(atMost) || (atMost >= SMALLEST && isPaidFor(sizeAfter, steps));
    }

    public boolean isDue(int live, long steps) {
        return isBlowingUp(live) || (live >= SMALLEST && isPaidFor(live, steps));
    }

    /** The widths of the blocks to sift, one pass each. A short run has no time for more than single bits. */
    public int[] widths(long steps) {
        return steps < SHORT_RUN ? new int[] {1} : new int[] {1, 3};
    }

    /** How many nodes may be visited in vain. */
    public long effort(int live, long steps) {
        return (long) (0.5 * VISITS_PER_STEP * (steps - stepsAtLast)) + (failures == 0 ? 200L : 16L) * live;
    }

    /** Forgets the runs that gained little. */
    public void forgive() {
        failures = 0;
    }

    public void sifted(int before, int after, long visits, long steps) {
        failures = after < before * HELP ? 0 : failures + 1;
        visitsPerNode = Math.max(100, visits / (after + 1.0));
        sizeAfter = after;
        stepsAtLast = steps;
    }

    private boolean isBlowingUp(int live) {
        return hasGrown(live >> Math.min(failures, 3));
    }

    private boolean isPaidFor(int live, long steps) {
        return (double) (steps - stepsAtLast) * VISITS_PER_STEP
                >= WAIT * visitsPerNode * live * Math.pow(3.0, failures);
    }
}
