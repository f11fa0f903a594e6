package org.emucalc.mucalc.eval.shortcut;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Subformula;

/**
 * One attempt to skip ahead in a climb: guesses that the moving states go on by some distance, and iterates from the
 * guess. If each of them then moves further still, the guess was not past the fixpoint. docs/unbounded.md has the proofs.
 */
final class Jump<F> {
    private static final long INFINITE = CreditArithmetic.INFINITE;

    /** Room between the known values and the guess that stands for ∞, in heaviest weights. */
    private static final long MARGIN = 1L << 30;

    private static final long WIDEST_MARGIN = 1L << 57;

    private final Evaluator<F> evaluator;
    private final CreditArithmetic<F> numbers;
    private final Subformula fixpoint;
    private final F iterate;
    private final F moves;
    private final long rounds;

    /** The credits of a ν rise, and those of a μ fall. */
    private final int direction;

    /** For a ν: values above this can only stem from the guess. */
    private long threshold = INFINITE;

    /** {@code moves} is finite for the states that moved in the last {@code rounds} rounds, and says how far. */
    Jump(Evaluator<F> evaluator, CreditArithmetic<F> numbers, Subformula fixpoint, F iterate, F moves, long rounds) {
        this.evaluator = evaluator;
        this.numbers = numbers;
        this.fixpoint = fixpoint;
        this.iterate = iterate;
        this.moves = moves;
        this.rounds = rounds;
        direction = fixpoint.kind == Subformula.Kind.NU ? 1 : -1;
    }

    /** An iterate between the given one and the fixpoint, if a guess holds. */
    Optional<F> attempt() {
        try {
            long bound = numbers.bound().value();
            return farthestFirst().map(ahead -> numbers.map(ahead, value -> value > bound ? INFINITE : value));
        } catch (ArithmeticException e) {
            // Only the guess was too large for 64 bits.
            return Optional.empty();
        }
    }

    /** Guesses that nothing ends the climb. If something does, the first round shows how far off that is. */
    private Optional<F> farthestFirst() {
        long pace = least(moves);
        if (pace == INFINITE) return Optional.empty();
        F expected = numbers.combine(
                iterate, moves, (value, move) -> move == INFINITE ? INFINITE : Math.addExact(value, direction * move));
        long lowest = least(expected);
        if ((direction < 0 ? lowest : numbers.bound().value() - lowest) / 2 < pace) return Optional.empty();
        Probe far = new Probe(direction < 0 ? lowest : beyondAllValues(), direction > 0);
        F reached = far.body(far.guess);
        long room = least(numbers.combine(
                expected,
                reached,
                (from, to) -> from == INFINITE || to == INFINITE ? INFINITE : direction * (to - from)));
        if (room >= far.distance || far.advance(far.guess, reached).equals(reached)) {
            return far.confirm(reached).or(() -> search(expected, pace, far.distance));
        }
        return room / 2 < pace ? Optional.empty() : probe(room).or(() -> search(expected, pace, room));
    }

    /** The end may hide behind a choice of the environment. It then tends to lie near a value that is known. */
    private Optional<F> search(F expected, long pace, long tooFar) {
        long[] ends = Arrays.stream(numbers.values(expected))
                .filter(value -> value != INFINITE)
                .toArray();
        long front = direction > 0 ? ends[ends.length - 1] + numbers.heaviest() : ends[0] - numbers.heaviest();
        long[] distances = LongStream.concat(
                        knownValues().map(value -> direction * (value - front)),
                        LongStream.range(0, Long.numberOfLeadingZeros(pace)).map(shift -> pace << shift))
                .filter(distance -> distance / 4 >= pace && distance < tooFar)
                .sorted()
                .distinct()
                .toArray();
        Optional<F> best = distances.length == 0 ? Optional.empty() : probe(distances[0]);
        for (int good = 0, bad = distances.length; best.isPresent() && bad - good > 1; ) {
            int middle = (good + bad) / 2;
            Optional<F> ahead = probe(distances[middle]);
            if (ahead.isPresent()) {
                best = ahead;
                good = middle;
            } else {
                bad = middle;
            }
        }
        return best;
    }

    private Optional<F> probe(long distance) {
        return evaluator.algebra.scopes().call(() -> {
            Probe probe = new Probe(distance, false);
            return probe.confirm(probe.body(probe.guess));
        });
    }

    private LongStream knownValues() {
        return Stream.of(Stream.of(iterate), sources(evaluator), evaluator.valuation.arguments(fixpoint).stream())
                .flatMap(functions -> functions)
                .flatMapToLong(function -> Arrays.stream(numbers.values(function)))
                .filter(value -> value != INFINITE);
    }

    /** The last values of the modalities and the closed subformulas inside the fixpoint. */
    private Stream<F> sources(Evaluator<F> of) {
        return fixpoint.sources().stream().map(of.valuation::last);
    }

    private long beyondAllValues() {
        long highest = knownValues().reduce(0, Math::max);
        long heaviest = numbers.heaviest();
        long margin = Math.max(4 * heaviest, Math.min(heaviest, WIDEST_MARGIN / MARGIN) * MARGIN);
        long distance = Math.addExact(highest, margin);
        threshold = highest + margin / 2;
        return distance;
    }

    private long least(F function) {
        return numbers.values(function)[0];
    }

    /** The iteration from one guess. */
    private final class Probe {
        final long distance;
        final F guess;
        private final Evaluator<F> trial = new Trial<>(evaluator, numbers);

        /** Whether all values so far have kept clear of the threshold. */
        private boolean gap;

        Probe(long distance, boolean standsForInfinity) {
            this.distance = distance;
            gap = standsForInfinity;
            guess = numbers.combine(
                    iterate,
                    moves,
                    (value, move) -> move == INFINITE ? value : Levels.pay(direction * distance, value));
        }

        F body(F argument) {
            F value = trial.body(fixpoint, argument);
            gap = gap
                    && sources(trial)
                            .flatMapToLong(function -> Arrays.stream(numbers.values(function)))
                            .noneMatch(credit -> credit >= threshold - numbers.heaviest() && credit <= threshold);
            return value;
        }

        F advance(F current, F next) {
            return numbers.unbounded().further(fixpoint, current, next);
        }

        Optional<F> confirm(F first) {
            F current = guess;
            F next = advance(guess, first);
            for (long round = 0; round < 2 * rounds && !next.equals(current); round++) {
                current = next;
                F unmoved = numbers.combine(guess, current, (a, b) -> a == b ? 0 : INFINITE);
                if (least(numbers.unbounded().max(unmoved, moves)) == INFINITE) {
                    return Optional.of(gap ? numbers.map(current, v -> v > threshold ? INFINITE : v) : current);
                }
                next = advance(current, body(current));
            }
            return Optional.empty();
        }
    }
}
