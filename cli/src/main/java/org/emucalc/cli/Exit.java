package org.emucalc.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int CRASH = 1;
    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;
    static final int NO = 10;

    private Exit() {}

    static int verdict(boolean asserting, boolean yes) {
        return asserting && !yes ? NO : DONE;
    }
}
