package org.emucalc.mucalc.play;

import java.util.List;

/**
 * Why a strategy does not win, with a play that shows it.
 *
 * @param play the nodes from an initial one up to the flaw; empty if that is among the initial nodes
 * @param loop for a losing cycle, the nodes that follow the play, ending in its last again
 */
public record Flaw(Kind kind, String reason, List<StrategyGraph.Node> play, List<StrategyGraph.Node> loop) {
    /** The check that failed. */
    public enum Kind {
        /** A choice of the opponent has no node, or several. */
        UNANSWERED,
        ILLEGAL,
        /** A level is not borne out by the weights. */
        ENERGY,
        /** A play ends badly, or can go round a cycle that loses. */
        OBJECTIVE
    }

    public Flaw {
        play = List.copyOf(play);
        loop = List.copyOf(loop);
    }
}
