package org.emucalc.symbolic.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A computation as an attempt. It has a thread of its own, which waits whenever an allowance is used up. So it can stop
 * in the middle of any recursion and lose nothing, but must share no manager with other attempts.
 *
 * @param <T> answers
 */
public final class Coroutine<T> implements Attempt<T> {
    private final Function<Limits, T> computation;
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private @Nullable Limits limits;
    private @Nullable FutureTask<T> task;
    private long left;
    private boolean closed;
    private boolean ended;

    /** The computation gets the limits of its first turn. */
    public Coroutine(Function<Limits, T> computation) {
        this.computation = computation;
    }

    @Override
    public Optional<T> resume(Allowance allowance) {
        left += allowance.work();
        if (task == null) {
            Limits own = allowance.limits().branch().metered(this::spend);
            limits = own;
            task = DeepStack.start(() -> computation.apply(own), () -> {
                ended = true;
                paused.release();
            });
        } else {
            resumed.release();
        }
        await();
        return ended ? Optional.of(DeepStack.result(task)) : Optional.empty();
    }

    @Override
    public boolean isInDebt(long allowance) {
        return task != null && left <= -allowance;
    }

    /** Waits for the thread to unwind, so that its memory is free. */
    @Override
    public void close() {
        if (task == null || ended) return;
        closed = true;
        requireNonNull(limits).cancel();
        resumed.release();
        await();
    }

    private void await() {
        try {
            paused.acquire();
        } catch (InterruptedException e) {
            requireNonNull(limits).cancel();
            paused.acquireUninterruptibly();
            Thread.currentThread().interrupt();
        }
    }

    /** What the computation has built may go on using its limits once it has ended. */
    private void spend(long work) {
        for (left -= work; left <= 0 && !closed && !ended; resumed.acquireUninterruptibly()) paused.release();
        if (closed) requireNonNull(limits).check();
    }
}
