package org.emucalc.symbolic.scope;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps handles alive until it is closed. Its methods find the handles in a value that is one, or is a collection, a map
 * or an optional of such values. They ignore anything else, so generic code can pass them what it has.
 */
public final class Scope implements AutoCloseable {
    private final Scopes scopes;
    private final @Nullable Scope outer;

    /** How often it holds each handle. */
    private Object2IntOpenHashMap<Counted> held = new Object2IntOpenHashMap<>(4);

    private boolean closed;

    Scope(Scopes scopes, @Nullable Scope outer) {
        this.scopes = scopes;
        this.outer = outer;
    }

    /** Holds a value, and returns it. */
    public <T> T keep(T value) {
        if (closed) throw new IllegalStateException("this scope is closed");
        forEach(value, handle -> {
            handle.holders++;
            held.addTo(handle, 1);
        });
        return value;
    }

    /** Holds a value in place of one that it was given before, which lasts as long as the current scope. */
    public <T> T replace(@Nullable Object old, T value) {
        keep(value);
        drop(old);
        return value;
    }

    /** Lets go of a value that it was given, which lasts as long as the current scope. */
    public void drop(@Nullable Object old) {
        forEach(old, handle -> {
            int count = held.removeInt(handle);
            if (count == 0) throw new IllegalStateException("this scope does not hold that value");
            if (count > 1) held.put(handle, count - 1);
            scopes.current.held.addTo(handle, 1);
        });
    }

    /** Lets go of all but these values, as a loop should after each pass. */
    public void keepOnly(Object... values) {
        Object2IntOpenHashMap<Counted> old = held;
        held = new Object2IntOpenHashMap<>(4);
        for (Object value : values) keep(value);
        old.object2IntEntrySet().fastForEach(entry -> {
            entry.getKey().holders -= entry.getIntValue();
            if (entry.getKey().holders == 0) entry.getKey().release();
        });
    }

    /** Hands a value to the scope in which this one was opened, and returns it. */
    public <T> T result(T value) {
        return requireNonNull(outer).keep(value);
    }

    /** Does some work with this as the current scope. */
    public <T> T call(Supplier<T> work) {
        Scope before = scopes.current;
        scopes.current = this;
        try {
            return work.get();
        } finally {
            scopes.current = before;
        }
    }

    @Override
    public void close() {
        if (outer != null) scopes.current = outer;
        keepOnly();
        closed = true;
    }

    private static void forEach(@Nullable Object value, Consumer<Counted> action) {
        if (value instanceof Counted handle) {
            action.accept(handle);
        } else if (value instanceof Collection<?> values) {
            for (Object each : values) forEach(each, action);
        } else if (value instanceof Map<?, ?> map) {
            forEach(map.keySet(), action);
            forEach(map.values(), action);
        } else if (value instanceof Optional<?> optional) {
            forEach(optional.orElse(null), action);
        }
    }
}
