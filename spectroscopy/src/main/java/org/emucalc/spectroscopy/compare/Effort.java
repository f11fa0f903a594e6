package org.emucalc.spectroscopy.compare;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How much one attempt may take in the current round. Each round allows four times as much, so a hard question cannot
 * starve an easy one, and a game that must start afresh wastes no more than a third.
 */
final class Effort {
    private static final int FIRST_POSITIONS = 20_000;
    private static final Duration FIRST_SLICE = Duration.ofSeconds(4);

    /** With its edges, its fronts and the slack of growing arrays. */
    private static final int BYTES_PER_POSITION = 300;

    final Limits limits;

    private int scale = 1;
    private int share = 1;
    private int timeouts;
    private @Nullable LimitException obstacle;

    Effort(Limits limits) {
        this.limits = limits;
    }

    int scale() {
        return scale;
    }

    boolean isFirst() {
        return scale == 1;
    }

    Duration slice() {
        return FIRST_SLICE.multipliedBy(scale).dividedBy(share);
    }

    /** How many attempts have run out of their time slice. */
    int timeouts() {
        return timeouts;
    }

    int positions() {
        return (int) Math.min((long) FIRST_POSITIONS * scale, mostPositions());
    }

    /** Whether later rounds allow no more positions. */
    boolean isUtmost() {
        return positions() == mostPositions();
    }

    void increase() {
        scale = Math.min(4 * scale, 1 << 24);
    }

    /** What stopped the latest attempt, if that was more than the end of its time slice. */
    Optional<LimitException> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Runs an attempt for a time slice; gives nothing if it meets a limit that leaves room for other attempts. */
    <T> Optional<T> within(Function<Limits, T> attempt) {
        return attempt(attempt, limits.withTimeout(slice()));
    }

    /** The effort for what is only worth having if it is quick. That it is not says nothing about the games. */
    Effort brief() {
        Effort brief = new Effort(limits);
        brief.scale = scale;
        brief.share = 4;
        return brief;
    }

    <T> Optional<T> attempt(Function<Limits, T> attempt, Limits own) {
        obstacle = null;
        try {
            return Optional.of(attempt.apply(own));
        } catch (LimitException e) {
            limits.check();
            if (e.kind() == LimitException.Kind.TIMEOUT) {
                timeouts++;
            } else {
                obstacle = e;
            }
        } catch (OutOfMemoryError e) {
            obstacle = LimitException.outOfMemory();
        }
        return Optional.empty();
    }

    private int mostPositions() {
        return (int) Math.min(limits.memory() / BYTES_PER_POSITION, 1 << 26);
    }
}
