package org.emucalc.mucalc.eval.shortcut;

import java.util.Optional;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * Watches the iterates of one fixpoint for a climb: the same states moving on in one window of rounds after another.
 * This only picks the moments to try a {@link Jump}, and has no bearing on the result.
 */
final class Climb<F> {
    private static final long INFINITE = CreditArithmetic.INFINITE;
    private static final int SHORTEST_WINDOW = 2;

    /** Looks for an iterate far ahead of {@code iterate}, which has just moved by {@code moves} in so many rounds. */
    @FunctionalInterface
    interface Attempt<F> {
        Optional<F> from(F iterate, F moves, long rounds);
    }

    private final CreditArithmetic<F> numbers;
    private final Attempt<F> attempt;
    private final Scope scope;
    private long window = SHORTEST_WINDOW;
    private long longestWindow = 64;
    private long roundsLeft;
    private F windowStart;
    private @Nullable F previousStart;
    private @Nullable F previousMovers;

    /** Watches from {@code start} on, with a first window that is {@code patience} rounds longer. */
    Climb(CreditArithmetic<F> numbers, F start, long patience, Scopes scopes, Attempt<F> attempt) {
        this.numbers = numbers;
        this.attempt = attempt;
        scope = scopes.current();
        windowStart = scope.keep(start);
        roundsLeft = window + patience;
    }

    /** The iterate to go on with: {@code next}, or one far ahead of it. */
    F after(F next) {
        if (--roundsLeft > 0) return next;
        Optional<F> ahead = Optional.empty();
        if (previousStart != null) {
            F before = previousMovers != null ? previousMovers : numbers.support(moves(previousStart, windowStart));
            F moves = moves(windowStart, next);
            previousMovers = scope.replace(previousMovers, numbers.support(moves));
            if (previousMovers.equals(before)) ahead = attempt.from(next, moves, window);
            if (ahead.isEmpty()) widen();
        }
        previousStart = scope.replace(previousStart, windowStart);
        windowStart = scope.replace(windowStart, ahead.orElse(next));
        roundsLeft = window;
        return windowStart;
    }

    /** A window must span the climb's period, yet fit between two events, so all lengths come round again. */
    private void widen() {
        window += (window + 1) / 2;
        if (window <= longestWindow) return;
        window = SHORTEST_WINDOW;
        longestWindow *= 4;
    }

    /** How far each state has moved between finite values; ∞ for the others. */
    private F moves(F from, F to) {
        return numbers.combine(
                from, to, (a, b) -> a == b || a == INFINITE || b == INFINITE ? INFINITE : Math.abs(a - b));
    }
}
