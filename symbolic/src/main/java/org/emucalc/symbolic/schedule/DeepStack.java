package org.emucalc.symbolic.schedule;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs a deep recursion on a thread of its own, whatever stack the caller has. */
public final class DeepStack {
    private static final long STACK_BYTES = 2L << 30;

    private DeepStack() {}

    /** Starts some work, and runs {@code afterwards} in its thread once the result is there. */
    static <T> FutureTask<T> start(Supplier<T> work, Runnable afterwards) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(
                null,
                () -> {
                    task.run();
                    afterwards.run();
                },
                "emu-deep",
                STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    static <T> T result(FutureTask<T> task) {
        return result(task, () -> {});
    }

    /** As {@link #call(long, Supplier)}, with a stack for formulas or diagrams of any depth that fits in memory. */
    public static <T> T call(Supplier<T> work) {
        return call(STACK_BYTES, work);
    }

    /** Waits for {@code work}, passing on its result or exception, and any interrupt of the caller. */
    public static <T> T call(long stackBytes, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "emu-deep", stackBytes);
        thread.start();
        return result(task, thread::interrupt);
    }

    private static <T> T result(FutureTask<T> task, Runnable onInterrupt) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    onInterrupt.run();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) throw cause;
            if (e.getCause() instanceof Error cause) throw cause;
            throw new IllegalStateException(e);
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }
}
