package org.emucalc.mucalc.engine;

import java.util.function.LongConsumer;
import org.emucalc.symbolic.scope.Counted;

/** A node of another library, referenced for as long as a scope holds it. Equal functions have the same handle. */
public final class Handle extends Counted {
    private final long node;
    private final LongConsumer release;
    private boolean dead;

    Handle(long node, LongConsumer release) {
        this.node = node;
        this.release = release;
    }

    public long node() {
        if (dead) throw new IllegalStateException("this handle has outlived its scope");
        return node;
    }

    @Override
    protected void release() {
        dead = true;
        release.accept(node);
    }
}
