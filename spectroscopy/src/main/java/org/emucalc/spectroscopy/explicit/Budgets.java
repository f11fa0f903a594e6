package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.spectroscopy.game.Update;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.symbolic.graph.Numbering;

/** Budgets, updates and Pareto fronts as small numbers, with every operation on them remembered. */
final class Budgets {
    /** The front of a position that the attacker cannot win. */
    static final int LOST = -1;

    static final int UNAFFORDABLE = -1;

    private static final int UNKNOWN = -2;

    final Fronts fronts;

    private final Numbering<Price> prices = new Numbering<>();
    private final Numbering<Update> updates = new Numbering<>();
    private final Long2IntOpenHashMap applied = memo();
    private final Long2IntOpenHashMap suprema = memo();
    private final Long2IntOpenHashMap undone = memo();
    private final Long2IntOpenHashMap joins = memo();
    private final Long2IntOpenHashMap meets = memo();

    Budgets(Fronts fronts) {
        this.fronts = fronts;
    }

    int number(Price price) {
        return prices.of(price);
    }

    Price price(int number) {
        return prices.get(number);
    }

    int number(Update update) {
        return updates.of(update);
    }

    /** What an update leaves of a budget, or {@link #UNAFFORDABLE}. */
    int apply(int update, int budget) {
        int known = applied.get(key(update, budget));
        if (known != UNKNOWN) return known;
        boolean affordable = updates.get(update).isAffordable(price(budget));
        return remember(
                applied,
                key(update, budget),
                affordable ? number(updates.get(update).apply(price(budget))) : UNAFFORDABLE);
    }

    int sup(int a, int b) {
        int known = a == b ? a : suprema.get(key(a, b));
        return known != UNKNOWN ? known : remember(suprema, key(a, b), number(price(a).sup(price(b))));
    }

    int undo(int update, int front) {
        int known = front == LOST ? LOST : undone.get(key(update, front));
        return known != UNKNOWN
                ? known
                : remember(undone, key(update, front), (int)
                        fronts.undo(updates.get(update).in(fronts.updates()), front));
    }

    int join(int a, int b) {
        int known = a == LOST || a == b ? b : b == LOST ? a : joins.get(key(a, b));
        return known != UNKNOWN ? known : remember(joins, key(a, b), (int) fronts.join(a, b));
    }

    int meet(int a, int b) {
        int known = a == LOST || b == LOST ? LOST : a == b ? a : meets.get(key(a, b));
        return known != UNKNOWN ? known : remember(meets, key(a, b), (int) fronts.meet(a, b));
    }

    private static long key(int a, int b) {
        return (long) a << 32 | b;
    }

    private static int remember(Long2IntOpenHashMap memo, long key, int value) {
        memo.put(key, value);
        return value;
    }

    private static Long2IntOpenHashMap memo() {
        Long2IntOpenHashMap memo = new Long2IntOpenHashMap();
        memo.defaultReturnValue(UNKNOWN);
        return memo;
    }
}
