package org.emucalc.symbolic.schedule;

import java.util.Optional;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * One way to an answer, which goes on where it stopped. A {@link Coroutine} makes one of any computation.
 *
 * @param <T> answers
 */
@FunctionalInterface
public interface Attempt<T> {
    /** Thrown by an attempt that leaves the answer to the others. */
    final class GivenUp extends RuntimeException {
        public GivenUp() {
            super(null, null, false, false);
        }
    }

    /** Whether this ends only the attempt that throws it: giving up, or a limit of memory or size. */
    static boolean isEndedBy(@Nullable Throwable failure) {
        return failure instanceof GivenUp
                || (failure instanceof LimitException limit
                        && (limit.kind() == LimitException.Kind.MEMORY || limit.kind() == LimitException.Kind.SIZE));
    }

    /**
     * Works for about the allowance, and gives the answer if it has one by then. An exception that it
     * {@link #isEndedBy} takes it out of its portfolio. Any other ends them all.
     */
    Optional<T> resume(Allowance allowance);

    /** Whether it has counted more work than its next turn allows, which will then pass with nothing done. */
    default boolean isInDebt(long allowance) {
        return false;
    }

    /** Called when it will get no more turns. */
    default void close() {}
}
