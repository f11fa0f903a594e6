package org.emucalc.mucalc.energy;

import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.limit.LimitException;

/** E(c): the credits of one energy. A leaf is the credit itself, and the bottom is ∞. */
public record Levels(Bound bound) implements Energies {
    @Override
    public long join(long a, long b) {
        return Math.min(a, b);
    }

    @Override
    public long meet(long a, long b) {
        return Math.max(a, b);
    }

    @Override
    public Credit credit(long leaf) {
        return leaf == BOTTOM ? Credit.INFINITE : Credit.of(leaf);
    }

    @Override
    public long negate(long leaf) {
        if (!bound.isFinite()) throw new IllegalStateException("negation needs a finite bound");
        return leaf == TOP ? BOTTOM : leaf == BOTTOM ? TOP : bound.value() + 1 - leaf;
    }

    /** The least credit that leaves {@code needed} after paying {@code cost}, whatever the bound. */
    public static long pay(long cost, long needed) {
        if (cost > 0 && needed >= BOTTOM - cost) throw overflow();
        return Math.max(0, needed + cost);
    }

    /** The same, but ∞ if it exceeds the bound. */
    public long afford(long cost, long needed) {
        long credit = pay(cost, needed);
        return credit > bound.value() ? BOTTOM : credit;
    }

    public static LimitException overflow() {
        return new LimitException(LimitException.Kind.SIZE, "a credit grew too large for 64-bit arithmetic");
    }
}
