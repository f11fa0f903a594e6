package org.emucalc.symbolic.dd.table;

/** Unwinds an operation, so that the manager can rearrange its tables while nobody holds a bare node, and try again. */
public final class Restart extends RuntimeException {
    /** What the manager must see to. */
    public enum Reason {
        TABLE_FULL,
        CACHE_THRASHES,
        TOO_DEEP,
        BAD_ORDER,
        FORCED
    }

    public final Reason reason;

    public Restart(Reason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
