package org.emucalc.spectroscopy.game;

/** A position of a game. The states that its kind lacks are 0. */
public record GamePosition(Context context, int p, int q, int r) {
    public GamePosition {
        q = context.kind().hasQ() ? q : 0;
        r = context.kind().hasR() ? r : 0;
    }

    /** Whether the attacker would have to tell a state from itself. */
    public boolean isHopeless(Space space) {
        Kind kind = context.kind();
        if (!kind.comparesStates()) return false;
        return kind.hasQ() ? p == q || kind == Kind.DEFENDED : space.contains(context.set(), p);
    }
}
