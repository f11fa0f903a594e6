package org.emucalc.symbolic.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Gives attempts turns, round by round and in the order in which they were added, until one has the answer. Each
 * attempt checks its own limits, so that it can say what it had found when it met one.
 *
 * <p>With several threads, turns of different attempts run at once, and the answer is still that of the earliest turn
 * that has one. So if the attempts share nothing and count their work exactly, no number of threads changes it.
 *
 * @param <T> answers
 */
public final class Portfolio<T> {
    private static final long MOST_WORK = 1L << 56;

    private final long first;
    private final int growth;
    private final List<Entry> entries = new ArrayList<>();
    private int threads = 1;
    private boolean takesAny;
    private int running;

    /** The attempt whose turn ends the portfolio, unless an earlier turn does. */
    private @Nullable Entry decisive;

    /** An attempt, and its present or next turn. */
    private final class Entry {
        final Attempt<T> attempt;
        final Limits limits;
        final int index = entries.size();
        int round;
        boolean hasBegun;
        boolean isRunning;

        @Nullable
        T answer;

        @Nullable
        Throwable failure;

        Entry(Attempt<T> attempt, Limits limits, int round) {
            this.attempt = attempt;
            this.limits = limits.branch();
            this.round = round;
        }

        long work() {
            return (long) Math.min(MOST_WORK, first * Math.pow(growth, round));
        }

        boolean isOpen() {
            return answer == null && failure == null;
        }

        boolean precedes(Entry other) {
            return round < other.round || (round == other.round && index < other.index);
        }

        boolean matters() {
            return decisive == null || (!takesAny && precedes(decisive));
        }
    }

    /** A turn of the first round allows so much work, and each round {@code growth} times as much as the one before. */
    public Portfolio(long first, int growth) {
        this.first = first;
        this.growth = growth;
    }

    /** Adds an attempt that works under these limits, and takes part from some round on, the first being 0. */
    public Portfolio<T> add(Attempt<T> attempt, Limits limits, int round) {
        entries.add(new Entry(attempt, limits, round));
        return this;
    }

    /** Lets so many turns run at once. The attempts must then share nothing that changes. */
    public Portfolio<T> threads(int count) {
        threads = count;
        return this;
    }

    /** Says that all attempts have the same answer, so that no turn need be waited for once one has it. */
    public Portfolio<T> takingAny(boolean on) {
        takesAny = on;
        return this;
    }

    /** The answer. If all attempts drop out, it throws what ended the first of them. */
    public T run() {
        List<FutureTask<Boolean>> helpers = new ArrayList<>();
        try {
            while (helpers.size() + 1 < Math.min(threads, entries.size())) {
                helpers.add(DeepStack.start(this::takeTurns, () -> {}));
            }
            takeTurns();
            helpers.forEach(DeepStack::result);
        } finally {
            entries.forEach(entry -> entry.attempt.close());
        }
        Entry last = decisive != null ? decisive : entries.get(0);
        if (last.failure instanceof Error error) throw error;
        if (last.failure instanceof RuntimeException exception) throw exception;
        return requireNonNull(last.answer);
    }

    private boolean takeTurns() {
        for (Entry entry = next(); entry != null; entry = next()) {
            Entry own = entry;

            try {
                Allowance allowance = new Allowance(own.work(), own.limits);
                Optional<T> answer = LimitException.translating(() -> own.attempt.resume(allowance));
                end(own, answer.orElse(null), null);
            } catch (RuntimeException | Error e) {
                if (Attempt.isEndedBy(e)) own.attempt.close();
                end(own, null, e);
            }
        }
        return true;
    }

    /** The earliest turn that can be taken. No attempt begins early, since it may never be needed, nor pays off a debt. */
    private synchronized @Nullable Entry next() {
        boolean interrupted = false;
        try {
            while (true) {
                Entry next = null;
                for (Entry entry : entries) {
                    if (!entry.isOpen() || entry.isRunning || !entry.matters()) continue;
                    boolean waits = !entry.hasBegun || entry.attempt.isInDebt(entry.work());
                    if (waits && entries.stream().anyMatch(other -> other.isOpen() && other.precedes(entry))) {
                        continue;
                    }
                    if (next == null || entry.precedes(next)) next = entry;
                }
                if (next != null) {
                    next.hasBegun = true;
                    next.isRunning = true;
                    running++;
                }
                if (next != null || running == 0) return next;
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                    entries.forEach(entry -> entry.limits.cancel());
                }
            }
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    private synchronized void end(Entry entry, @Nullable T answer, @Nullable Throwable failure) {
        entry.isRunning = false;
        running--;
        entry.answer = answer;
        entry.failure = failure;
        if (entry.isOpen()) {
            entry.round++;
        } else if (entry.matters() && !Attempt.isEndedBy(failure)) {
            decisive = entry;
            for (Entry other : entries) {
                if (other.isRunning && !other.matters()) other.limits.cancel();
            }
        }
        notifyAll();
    }
}
