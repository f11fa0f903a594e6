package org.emucalc.spectroscopy.game;

import static org.emucalc.spectroscopy.game.WeakUpdates.ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.BRANCHING_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.IMMEDIACY;
import static org.emucalc.spectroscopy.game.WeakUpdates.IMMEDIATE_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.OBSERVATION;
import static org.emucalc.spectroscopy.game.WeakUpdates.POSITIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABILITY;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_POSITIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.isAllOrNothing;

import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;

/**
 * The weak game for an attacker who poses a conjunction after every observation, so that the defender commits to one
 * state and no sets arise. ⟨a⟩⟨ε⟩χ and ⟨a⟩⟨ε⟩∧{⟨ε⟩χ} mean the same and differ in price only in dimensions 3 and 6, so
 * where those are unbounded the attacker gives up nothing.
 */
final class WeakPairRules extends PairRules {
    static boolean decides(Price e) {
        boolean noRevivals = e.get(4) == 0 || (e.isInfinite(4) && e.isInfinite(7));
        return e.isInfinite(3) && e.isInfinite(6) && noRevivals && isAllOrNothing(e, 2) && isAllOrNothing(e, 5);
    }

    @Override
    public Spectrum spectrum() {
        return Spectrum.WEAK;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        drift(space, context, positions);
        switch (context.kind()) {
            case PAIR -> {
                positions.add(Effect.STAY, 0, Context.of(Kind.DELAYED_PAIR), Update.NONE, Reading.DELAY);
                positions.add(Context.of(Kind.CONJUNCT), IMMEDIATE_ANSWER);
            }
            case DELAYED_PAIR -> delay(positions);
            case CONJUNCT -> conjunct(POSITIVE, positions);
            case STABLE_CONJUNCT -> conjunct(STABLE_POSITIVE, positions);
            case ANSWER -> answer(context.action(), Context.of(Kind.CONJUNCT), IMMEDIATE_ANSWER, positions);
            case DELAYED_ANSWER -> answer(context.action(), context(Kind.DRIFT, MAY_DRIFT, 0), Update.NONE, positions);
            case DRIFT -> positions.add(Context.of(Kind.CONJUNCT), ANSWER);
            case STABLE_DRIFT -> {
                positions.add(Effect.STAY, 0, Context.of(Kind.CONJUNCTION), STABILITY, Reading.STABILITY);
                positions.whereStable(false, where -> where.add(Context.of(Kind.STABLE_CONJUNCT), STABLE_ANSWER));
            }
            case BRANCHING_DRIFT ->
                positions.add(context(Kind.BRANCH_CHOICE, SETTLED, context.action()), BRANCHING_ANSWER);
            case BRANCH_CHOICE -> {
                positions.add(Context.of(Kind.CONJUNCT), Update.NONE);
                positions.add(
                        Effect.RESUME,
                        context.action(),
                        context(Kind.BRANCHED_PAIR, SETTLED, context.action()),
                        POSITIVE,
                        Reading.BRANCH);
            }
            case BRANCHED_PAIR ->
                observed(Effect.STAY, context.action(), SETTLED, Reading.SAME, Reading.DELAY, positions);
            default -> {}
        }
    }

    private static void delay(Positions positions) {
        for (int action : positions.actions()) {
            if (action != Alphabet.SILENT) {
                observed(Effect.STEP, action, MAY_DRIFT, Reading.OBSERVE, Reading.OBSERVE_DELAYED, positions);
            }
        }

        positions.add(Effect.SILENT_STEP, 0, Context.of(Kind.DELAYED_PAIR), Update.NONE, Reading.SAME);
        positions.add(context(Kind.DRIFT, MAY_DRIFT, 0), Update.NONE);
        if (positions.afford(STABILITY)) {
            positions.whereStable(true, where -> where.add(context(Kind.STABLE_DRIFT, MAY_DRIFT, 0), Update.NONE));
        }
        // Against a stable q, the plain moves do all that a branching conjunction does, and cost no more.
        boolean branches = positions.afford(BRANCHING_ANSWER) && positions.mayDrift();
        for (int action : branches ? positions.actions() : new int[0]) {
            positions.add(
                    Effect.FORK, action, context(Kind.BRANCHING_DRIFT, MAY_DRIFT, action), Update.NONE, Reading.SAME);
        }
    }

    /** With an observation the attacker says whether a conjunction follows at once, or after a delay. */
    private static void observed(
            Effect effect, int action, int drift, Reading immediate, Reading delayed, Positions positions) {
        positions.add(effect, action, context(Kind.DELAYED_ANSWER, drift, action), OBSERVATION, delayed);
        if (positions.afford(IMMEDIACY)) {
            positions.add(effect, action, context(Kind.ANSWER, drift, action), OBSERVATION, immediate);
        }
    }

    private static void answer(int action, Context target, Update update, Positions positions) {
        positions.add(Effect.REPLY, action, target, update, Reading.SAME);
        if (action == Alphabet.SILENT) positions.add(target, update);
    }
}
