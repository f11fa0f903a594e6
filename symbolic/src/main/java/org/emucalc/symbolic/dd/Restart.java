package org.emucalc.symbolic.dd;

/** Unwinds an operation, so that the manager can rearrange its tables while nobody holds a bare node, and try again. */
final class Restart extends RuntimeException {
    enum Reason {
        TABLE_FULL,
        CACHE_THRASHES,
        TOO_DEEP,
        BAD_ORDER,
        FORCED
    }

    final Reason reason;

    Restart(Reason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
