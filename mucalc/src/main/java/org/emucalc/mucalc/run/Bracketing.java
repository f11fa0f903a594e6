package org.emucalc.mucalc.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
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
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.scope.Scope;

/**
 * When the fronts of several energies climb, closes in on their limit from both sides. Smaller bounds give credits that
 * are enough. One energy alone, or a sum of them, gives credits that are needed. Where the two meet, the climb is over.
 */
final class Bracketing implements Shortcut<Diagram> {
    private static final int FIRST_ROUND = 12;

    private final EncodedGame game;
    private final PositiveForm formula;

    /** It stops once the two sides have met, and the lower of the {@link #bounds} is then the value. */
    final Evaluator<Diagram> evaluator;

    private final Scope scope;
    private final Diagram states;
    private final boolean initialOnly;
    private final Set<List<Long>> factorsTried = new HashSet<>();
    private Diagram enough;
    private Diagram needed;
    private long roundsAtLastTry;
    private long smallBound;

    /**
     * Takes over from an evaluator of the game's objective that has not yet run.
     *
     * @param states where its algebra is that of the game
     * @param initialOnly whether the two sides need only meet in the game's credit
     */
    Bracketing(EncodedGame game, PositiveForm formula, Evaluator<Diagram> plain, Diagram states, boolean initialOnly) {
        this.game = game;
        this.formula = formula;
        this.states = states;
        this.initialOnly = initialOnly;
        List<Shortcut<Diagram>> shortcuts = new ArrayList<>(plain.shortcuts);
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
    Bounds<Diagram> bounds() {
        Bounds<Diagram> iterated = Bounds.of(formula.root(), evaluator);
        return new Bounds<>(
                evaluator.algebra.min(enough, iterated.lower()), evaluator.algebra.max(needed, iterated.upper()));
    }

    @Override
    public Iteration<Diagram> improve(Iteration<Diagram> iteration, Subformula fixpoint, Evaluator<Diagram> running) {
        FrontArithmetic<Diagram> fronts = running.algebra.frontArithmetic().orElse(null);
        if (fronts == null || fixpoint.isLeast()) return iteration;
        Iteration<Diagram> watched = iteration.then(
                new Checkpoints<>(iteration.first(), FIRST_ROUND, running.algebra.scopes(), (before, now, round) -> {
                    closeIn(fronts, fronts.highest(before), fronts.highest(now));
                    return now;
                }));
        if (!game.game().objective().isNamed()) return watched;
        // A play that gets to where it has enough is won, and one that wins never has less than is needed.
        return new Iteration<>(iteration.first(), iterate -> {
            Diagram next = watched.next().apply(iterate);
            return running.algebra.min(enough, running.algebra.max(running.algebra.max(iterate, next), needed));
        });
    }

    private void closeIn(FrontArithmetic<Diagram> fronts, long[] before, long[] now) {
        List<Bound> bounds = fronts.fronts().bounds();
        long[] rises = new long[now.length];
        Arrays.setAll(rises, k -> bounds.get(k).value() / 4 > now[k] ? Math.max(0, now[k] - before[k]) : 0);
        long rounds = evaluator.watch.tally.rounds();
        if (Arrays.stream(rises).allMatch(rise -> rise == 0) || rounds < 3 * roundsAtLastTry / 2) return;
        roundsAtLastTry = rounds;
        for (List<Long> factors : Projections.candidates(rises, rounds)) {
            if (factorsTried.add(factors)) {
                needed = scope.replace(needed, evaluator.algebra.max(needed, project(factors, fronts.fronts())));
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
        Bounds<Diagram> known = bounds();
        enough = scope.replace(enough, known.lower());
        if (initialOnly
                ? game.credit(enough).equals(game.credit(known.upper()))
                : evaluator.algebra.isBelow(evaluator.algebra.max(states, known.upper()), enough)) {
            throw new Evaluator.Stop();
        }
    }

    private Diagram project(List<Long> factors, Fronts fronts) {
        try {
            return Projections.game(game.game(), factors)
                    .map(single -> Projections.needed(valueWithin(game.algebraOf(single)), factors, fronts))
                    .orElse(needed);
        } catch (ArithmeticException overflow) {
            return needed;
        }
    }

    private Diagram valueWithin(EnergyAlgebra<Diagram> algebra) {
        Diagram ceiling = algebra.frontArithmetic().isPresent() ? needed : algebra.top();
        return algebra.scopes()
                .call(() -> new Evaluator<>(
                                algebra,
                                formula,
                                Shortcuts.of(game.game().objective(), formula.root(), ceiling, algebra.scopes()),
                                new Watch<>(evaluator.watch.limits))
                        .value(formula.root()));
    }
}
