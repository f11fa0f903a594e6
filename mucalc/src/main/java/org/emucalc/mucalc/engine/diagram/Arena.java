package org.emucalc.mucalc.engine.diagram;

import java.util.BitSet;
import java.util.function.LongBinaryOperator;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/**
 * A weighted game structure as diagrams. The update of a move has two parts: one may read the whole move, the other
 * only its source state. The second is undone last, so that its variables stay out of the recursions of ECpre.
 *
 * @param envNext the environment's next variables
 * @param sysNext the system's next variables
 * @param envMoves ρ^e
 * @param sysMoves ρ^s with the updates as leaves, and the bottom for no move
 * @param source the source state's part; the bottom on spare bit patterns
 * @param prunes whether ECpre should cut the system's moves off where the environment's choice is illegal
 */
public record Arena(
        Energies energies,
        BitSet envNext,
        BitSet sysNext,
        Diagram envMoves,
        Effect sysMoves,
        Effect source,
        boolean prunes) {
    /** A diagram of updates, and how to undo one of them on a credit. Update 0 must change nothing. */
    public record Effect(Diagram updates, LongBinaryOperator undo) {}

    public Manager manager() {
        return envMoves.manager();
    }

    /** This arena with only the states of a set, which must hold the targets of all their moves. */
    public Arena within(Diagram states) {
        return new Arena(
                energies,
                envNext,
                sysNext,
                envMoves,
                sysMoves,
                new Effect(states.ite(source.updates, manager().bottom()), source.undo),
                prunes);
    }

    /** The states in which the environment has no move. */
    public Diagram envStuck() {
        return envMoves.exists(envNext).not();
    }
}
