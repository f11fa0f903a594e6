package org.emucalc.spectroscopy.game;

/**
 * A move, for all positions of one context at once.
 *
 * @param argument the action or the set that {@code effect} or {@code reading} speaks of
 */
public record Move(Effect effect, int argument, Context target, Update update, Reading reading) {
    /** Whether p or q moves silently, which is free. */
    public boolean isSilent() {
        return effect == Effect.SILENT_STEP || effect == Effect.DRIFT;
    }

    /** What happens to the single states. */
    public enum Effect {
        STAY,
        /** p and q change places. */
        SWAP,
        /** p takes a step. */
        STEP,
        /** p moves silently to another state. */
        SILENT_STEP,
        /** r becomes a successor of p. */
        FORK,
        /** p becomes r. */
        RESUME,
        /** q becomes a member of the set. */
        PICK,
        /** q takes a step. */
        REPLY,
        /** q moves silently to another state: by one step, or by several if {@link Space#driftsInOneMove}. */
        DRIFT
    }

    /** How the formula F of the target position becomes that of the source. */
    public enum Reading {
        SAME,
        /** ⟨a⟩F. */
        OBSERVE,
        /** ⟨a⟩⟨ε⟩F. */
        OBSERVE_DELAYED,
        /** ⟨ε⟩F. */
        DELAY,
        /** ¬F. */
        NEGATE,
        /** ¬⟨ε⟩F. */
        NEGATE_DELAYED,
        /** (α)F. */
        BRANCH,

        /** ¬⟨τ⟩⊤. */
        STABILITY
    }
}
