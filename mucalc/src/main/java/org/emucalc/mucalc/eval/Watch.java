package org.emucalc.mucalc.eval;

import java.util.function.Supplier;
import org.emucalc.symbolic.limit.Limits;

/**
 * Follows an evaluation: holds it to its limits, counts its work, and shows its iterates.
 *
 * @param <F> energy functions
 */
public final class Watch<F> {
    /** Sees each iterate of each fixpoint; {@code depth} counts the fixpoints being iterated around it. */
    @FunctionalInterface
    public interface Observer<F> {
        void iterate(Subformula fixpoint, int depth, long round, F value);
    }

    public final Limits limits;
    public final Tally tally;
    private final Observer<F> observer;
    private int depth;

    public Watch(Limits limits) {
        this(limits, (fixpoint, depth, round, value) -> {});
    }

    public Watch(Limits limits, Observer<F> observer) {
        this(limits, observer, new Tally());
    }

    public Watch(Limits limits, Observer<F> observer, Tally tally) {
        this.limits = limits;
        this.observer = observer;
        this.tally = tally;
    }

    /** A watch that adds to this one's tally, and shows nothing. */
    public Watch<F> silent() {
        return new Watch<>(limits, (fixpoint, depth, round, value) -> {}, tally);
    }

    /** Runs one round of a fixpoint. */
    public F round(Supplier<F> work) {
        tally.rounds++;
        depth++;
        F next = work.get();
        depth--;
        return next;
    }

    void reach(Subformula fixpoint, long round, F iterate) {
        limits.check();
        limits.spend(1);
        observer.iterate(fixpoint, depth, round, iterate);
    }
}
