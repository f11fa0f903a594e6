package org.emucalc.symbolic.scope;

import java.util.function.Supplier;

/**
 * The scopes of one family of handles. A new handle belongs to the current scope, which at first is one that never
 * closes. So code that opens no scope has nothing to free, and only keeps more than it needs.
 */
public final class Scopes {
    private final Scope outermost = new Scope(this, null);
    Scope current = outermost;

    /** An object that stores handles as it goes should ask for this when it is made, and let it hold them. */
    public Scope current() {
        return current;
    }

    /** Opens a scope inside the current one, and makes it current until it is closed. */
    public Scope open() {
        current = new Scope(this, current);
        return current;
    }

    /** A scope that may be closed at any time, and is current only during its {@link Scope#call}s. */
    public Scope detached() {
        return new Scope(this, null);
    }

    /** Does some work in a scope of its own, so that only the handles in its result stay. */
    public <T> T call(Supplier<T> work) {
        try (Scope scope = open()) {
            return scope.result(work.get());
        }
    }

    /** Does some work in a scope of its own, so that none of its handles stay. */
    public void run(Runnable work) {
        Scope scope = open();
        try (scope) {
            work.run();
        }
    }
}
