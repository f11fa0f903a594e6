package org.emucalc.spectroscopy.game;

import org.emucalc.spectroscopy.logic.Price;

/** The updates of the weak games, in the nine dimensions of {@link Spectrum#WEAK}. */
final class WeakUpdates {
    static final Update OBSERVATION = Update.minus(1);
    static final Update IMMEDIACY = Update.minus(5);
    static final Update ANSWER = Update.minus(3);
    static final Update IMMEDIATE_ANSWER = Update.minus(3, 5);
    static final Update POSITIVE = Update.cap(1, 6);
    static final Update NEGATIVE = Update.cap(1, 8, 9);
    static final Update STABILITY = Update.minus(4, 9);
    static final Update REVIVAL = Update.cap(1, 6, 4);
    static final Update STABLE_ANSWER = Update.cap(7, 6, 4);
    static final Update STABLE_POSITIVE = Update.cap(1, 7);
    static final Update BRANCHING_ANSWER = Update.minus(2, 3);
    static final Update BRANCHING_STEP = Update.cap(1, 6, 2, 3);
    static final Update EARLY_FINISH = Update.minus(1, 5);
    static final Update LATE_FINISH = Update.minus(1, 3);

    private WeakUpdates() {}

    static boolean isAllOrNothing(Price e, int dimension) {
        return e.get(dimension) == 0 || e.isInfinite(dimension);
    }
}
