package org.emucalc.spectroscopy.game;

import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;

/** A game whose positions hold no sets. */
abstract class PairRules implements GameRules {
    /** As the rest of a context: q may still move silently. */
    static final int MAY_DRIFT = 1;

    static final int SETTLED = 0;

    @Override
    public final boolean isOnPairs() {
        return true;
    }

    /** Lets q move silently, if the context allows that. */
    static void drift(Space space, Context context, Positions positions) {
        if (context.rest() != MAY_DRIFT) return;
        Context next = space.driftsInOneMove() ? context(context.kind(), SETTLED, context.action()) : context;
        positions.add(Effect.DRIFT, 0, next, Update.NONE, Reading.SAME);
    }

    /** Begins a positive or a negative conjunct of the weak spectrum. */
    static void conjunct(Update positive, Positions positions) {
        positions.add(Effect.STAY, 0, Context.of(Kind.DELAYED_PAIR), positive, Reading.DELAY);
        positions.add(Effect.SWAP, 0, Context.of(Kind.DELAYED_PAIR), WeakUpdates.NEGATIVE, Reading.NEGATE_DELAYED);
    }

    static Context context(Kind kind, int drift, int action) {
        return new Context(kind, Space.EMPTY, drift, action);
    }
}
