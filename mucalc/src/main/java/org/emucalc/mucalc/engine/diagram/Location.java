package org.emucalc.mucalc.engine.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.dd.Diagram;

/**
 * A control location of a weighted game structure that lists those, and keeps the rest of a state in variables. One
 * player moves here, and loses if it cannot.
 *
 * @param system whether that player is the system
 * @param states where a play can be; the credit of all other states is ∞
 * @param endsRound whether a round of the game is over when a play comes here. If not, it goes on with the next move.
 */
public record Location(boolean system, Diagram states, List<Edge> edges, boolean endsRound) {
    /** In place of a target: every move along the edge loses for the system. */
    public static final int LOST = -1;

    /** What the moves along an edge do to the variables. */
    @FunctionalInterface
    public interface Relation {
        /**
         * For each of some states, the credit after the move that its player likes best. With no move, that is ∞ for the
         * system and 0 for the environment. In other states it is ∞ for the environment, and for the system anything.
         */
        Diagram before(Diagram states, Diagram credits);
    }

    /**
     * The moves to one location.
     *
     * @param guard the states that have them
     * @param undo the credits that their weight demands, given those after them
     */
    public record Edge(Diagram guard, Relation relation, UnaryOperator<Diagram> undo, int target) {}
}
