package org.emucalc.mucalc.engine.diagram;

import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;

/**
 * How a game is encoded. No plan changes an answer, and none is the quickest on all games.
 *
 * @param clusterLimit parts of the moves are merged up to this many nodes
 * @param declaredOrder whether the variables start in the order of their declaration, and not in one that is worked out
 */
public record Plan(Substitution substitution, int clusterLimit, boolean declaredOrder) {
    /** What becomes of the system's variables whose next value is a function. */
    public enum Substitution {
        /** All are substituted at once, before anything is quantified. This suits circuits. */
        AT_ONCE,
        /** Those that depend on the system's choice are substituted, and the others wait until after the environment's. */
        LATE,
        /** Their equations are constraints like any other. */
        NEVER
    }

    /** Each player's moves in one diagram. */
    public static final Plan WHOLE = new Plan(Substitution.NEVER, Integer.MAX_VALUE, false);

    private static final int CLUSTER_LIMIT = 2500;

    /** The best guess for a game. Waiting pays where the environment's constraints tie its move to the state. */
    public static Plan first(Game game) {
        boolean free = game.side(Player.ENV).transitions().stream().allMatch(Term.TRUE::equals);
        return new Plan(free ? Substitution.AT_ONCE : Substitution.LATE, CLUSTER_LIMIT, false);
    }

    /** A plan that tends to do well where this one does badly. */
    public Plan rival() {
        return new Plan(Substitution.NEVER, clusterLimit, substitution == Substitution.LATE);
    }

    boolean isWhole() {
        return clusterLimit == Integer.MAX_VALUE;
    }
}
