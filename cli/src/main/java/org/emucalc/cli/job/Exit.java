package org.emucalc.cli.job;

/** The exit statuses. */
public final class Exit {
    public static final int DONE = 0;
    public static final int CRASH = 1;
    public static final int BAD_INPUT = 2;
    public static final int LIMIT = 3;
    public static final int NO = 10;

    private Exit() {}

    public static int verdict(boolean asserting, boolean yes) {
        return asserting && !yes ? NO : DONE;
    }
}
