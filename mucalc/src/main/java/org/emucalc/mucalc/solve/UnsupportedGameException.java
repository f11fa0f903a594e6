package org.emucalc.mucalc.solve;

/** The game is well formed, but its formula has no meaning, or no algorithm, for its energies and bounds. */
public final class UnsupportedGameException extends IllegalArgumentException {
    private final boolean needsBound;

    UnsupportedGameException(String message, boolean needsBound) {
        super(message);
        this.needsBound = needsBound;
    }

    /** Whether finite bounds would make the game solvable. */
    public boolean needsBound() {
        return needsBound;
    }
}
