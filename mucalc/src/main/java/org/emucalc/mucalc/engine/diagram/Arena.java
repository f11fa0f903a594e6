package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;

/**
 * A weighted game structure as diagrams, with each player's moves in parts. The update of a move is the sum of those of
 * the system's parts, and of one that reads only the source state. That is undone last, so that its variables stay out
 * of the recursions of ECpre.
 *
 * @param sysNext the system's next variables
 * @param sysMoves ρ^s but for the functions and demands, in the order in which ECpre takes the parts. Their leaves are
 *     updates, and the bottom for no move.
 * @param source the source state's part; the bottom on spare bit patterns
 */
public record Arena(
        Energies energies,
        Inputs inputs,
        BitSet sysNext,
        Functions functions,
        List<Effect> sysMoves,
        Demands demands,
        Effect source) {
    /** A diagram of updates, and how to undo one of them on a credit. Update 0 must change nothing. */
    public record Effect(Diagram updates, LongBinaryOperator undo) {
        LongStream values() {
            return Arrays.stream(updates.leaves()).filter(update -> update != Lattice.BOTTOM);
        }

        /** Where there is a move. */
        public Diagram allowed() {
            return updates.where(update -> update != Lattice.BOTTOM);
        }
    }

    /**
     * The environment's side. Each list is in the order in which ECpre takes it.
     *
     * @param next its next variables
     * @param moves the conjuncts of ρ^e
     * @param challenges those, and the equations of the late functions: all that is settled before the system chooses
     * @param settled the next variables of the challenges
     */
    public record Inputs(BitSet next, List<Diagram> moves, List<Diagram> challenges, BitSet settled) {
        /** The states in which some legal input satisfies a condition on the move. */
        Diagram permitting(Diagram condition) {
            return EarlyQuantification.exists(condition, challenges, settled);
        }
    }

    /** The system's constraints that no choice of its own bears on, and the states in which no legal input breaks them. */
    public record Demands(List<Diagram> parts, Diagram met) {}

    public Manager manager() {
        return source.updates.manager();
    }

    /** This arena with only the states of a set, and its parts simplified on those grounds. ECpre is ∞ in the others. */
    public Arena within(Diagram states) {
        UnaryOperator<Diagram> simpler = part -> manager().scoped(() -> {
            Diagram restricted = part.restrict(states);
            return restricted.size() < part.size() ? restricted : part;
        });
        Map<Integer, Diagram> early = new LinkedHashMap<>(functions.early());
        early.replaceAll((variable, function) -> simpler.apply(function));
        return new Arena(
                energies,
                new Inputs(
                        inputs.next,
                        inputs.moves,
                        inputs.challenges.stream().map(simpler).toList(),
                        inputs.settled),
                sysNext,
                new Functions(early, functions.late()),
                sysMoves.stream()
                        .map(part -> new Effect(simpler.apply(part.updates), part.undo))
                        .toList(),
                demands,
                new Effect(states.ite(source.updates, manager().bottom()), source.undo));
    }

    /** The states in which the environment has no move. */
    public Diagram envStuck() {
        return EarlyQuantification.exists(manager().top(), inputs.moves, inputs.next)
                .not();
    }

    /** All its diagrams, for a scope to hold. */
    List<Object> diagrams() {
        return List.of(
                inputs.moves,
                inputs.challenges,
                functions.all(),
                sysMoves.stream().map(Effect::updates).toList(),
                demands.parts,
                demands.met,
                source.updates);
    }

    /** Boolean diagrams whose conjunction is the legal moves, but for the functions. */
    List<Diagram> constraints() {
        List<Diagram> constraints = new ArrayList<>(inputs.moves);
        sysMoves.forEach(part -> constraints.add(part.allowed()));
        constraints.addAll(demands.parts);
        return constraints;
    }
}
