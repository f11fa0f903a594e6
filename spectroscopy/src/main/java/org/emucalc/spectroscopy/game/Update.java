package org.emucalc.spectroscopy.game;

import org.emucalc.mucalc.energy.Updates;
import org.emucalc.spectroscopy.logic.Price;

/** A declining update of a budget: some dimensions are lowered to the level of another, and some lose 1. */
public final class Update {
    public static final Update NONE = new Update(new int[0], 0, 0);

    private final int[] decremented;
    private final int capped;
    private final int by;

    private Update(int[] decremented, int capped, int by) {
        this.decremented = decremented;
        this.capped = capped;
        this.by = by;
    }

    static Update minus(int... dimensions) {
        return new Update(dimensions, 0, 0);
    }

    /** k↓j, and -1 in {@code dimensions}. */
    static Update cap(int k, int j, int... dimensions) {
        return new Update(dimensions, k, j);
    }

    public boolean isAffordable(Price budget) {
        for (int k : decremented) {
            if (budget.get(k) == 0) return false;
        }
        return true;
    }

    /** What is left of a budget. A component that cannot afford this stays at 0. */
    public Price apply(Price budget) {
        Price left = capped == 0 || budget.get(capped) <= budget.get(by) ? budget : budget.with(capped, budget.get(by));
        for (int k : decremented) left = left.isInfinite(k) ? left : left.with(k, Math.max(0, left.get(k) - 1));
        return left;
    }

    /** This update's number, as a leaf of a diagram. */
    public long in(Updates updates) {
        long number = capped == 0 ? 0 : updates.cap(capped - 1, by - 1);
        for (int k : decremented) number = updates.plus(number, updates.weight(k - 1, -1));
        return number;
    }
}
