package org.emucalc.spectroscopy.game;

import static org.emucalc.spectroscopy.game.WeakUpdates.ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.BRANCHING_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.BRANCHING_STEP;
import static org.emucalc.spectroscopy.game.WeakUpdates.EARLY_FINISH;
import static org.emucalc.spectroscopy.game.WeakUpdates.IMMEDIACY;
import static org.emucalc.spectroscopy.game.WeakUpdates.LATE_FINISH;
import static org.emucalc.spectroscopy.game.WeakUpdates.NEGATIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.OBSERVATION;
import static org.emucalc.spectroscopy.game.WeakUpdates.POSITIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.REVIVAL;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABILITY;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_ANSWER;
import static org.emucalc.spectroscopy.game.WeakUpdates.STABLE_POSITIVE;
import static org.emucalc.spectroscopy.game.WeakUpdates.isAllOrNothing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;

/** The weak spectroscopy game, with full or clever revivals, and with full or linear branching conjunctions. */
final class WeakRules implements GameRules {
    private final boolean fullRevivals;
    private final boolean fullBranching;

    WeakRules(boolean fullRevivals, boolean fullBranching) {
        this.fullRevivals = fullRevivals;
        this.fullBranching = fullBranching;
    }

    /** Clever revivals are known to suffice for the named notions. */
    static boolean cleverDecides(Price e) {
        return e.get(4) == 0
                || Spectrum.WEAK.notions().stream()
                        .anyMatch(named -> named.coordinate().equals(e));
    }

    static boolean linearDecides(Price e) {
        return e.get(2) == 0 || (e.isInfinite(2) && isAllOrNothing(e, 3) && isAllOrNothing(e, 5) && e.isInfinite(6));
    }

    @Override
    public Spectrum spectrum() {
        return Spectrum.WEAK;
    }

    @Override
    public void expand(Space space, Context context, Positions positions) {
        int set = context.set();
        switch (context.kind()) {
            case ATTACK -> {
                if (set != Space.EMPTY) positions.add(Effect.STAY, 0, delayed(space, set), Update.NONE, Reading.DELAY);
                positions.add(Context.of(Kind.CONJUNCTION, set), set == Space.EMPTY ? Update.NONE : IMMEDIACY);
            }
            case DELAYED -> delay(space, set, positions);
            case CONJUNCTION -> positions.add(Effect.PICK, set, Context.of(Kind.CONJUNCT), ANSWER, Reading.SAME);
            case CONJUNCT -> conjunct(space, POSITIVE, positions);
            case STABLE_CONJUNCT -> conjunct(space, STABLE_POSITIVE, positions);
            case STABLE_CONJUNCTION -> {
                positions.add(Effect.STAY, 0, Context.of(Kind.CONJUNCTION), STABILITY, Reading.STABILITY);
                if (context.rest() != Space.EMPTY) {
                    positions.add(Effect.STAY, 0, Context.of(Kind.ATTACK, context.rest()), REVIVAL, Reading.DELAY);
                }
                positions.add(Effect.PICK, set, Context.of(Kind.STABLE_CONJUNCT), STABLE_ANSWER, Reading.SAME);
            }
            case BRANCHING -> answerBranching(space, context, positions);
            case BRANCH_CHOICE -> {
                positions.add(Context.of(Kind.CONJUNCT), Update.NONE);
                positions.byState(false, (where, justQ) -> resume(space, justQ, context.action(), POSITIVE, where));
            }
            case BRANCHED -> finishBranch(set, positions);
            case DELAYED_PAIR -> lastObservation(positions);
            case DELAYED_ANSWER -> {
                positions.add(Effect.DRIFT, 0, context, Update.NONE, Reading.SAME);
                positions.add(Effect.REPLY, context.action(), Context.of(Kind.DEFENDED), Update.NONE, Reading.SAME);
            }
            default -> {}
        }
    }

    private static Context delayed(Space space, int set) {
        return Context.of(Kind.DELAYED, space.closure(set));
    }

    private void delay(Space space, int set, Positions positions) {
        IntPredicate answerable = action -> action == Alphabet.SILENT || space.after(set, action) != Space.EMPTY;
        for (int action : positions.actions()) {
            if (!answerable.test(action)) observe(space, set, action, positions);
        }
        // An action with no answer is the cheapest win, unless a test for stability can tell some states apart.
        boolean ends = positions.afford(OBSERVATION) && (space.converges() || !positions.afford(STABILITY));
        positions.whereActions(action -> !ends || answerable.test(action), rest -> {
            rest.add(Effect.SILENT_STEP, 0, Context.of(Kind.DELAYED, set), Update.NONE, Reading.SAME);
            for (int action : rest.actions()) {
                if (action != Alphabet.SILENT && answerable.test(action)) observe(space, set, action, rest);
            }
            if (rest.afford(ANSWER)) rest.add(Context.of(Kind.CONJUNCTION, set), Update.NONE);
            if (rest.afford(STABILITY)) rest.whereStable(true, where -> stabilise(space, space.stable(set), where));
            if (rest.afford(BRANCHING_ANSWER) && !space.isSingleton(set)) branch(space, set, rest);
        });
    }

    private static void observe(Space space, int set, int action, Positions positions) {
        if (!positions.afford(OBSERVATION)) return;
        positions.add(
                Effect.STEP, action, Context.of(Kind.ATTACK, space.after(set, action)), OBSERVATION, Reading.OBSERVE);
    }

    private void conjunct(Space space, Update positive, Positions positions) {
        if (isOneAction(space, positive.apply(positions.budget()))) {
            positions.add(Effect.STAY, 0, Context.of(Kind.DELAYED_PAIR), positive, Reading.DELAY);
        } else {
            positions.byState(
                    false, (where, justQ) -> where.add(Effect.STAY, 0, delayed(space, justQ), positive, Reading.DELAY));
        }
        if (!positions.afford(NEGATIVE)) return;
        if (isOneAction(space, NEGATIVE.apply(positions.budget()))) {
            positions.add(Effect.SWAP, 0, Context.of(Kind.DELAYED_PAIR), NEGATIVE, Reading.NEGATE_DELAYED);
        } else {
            positions.byState(
                    true,
                    (where, justP) ->
                            where.add(Effect.SWAP, 0, delayed(space, justP), NEGATIVE, Reading.NEGATE_DELAYED));
        }
    }

    /**
     * Whether a budget pays for nothing that tells states apart but ⟨ε⟩⟨a⟩⊤, which pairs find without making a set of
     * each state. Where all states can become stable, a formula of depth 0 is true of all or of none.
     */
    private boolean isOneAction(Space space, Price budget) {
        if (fullRevivals || fullBranching || space.isListed()) return false;
        boolean conjoins = ANSWER.isAffordable(budget) || STABILITY.isAffordable(budget);
        if (budget.get(1) == 0 && (!conjoins || space.converges())) return true;
        return budget.get(1) == 1 && !conjoins;
    }

    private static void lastObservation(Positions positions) {
        positions.add(Effect.SILENT_STEP, 0, Context.of(Kind.DELAYED_PAIR), Update.NONE, Reading.SAME);
        for (int action : positions.afford(OBSERVATION) ? positions.actions() : new int[0]) {
            if (action == Alphabet.SILENT) continue;
            Context answer = new Context(Kind.DELAYED_ANSWER, Space.EMPTY, Space.EMPTY, action);
            positions.add(Effect.STEP, action, answer, OBSERVATION, Reading.OBSERVE);
        }
    }

    private void stabilise(Space space, int stable, Positions positions) {
        Revivals.Choice conjoin = (revived, where) ->
                where.add(new Context(Kind.STABLE_CONJUNCTION, space.minus(stable, revived), revived, 0), Update.NONE);
        if (fullRevivals) {
            space.subsets(stable).forEach(revived -> conjoin.offer(revived, positions));
            return;
        }
        conjoin.offer(Space.EMPTY, positions);
        if (positions.budget().get(6) == 0) return;
        Revivals.clever(space, stable, positions, 7, 8, (revived, where) -> {
            if (revived != Space.EMPTY) conjoin.offer(revived, where);
        });
    }

    private void branch(Space space, int set, Positions positions) {
        IntList choices = fullBranching ? space.subsets(set) : IntList.of(Space.EMPTY);
        for (int action : positions.actions()) {
            for (int stepping : choices) {
                if (fullBranching && stepping == Space.EMPTY) continue;
                positions.add(
                        Effect.FORK,
                        action,
                        new Context(Kind.BRANCHING, space.minus(set, stepping), stepping, action),
                        Update.NONE,
                        Reading.SAME);
            }
        }
    }

    private void answerBranching(Space space, Context context, Positions positions) {
        Context next = fullBranching
                ? Context.of(Kind.CONJUNCT)
                : new Context(Kind.BRANCH_CHOICE, Space.EMPTY, Space.EMPTY, context.action());
        positions.add(Effect.PICK, context.set(), next, BRANCHING_ANSWER, Reading.SAME);
        if (fullBranching) resume(space, context.rest(), context.action(), BRANCHING_STEP, positions);
    }

    /** On to [r, Q/(α)]η. */
    private static void resume(Space space, int set, int action, Update update, Positions positions) {
        int after = space.after(set, action);
        Context target = Context.of(Kind.BRANCHED, action == Alphabet.SILENT ? space.union(set, after) : after);
        positions.add(Effect.RESUME, action, target, update, Reading.BRANCH);
    }

    private void finishBranch(int set, Positions positions) {
        positions.add(Context.of(Kind.ATTACK, set), fullBranching ? OBSERVATION : LATE_FINISH);
        if (!fullBranching) {
            positions.add(Context.of(Kind.CONJUNCTION, set), set == Space.EMPTY ? OBSERVATION : EARLY_FINISH);
        }
    }
}
