package org.emucalc.spectroscopy.symbolic;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered pieces of work among the cores. */
final class Lanes {
    /** Each lane keeps tables of its own, so more would cost more memory than they save time. */
    static final int COUNT = Math.min(Runtime.getRuntime().availableProcessors(), 8);

    private Lanes() {}

    /** Gives each piece to one of the lanes. When this returns or throws, none of them is still at work. */
    static void run(int pieces, List<? extends IntConsumer> lanes) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        (pieces > 1 ? lanes.parallelStream() : lanes.stream()).forEach(lane -> {
            try {
                for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                    lane.accept(piece);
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
