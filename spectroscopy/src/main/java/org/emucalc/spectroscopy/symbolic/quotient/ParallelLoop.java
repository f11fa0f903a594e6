package org.emucalc.spectroscopy.symbolic.quotient;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered pieces of work among threads. */
final class ParallelLoop {
    private ParallelLoop() {}

    /** Gives each piece to one of the workers. When this returns or throws, none of them is still at work. */
    static void run(int pieces, List<? extends IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        (pieces > 1 ? workers.parallelStream() : workers.stream()).forEach(worker -> {
            try {
                for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                    worker.accept(piece);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(pieces);
            }
        });
        if (failure.get() instanceof RuntimeException exception) throw exception;
        if (failure.get() instanceof Error error) throw error;
    }
}
