package org.emucalc.spectroscopy.game;

import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Spectrum;

/** The polynomial game: the bisimulation game, in which changing sides has a price. */
final class PolynomialRules extends PairRules {
    private static final Update OBSERVATION = Update.minus(1);
    private static final Update NEGATION = Update.cap(1, 2, 3);

    @Override
    public Spectrum spectrum() {
        return Spectrum.POLY;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        if (context.kind() == Kind.ANSWER) {
            positions.add(Effect.REPLY, context.action(), Context.of(Kind.PAIR), Update.NONE, Reading.SAME);
        } else {
            challenge(positions);
            positions.add(Effect.SWAP, 0, Context.of(Kind.PAIR), NEGATION, Reading.NEGATE);
        }
    }

    /** Adds the observations of [p,q]. */
    static void challenge(Positions positions) {
        for (int action : positions.actions()) {
            positions.add(
                    Effect.STEP,
                    action,
                    new Context(Kind.ANSWER, Space.EMPTY, Space.EMPTY, action),
                    OBSERVATION,
                    Reading.OBSERVE);
        }
    }
}
