package org.emucalc.spectroscopy.game;

import static org.emucalc.spectroscopy.game.WeakUpdates.ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.OBSERVATION;
import static org.emucalc.spectroscopy.game.WeakUpdates.POSITIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABILITY;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_POSITIVE;

import java.util.Arrays;
import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;

/**
 * The weak game for a defender who commits to one state of each set. It moves silently as late as it can, and before a
 * stable conjunction it hears the first action of the revival.
 *
 * <p>A formula within the budget that is true of p and false of q shows the attacker how to win, whichever state the
 * defender picks. So if the defender wins, the notion holds. If the attacker wins, its formula may cost more than the
 * budget, since it has met each choice of the defender in another way.
 */
final class CommittedRules extends PairRules {
    /** In place of an action: there is no revival. */
    private static final int NONE = Alphabet.SILENT;

    /** False where a revival can do no more than any other positive conjunct. */
    private final boolean revives;

    CommittedRules(Price budget) {
        revives = budget.get(6) > budget.get(7);
    }

    /** A revival begins with one action only if no unstable conjunction can stand before that. */
    static boolean suffices(Price e) {
        return e.get(2) == 0 && e.get(5) == 0 && (e.get(3) == 0 || e.get(4) == 0);
    }

    @Override
    public Spectrum spectrum() {
        return Spectrum.WEAK;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        int action = context.action();
        drift(space, context, positions);
        switch (context.kind()) {
            case PAIR -> positions.add(Effect.STAY, 0, Context.of(Kind.DELAYED_PAIR), Update.NONE, Reading.DELAY);
            case DELAYED_PAIR -> {
                if (action == NONE) {
                    delay(positions);
                } else {
                    observe(action, positions);
                }
            }
            case DELAYED_ANSWER ->
                positions.add(Effect.REPLY, action, Context.of(Kind.PAIR), Update.NONE, Reading.SAME);
            case DRIFT -> positions.add(Context.of(Kind.CONJUNCT), ANSWER);
            case STABLE_DRIFT -> {
                positions.add(Effect.STAY, 0, Context.of(Kind.CONJUNCTION), STABILITY, Reading.STABILITY);
                positions.whereStable(false, where -> where.add(settled(Kind.STABLE_CONJUNCT, action), STABLE_ANSWER));
            }
            case CONJUNCT -> conjunct(POSITIVE, positions);
            case STABLE_CONJUNCT -> {
                if (action != NONE) {
                    positions.add(Effect.STAY, 0, settled(Kind.DELAYED_PAIR, action), POSITIVE, Reading.DELAY);
                }
                conjunct(STABLE_POSITIVE, positions);
            }
            default -> {}
        }
    }

    private void delay(Positions positions) {
        positions.add(Effect.SILENT_STEP, 0, Context.of(Kind.DELAYED_PAIR), Update.NONE, Reading.SAME);
        int[] visible = Arrays.stream(positions.actions())
                .filter(action -> action != NONE)
                .toArray();
        for (int action : visible) observe(action, positions);
        if (positions.afford(ANSWER)) positions.add(drifting(Kind.DRIFT, NONE), Update.NONE);
        if (!positions.afford(STABILITY)) return;
        positions.whereStable(true, where -> {
            where.add(drifting(Kind.STABLE_DRIFT, NONE), Update.NONE);
            if (!revives) return;
            for (int action : visible) where.add(drifting(Kind.STABLE_DRIFT, action), Update.NONE);
        });
    }

    private static void observe(int action, Positions positions) {
        positions.add(Effect.STEP, action, drifting(Kind.DELAYED_ANSWER, action), OBSERVATION, Reading.OBSERVE_DELAYED);
    }

    private static Context drifting(Kind kind, int action) {
        return context(kind, MAY_DRIFT, action);
    }

    private static Context settled(Kind kind, int action) {
        return context(kind, SETTLED, action);
    }
}
