package org.emucalc.spectroscopy.game;

/**
 * What a position holds besides single states: sets by their numbers in a {@link Space}, and an action. An attacker's
 * position is lost at once, and has no moves, if p is q or lies in {@code set}.
 *
 * @param rest the revived set R or the branching set A; in a pair game, 1 if q may still move silently
 */
public record Context(Kind kind, int set, int rest, int action) {
    public static Context of(Kind kind) {
        return new Context(kind, Space.EMPTY, Space.EMPTY, 0);
    }

    public static Context of(Kind kind, int set) {
        return new Context(kind, set, Space.EMPTY, 0);
    }
}
