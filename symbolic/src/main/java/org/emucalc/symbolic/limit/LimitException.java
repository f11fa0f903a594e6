package org.emucalc.symbolic.limit;

import java.util.function.Supplier;

/** A computation stopped at a limit. Nothing is wrong with its input. */
public final class LimitException extends RuntimeException {
    /** What ran out. */
    public enum Kind {
        TIMEOUT,
        MEMORY,
        CANCELLED,
        /** A stated limit on the size of a state space, a game or a number. */
        SIZE
    }

    private final Kind kind;

    public LimitException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** The limit that an {@link OutOfMemoryError} amounts to. */
    public static LimitException outOfMemory() {
        return new LimitException(Kind.MEMORY, "the memory limit was reached");
    }

    /** Does some work, and ends it with this exception if the heap runs out or a number overflows. */
    public static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (ArithmeticException e) {
            throw new LimitException(Kind.SIZE, "a credit grew too large for 64-bit arithmetic");
        } catch (OutOfMemoryError e) {
            throw outOfMemory();
        }
    }

    public Kind kind() {
        return kind;
    }
}
