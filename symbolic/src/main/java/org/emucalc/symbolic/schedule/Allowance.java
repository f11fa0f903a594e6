package org.emucalc.symbolic.schedule;

import java.util.Optional;
import java.util.function.Function;
import org.emucalc.symbolic.limit.Limits;

/** An amount of work, as {@link Limits#spend} counts it, and the limits to do it under. */
public record Allowance(long work, Limits limits) {
    /** Unwinds the work that it counts, once that is more than allowed. */
    private static final class Exhausted extends RuntimeException {
        private long left;

        Exhausted(long allowed) {
            super(null, null, false, false);
            left = allowed;
        }

        void spend(long work) {
            left -= work;
            if (left < 0) throw this;
        }
    }

    /** The result of a job, unless it needs more work than this. What it has stored by then is all that is left of it. */
    @SuppressWarnings("ReferenceEquality")
    public <T> Optional<T> run(Function<Limits, T> job) {
        Exhausted own = new Exhausted(work);
        try {
            return Optional.of(job.apply(limits.metered(own::spend)));
        } catch (Exhausted e) {
            if (e != own) throw e;
            return Optional.empty();
        } finally {
            // What the job has built may go on using its limits.
            own.left = Long.MAX_VALUE;
        }
    }
}
