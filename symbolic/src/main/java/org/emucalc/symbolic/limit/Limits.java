package org.emucalc.symbolic.limit;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A deadline, a memory budget and a way to cancel. Limits derived from one another are cancelled together. */
public final class Limits {
    private static final long FOREVER = Long.MAX_VALUE;

    private final long start;
    private final long nanos;
    private final long memory;
    private final AtomicBoolean cancelled;
    private final @Nullable Limits trunk;
    private final LongConsumer meter;

    private Limits(
            long start, long nanos, long memory, AtomicBoolean cancelled, @Nullable Limits trunk, LongConsumer meter) {
        this.trunk = trunk;
        this.meter = meter;
        this.start = start;
        this.nanos = nanos;
        this.memory = memory;
        this.cancelled = cancelled;
    }

    /** No deadline, and as much memory as the JVM's heap allows. */
    public static Limits none() {
        return new Limits(0, FOREVER, Runtime.getRuntime().maxMemory(), new AtomicBoolean(), null, work -> {});
    }

    /** These limits, ending {@code timeout} from now at the latest. */
    public Limits withTimeout(Duration timeout) {
        long now = System.nanoTime();
        long left = nanos == FOREVER ? FOREVER : nanos - (now - start);
        long wanted = timeout.compareTo(Duration.ofNanos(FOREVER)) < 0 ? timeout.toNanos() : FOREVER;
        return new Limits(now, Math.min(left, wanted), memory, cancelled, trunk, meter);
    }

    /** These limits, with at most {@code bytes} of memory. */
    public Limits withMemory(long bytes) {
        return new Limits(start, nanos, Math.min(memory, bytes), cancelled, trunk, meter);
    }

    /** These limits, for work that can also be cancelled by itself. */
    public Limits branch() {
        return new Limits(start, nanos, memory, new AtomicBoolean(), this, meter);
    }

    /**
     * These limits, with {@code listener} told of all the work that is done under them. It may throw to end that work.
     * A unit of work is a step of an operation on diagrams, or what takes about as long.
     */
    public Limits metered(LongConsumer listener) {
        return new Limits(start, nanos, memory, cancelled, trunk, meter.andThen(listener));
    }

    /** Counts some work towards the {@link #metered} listeners. */
    public void spend(long work) {
        meter.accept(work);
    }

    /** The memory budget in bytes. */
    public long memory() {
        return memory;
    }

    /** Stops the computations that run under these limits. Any thread may call this. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Throws a {@link LimitException} after the deadline, after {@link #cancel}, or in an interrupted thread. */
    public void check() {
        if (trunk != null) trunk.check();
        if (cancelled.get() || Thread.currentThread().isInterrupted()) {
            throw new LimitException(LimitException.Kind.CANCELLED, "the run was cancelled");
        }
        if (nanos != FOREVER && System.nanoTime() - start >= nanos) {
            throw new LimitException(LimitException.Kind.TIMEOUT, "the time limit was reached");
        }
    }
}
