package org.emucalc.mucalc.eval.shortcut;

import java.util.Optional;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Subformula;

/**
 * One attempt to skip ahead in a climb of a fixpoint that has {@code <env>}. As in a {@link Jump}, a guess was not too
 * far if each of its states moves further still; here the farthest such guess is found by bisection.
 */
record DualJump<F>(
        Evaluator<F> evaluator, CreditArithmetic<F> numbers, Subformula fixpoint, F iterate, F moves, long rounds) {
    private static final long INFINITE = CreditArithmetic.INFINITE;

    /** An iterate between the given one and the fixpoint, if a guess holds. */
    Optional<F> attempt() {
        long bound = numbers.bound().value();
        long room = numbers.values(numbers.combine(
                iterate,
                moves,
                (value, move) -> move == INFINITE ? INFINITE : fixpoint.isLeast() ? value : bound - value))[0];
        long pace = numbers.values(moves)[0];
        if (room == INFINITE || room / 4 <= pace) return Optional.empty();
        long tooFar = room - 1;
        Optional<F> best = probe(tooFar);
        if (best.isPresent()) return best;
        long good = 2 * pace;
        for (best = probe(good); best.isPresent() && tooFar - good > pace; ) {
            long middle = (good + tooFar) >>> 1;
            Optional<F> ahead = probe(middle);
            if (ahead.isPresent()) {
                best = ahead;
                good = middle;
            } else {
                tooFar = middle;
            }
        }
        return best;
    }

    private Optional<F> probe(long distance) {
        return evaluator.algebra.scopes().call(() -> iterateFromGuess(distance));
    }

    private Optional<F> iterateFromGuess(long distance) {
        long shift = fixpoint.isLeast() ? -distance : distance;
        F guess = numbers.combine(iterate, moves, (value, move) -> move == INFINITE ? value : value + shift);
        Evaluator<F> trial = new SteadyTrial<>(evaluator, numbers, fixpoint);
        F current = guess;
        for (long round = 0; round < 2 * rounds; round++) {
            evaluator.watch.limits.check();
            F next = trial.algebra.further(fixpoint, current, trial.body(fixpoint, current));
            if (next.equals(current)) break;
            current = next;
            F unmoved = numbers.combine(guess, current, (a, b) -> a == b ? 0 : INFINITE);
            if (trial.algebra.max(unmoved, moves).equals(trial.algebra.bottom())) return Optional.of(current);
        }
        return Optional.empty();
    }
}
