package org.emucalc.mucalc.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.FrontArithmetic;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Checkpoints;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.scope.Scope;

/**
 * When the fronts of several energies climb, closes in on their limit from both sides. Smaller bounds give credits that
 * are enough. One energy alone, or a sum of them, gives credits that are needed. Where the two meet, the climb is over.
 *
 * @param <F> energy functions
 */
final class Bracketing<F> implements Shortcut<F> {
    private static final int FIRST_ROUND = 12;

    private final Run<F> run;
    private final PositiveForm formula;

    /** It stops once the two sides have met, and the lower of the {@link #bounds} is then the value. */
    final Evaluator<F> evaluator;

    private final Scope scope;
    private final F states;
    private final boolean initialOnly;
    private final Set<List<Long>> factorsTried = new HashSet<>();
    private F enough;
    private F needed;
    private long roundsAtLastTry;
    private long smallBound;

    /**
     * Takes over from an evaluator of the game's objective that has not yet run.
     *
     * @param states where its algebra is that of the game
     * @param initialOnly whether the two sides need only meet in the game's credit
     */
    Bracketing(Run<F> run, PositiveForm formula, Evaluator<F> plain, F states, boolean initialOnly) {
        this.run = run;
        this.formula = formula;
        this.states = states;
        this.initialOnly = initialOnly;
        List<Shortcut<F>> shortcuts = new ArrayList<>(plain.shortcuts);
        shortcuts.add(this);
        evaluator = new Evaluator<>(plain.algebra, plain.valuation, shortcuts, plain.watch);
        scope = plain.valuation.scope;
        enough = scope.keep(plain.algebra.bottom());
        needed = scope.keep(plain.algebra.top());
    }

    static List<Bound> atMost(List<Bound> bounds, long most) {
        return bounds.stream()
                .map(bound -> Bound.of(Math.min(bound.value(), most)))
                .toList();
    }

    /** What is known so far. */
    Bounds<F> bounds() {
        Bounds<F> iterated = Bounds.of(formula.root(), evaluator);
        return new Bounds<>(
                evaluator.algebra.min(enough, iterated.lower()), evaluator.algebra.max(needed, iterated.upper()));
    }

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> running) {
        FrontArithmetic<F> fronts = running.algebra.frontArithmetic().orElse(null);
        if (fronts == null || fixpoint.isLeast()) return iteration;
        Iteration<F> watched = iteration.then(
                new Checkpoints<>(iteration.first(), FIRST_ROUND, running.algebra.scopes(), (before, now, round) -> {
                    closeIn(fronts, fronts.highest(before), fronts.highest(now));
                    return now;
                }));
        if (!run.game.objective().isNamed()) return watched;
        // A play that gets to where it has enough is won, and one that wins never has less than is needed.
        return new Iteration<>(iteration.first(), iterate -> {
            F next = watched.next().apply(iterate);
            return running.algebra.min(enough, running.algebra.max(running.algebra.max(iterate, next), needed));
        });
    }

    private void closeIn(FrontArithmetic<F> fronts, long[] before, long[] now) {
        List<Bound> bounds = fronts.fronts().bounds();
        long[] rises = new long[now.length];
        Arrays.setAll(rises, k -> bounds.get(k).value() / 4 > now[k] ? Math.max(0, now[k] - before[k]) : 0);
        long rounds = evaluator.watch.tally.rounds();
        if (Arrays.stream(rises).allMatch(rise -> rise == 0) || rounds < 3 * roundsAtLastTry / 2) return;
        roundsAtLastTry = rounds;
        for (List<Long> factors : Projections.candidates(rises, rounds)) {
            if (factorsTried.add(factors)) {
                needed = scope.replace(needed, evaluator.algebra.max(needed, project(factors, fronts)));
            }
        }
        checkMet();
        smallBound = Math.min(
                Bound.MAX,
                Math.max(smallBound + smallBound / 2, Arrays.stream(now).max().orElseThrow()));
        enough = scope.replace(
                enough, evaluator.algebra.min(enough, valueWithin(fronts.within(atMost(bounds, smallBound)))));
        checkMet();
    }

    private void checkMet() {
        Bounds<F> known = bounds();
        enough = scope.replace(enough, known.lower());
        if (initialOnly
                ? run.plain().credit(enough).equals(run.plain().credit(known.upper()))
                : evaluator.algebra.isBelow(evaluator.algebra.max(states, known.upper()), enough)) {
            throw new Evaluator.Stop();
        }
    }

    private F project(List<Long> factors, FrontArithmetic<F> fronts) {
        try {
            return Projections.game(run.game.withBounds(fronts.fronts().bounds()), factors)
                    .map(single -> valueWithin(run.algebraOf(single, weights -> Projections.sum(factors, weights))))
                    .map(credits -> fronts.combine(
                            credits, credits, (credit, same) -> Projections.needed(credit, factors, fronts.fronts())))
                    .orElse(needed);
        } catch (ArithmeticException overflow) {
            return needed;
        }
    }

    private F valueWithin(EnergyAlgebra<F> algebra) {
        F ceiling = algebra.frontArithmetic().isPresent() ? needed : algebra.top();
        return algebra.scopes()
                .call(() -> new Evaluator<>(
                                algebra,
                                formula,
                                Shortcuts.of(run.game.objective(), formula.root(), ceiling, algebra.scopes()),
                                new Watch<>(evaluator.watch.limits))
                        .value(formula.root()));
    }
}
