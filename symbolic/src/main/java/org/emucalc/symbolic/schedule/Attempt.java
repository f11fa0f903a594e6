package org.emucalc.symbolic.schedule;

import java.util.Optional;

/**
 * One way to an answer, which goes on where it stopped. A {@link Coroutine} makes one of any computation.
 *
 * @param <T> answers
 */
@FunctionalInterface
public interface Attempt<T> {
    /**
     * Works for about the allowance, and gives the answer if it has one by then. A {@link LimitException} of memory or
     * size takes this attempt out of its portfolio. Any other exception ends them all.
     */
    Optional<T> resume(Allowance allowance);

    /** Called when it will get no more turns. */
    default void close() {}
}
