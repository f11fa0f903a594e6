package org.emucalc.mucalc.game;

import org.jspecify.annotations.Nullable;

/** The capacity c of an energy: a number from 0 to {@link #MAX}, or none. */
public final class Bound {
    /** The largest finite bound, and the largest absolute weight of a move. */
    public static final long MAX = 1_000_000_000_000_000_000L;

    public static final Bound INFINITE = new Bound(Long.MAX_VALUE);

    private final long value;

    private Bound(long value) {
        this.value = value;
    }

    public static Bound of(long capacity) {
        if (capacity < 0 || capacity > MAX) {
            throw new IllegalArgumentException("a bound lies in 0..10^18, unlike " + capacity);
        }
        return new Bound(capacity);
    }

    public boolean isFinite() {
        return value != Long.MAX_VALUE;
    }

    /** The capacity, or {@code Long.MAX_VALUE} if there is none. */
    public long value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bound bound && bound.value == value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return isFinite() ? Long.toString(value) : "inf";
    }
}
