package org.emucalc.spectroscopy.game;

import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;

/** The strong spectroscopy game. The full game may revive any subset; the clever one chooses among four. */
final class StrongRules implements GameRules {
    private static final Update OBSERVATION = Update.minus(1);
    private static final Update REVIVAL = Update.cap(1, 3, 2);
    private static final Update ANSWER = Update.cap(4, 3, 2);
    private static final Update POSITIVE = Update.cap(1, 4);
    private static final Update NEGATIVE = Update.cap(1, 5, 6);

    private final boolean full;

    StrongRules(boolean full) {
        this.full = full;
    }

    static boolean cleverDecides(Price e) {
        return (e.get(4) <= 1 || e.isInfinite(4)) && e.get(4) <= e.get(3) && (e.get(5) <= 1 || e.get(3) == e.get(4));
    }

    @Override
    public Spectrum spectrum() {
        return Spectrum.STRONG;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        switch (context.kind()) {
            case ATTACK -> attack(space, context.set(), positions);
            case CONJUNCTION -> {
                if (context.rest() != Space.EMPTY) positions.add(Context.of(Kind.ATTACK, context.rest()), REVIVAL);
                positions.add(Effect.PICK, context.set(), Context.of(Kind.CONJUNCT), ANSWER, Reading.SAME);
            }
            case CONJUNCT -> conjunct(positions);
            case PAIR -> PolynomialRules.challenge(positions);
            case ANSWER ->
                positions.add(Effect.REPLY, context.action(), Context.of(Kind.DEFENDED), Update.NONE, Reading.SAME);
            default -> {}
        }
    }

    private void attack(Space space, int set, Positions positions) {
        if (set == Space.EMPTY) {
            positions.add(Context.of(Kind.CONJUNCTION), Update.NONE);
            return;
        }
        if (!positions.afford(OBSERVATION)) return;
        // An action that nothing in Q enables wins at the least price there is, so no other move matters.
        for (int action : positions.actions()) {
            if (space.after(set, action) == Space.EMPTY) observe(space, set, action, positions);
        }
        positions.whereActions(action -> space.after(set, action) != Space.EMPTY, matched -> {
            for (int action : matched.actions()) observe(space, set, action, matched);
            if (!matched.afford(ANSWER)) return;
            conjoin(space, set, Space.EMPTY, matched);
            if (matched.budget().get(3) == 0 || space.isSingleton(set)) return;
            if (full) {
                space.subsets(set).forEach(revived -> revive(space, set, revived, matched));
            } else {
                Revivals.clever(space, set, matched, 4, 5, (revived, where) -> revive(space, set, revived, where));
            }
        });
    }

    private static void observe(Space space, int set, int action, Positions positions) {
        positions.add(
                Effect.STEP, action, Context.of(Kind.ATTACK, space.after(set, action)), OBSERVATION, Reading.OBSERVE);
    }

    private static void revive(Space space, int set, int revived, Positions positions) {
        if (revived != Space.EMPTY && revived != set) conjoin(space, set, revived, positions);
    }

    private static void conjoin(Space space, int set, int revived, Positions positions) {
        positions.add(new Context(Kind.CONJUNCTION, space.minus(set, revived), revived, 0), Update.NONE);
    }

    /** A conjunct of depth 1 is a single action, which the pair game finds without making a set of each state. */
    private void conjunct(Positions positions) {
        Price budget = positions.budget();
        if (!full && POSITIVE.apply(budget).get(1) <= 1) {
            positions.add(Context.of(Kind.PAIR), POSITIVE);
        } else {
            positions.byState(false, (where, justQ) -> where.add(Context.of(Kind.ATTACK, justQ), POSITIVE));
        }
        if (!positions.afford(NEGATIVE)) return;
        if (!full && NEGATIVE.apply(budget).get(1) <= 1 && budget.get(6) == 1) {
            positions.add(Effect.SWAP, 0, Context.of(Kind.PAIR), NEGATIVE, Reading.NEGATE);
        } else {
            positions.byState(
                    true,
                    (where, justP) ->
                            where.add(Effect.SWAP, 0, Context.of(Kind.ATTACK, justP), NEGATIVE, Reading.NEGATE));
        }
    }
}
