package org.emucalc.mucalc.eval.shortcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.FrontArithmetic;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.limit.LimitException;

/**
 * Drops the vectors of a ν's fronts that climb along one energy without end. They are lifted far away; if each then
 * climbs further still, it would from any height. docs/unbounded.md has the proof.
 *
 * @param patience how many rounds longer than usual the first look waits
 */
public record FrontJumps<F>(long patience) implements Shortcut<F> {
    private static final int FIRST_ROUND = 8;

    /** With no bound, a climb that has lasted this long, or spread to this many vectors, is given up. */
    private static final int MOST_ROUNDS = 1 << 16;

    private static final int MOST_VECTORS = 1500;

    /** The guess, far from both 0 and overflow. */
    private static final long LIFT = 1L << 60;

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        FrontArithmetic<F> fronts = evaluator.algebra.frontArithmetic().orElse(null);
        if (fronts == null || fixpoint.isLeast()) return iteration;
        return iteration.then(new Checkpoints<>(
                iteration.first(), FIRST_ROUND + patience, evaluator.algebra.scopes(), (before, now, round) -> {
                    F ahead = now;
                    long[] old = fronts.highest(before);
                    long[] highest = fronts.highest(now);
                    for (int energy = 0; energy < old.length; energy++) {
                        if (highest[energy] <= old[energy]) continue;
                        Bound bound = fronts.fronts().bounds().get(energy);
                        if (bound.value() / 2 > highest[energy] && fronts.isUncapped(energy)) {
                            ahead = new Attempt<>(evaluator, fronts, fixpoint, energy, round).from(before, ahead);
                        }
                        if (!bound.isFinite() && ahead.equals(now)) requireHope(fronts, now, round);
                    }
                    if (!ahead.equals(now)) evaluator.watch.tally.countJump();
                    return ahead;
                }));
    }

    private void requireHope(FrontArithmetic<F> fronts, F iterate, long round) {
        if (round >= MOST_ROUNDS
                || Arrays.stream(fronts.values(iterate))
                        .anyMatch(front -> fronts.fronts().vectors(front).size() > MOST_VECTORS)) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    "the credits keep rising, and no proof was found that they do for ever; a bound on each energy would decide");
        }
    }

    /** One guess, about one energy. */
    private static final class Attempt<F> {
        private final FrontArithmetic<F> arithmetic;
        private final Fronts fronts;
        private final Subformula fixpoint;
        private final int energy;
        private final long rounds;
        private final Evaluator<F> trial;

        /** How often the trial may still take a step. Few enough that no lifted vector gets near an unlifted one. */
        private long steps;

        Attempt(Evaluator<F> outer, FrontArithmetic<F> arithmetic, Subformula fixpoint, int energy, long rounds) {
            this.arithmetic = arithmetic;
            this.fixpoint = fixpoint;
            this.energy = energy;
            this.rounds = rounds;
            fronts = arithmetic.fronts();
            steps = Math.min(
                    16 * rounds * fixpoint.sources().size() + outer.watch.tally.predecessors(),
                    LIFT / 4 / (arithmetic.heaviest() + 1));
            List<Bound> bounds = new ArrayList<>(fronts.bounds());
            bounds.set(energy, Bound.INFINITE);
            trial =
                    new Evaluator<>(
                            arithmetic.within(bounds),
                            outer.valuation.forgetting(),
                            List.of(this::hurried),
                            outer.watch.silent()) {
                        @Override
                        public F value(Subformula psi) {
                            return psi.reads(fixpoint) ? super.value(psi) : outer.value(psi);
                        }

                        @Override
                        public F operator(Subformula psi, List<F> operands) {
                            // Too much is safe here: it can only make the guess fail.
                            return psi.kind == Subformula.Kind.SYS && --steps < 0
                                    ? algebra.top()
                                    : super.operator(psi, operands);
                        }
                    };
        }

        /** {@code now} without its climbing vectors, or as it is. */
        F from(F before, F now) {
            Stream<F> given = Stream.concat(fixpoint.inputs().stream(), fixpoint.sources().stream())
                    .filter(psi -> !psi.reads(fixpoint))
                    .map(trial::value);
            if (Stream.concat(Stream.of(now), given)
                    .anyMatch(function -> arithmetic.highest(function)[energy] > LIFT / 4)) return now;
            F current = lifted(before, now, LIFT);
            F higher = lifted(before, now, LIFT + 1);
            for (long round = 0; round < rounds && steps >= 0 && !current.equals(higher); round++) {
                trial.watch.limits.check();
                F next = trial.algebra.max(current, trial.body(fixpoint, current));
                if (trial.algebra.isBelow(next, higher)) return lifted(before, now, -1);
                if (next.equals(current)) break;
                current = next;
            }
            return now;
        }

        /** Lifts, or with a negative distance drops, the vectors that need more of the energy than any did before. */
        private F lifted(F before, F now, long distance) {
            return arithmetic.combine(before, now, (old, front) -> {
                long threshold = fronts.highest(old, energy);
                List<long[]> vectors = fronts.vectors(front);
                if (distance < 0) vectors.removeIf(vector -> vector[energy] > threshold);
                for (long[] vector : vectors) vector[energy] += vector[energy] > threshold ? distance : 0;
                return fronts.leaf(vectors);
            });
        }

        /** An inner ν may stop early, since its iterates are too much. */
        private Iteration<F> hurried(Iteration<F> iteration, Subformula inner, Evaluator<F> unused) {
            if (inner.isLeast()) return iteration;
            AtomicLong left = new AtomicLong(rounds);
            return new Iteration<>(
                    iteration.first(),
                    iterate -> left.decrementAndGet() < 0
                            ? iterate
                            : trial.algebra.max(iterate, iteration.next().apply(iterate)));
        }
    }
}
