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
        started(STACK_BYTES, () -> {
            task.run();
            afterwards.run();
        });
        return task;
    }

    /** Makes do with a smaller stack where the system will not reserve so much. */
    private static Thread started(long stackBytes, Runnable work) {
        Thread thread = new Thread(null, work, "emu-deep", stackBytes);
        thread.setDaemon(true);
        try {
            thread.start();
            return thread;
        } catch (OutOfMemoryError e) {
            if (stackBytes <= STACK_BYTES / 64) throw e;
            return started(stackBytes / 8, work);
        }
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
        return result(task, started(stackBytes, task)::interrupt);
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
