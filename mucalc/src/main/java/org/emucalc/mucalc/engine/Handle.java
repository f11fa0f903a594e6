package org.emucalc.mucalc.engine;

/** A node of another library, referenced for as long as this object lives. Equal functions have the same handle. */
public final class Handle {
    private final long node;

    Handle(long node) {
        this.node = node;
    }

    public long node() {
        return node;
    }
}
