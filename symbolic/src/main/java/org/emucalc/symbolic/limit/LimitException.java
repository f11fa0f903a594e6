package org.emucalc.symbolic.limit;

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

    public Kind kind() {
        return kind;
    }
}
