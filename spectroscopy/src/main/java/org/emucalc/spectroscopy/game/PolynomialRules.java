package org.emucalc.spectroscopy.game;

import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Spectrum;

/** The polynomial game: the bisimulation game, in which changing sides has a price. */
final class PolynomialRules implements GameRules {
    private static final Update OBSERVATION = Update.minus(1);
    private static final Update NEGATION = Update.cap(1, 2, 3);

    @Override
    public Spectrum spectrum() {
        return Spectrum.POLY;
    }

    @Override
    public GamePosition start(Space space, int p, int q) {
        return new GamePosition(Context.of(Kind.PAIR), p, q, 0);
    }

    @Override
    public boolean isOnPairs() {
        return true;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        if (context.kind() == Kind.ANSWER) {
            positions.add(Effect.REPLY, context.action(), Context.of(Kind.PAIR), Update.NONE, Reading.SAME);
        } else if (challenge(positions)) {
            positions.add(Effect.SWAP, 0, Context.of(Kind.PAIR), NEGATION, Reading.NEGATE);
        }
    }

    /** Adds the observations of [p,q]. Returns false if one of them wins at the least price there is. */
    static boolean challenge(Positions positions) {
        int winning = positions.unanswerable(false);
        for (int action : winning < 0 ? positions.actions() : new int[] {winning}) {
            positions.add(
                    Effect.STEP,
                    action,
                    new Context(Kind.ANSWER, Space.EMPTY, Space.EMPTY, action),
                    OBSERVATION,
                    Reading.OBSERVE);
        }
        return winning < 0;
    }
}
