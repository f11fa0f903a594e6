package org.emucalc.mucalc.energy;

import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;

/** E(c): the credits of one energy. A leaf is the credit itself, and the bottom is ∞. No move weighs more than ±{@code heaviest}. */
public record Levels(Bound bound, long heaviest) implements Energies {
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
        if (cost > 0 && needed >= BOTTOM - cost) throw new ArithmeticException("a credit overflows");
        return Math.max(0, needed + cost);
    }

    @Override
    public long fit(long leaf) {
        return leaf > bound.value() ? BOTTOM : leaf;
    }

    @Override
    public long leaf(Credit credit) {
        return credit.isFinite() ? credit.value() : BOTTOM;
    }
}
