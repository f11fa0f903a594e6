package org.emucalc.mucalc.temporal;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;

/** A way for a player to lose an infinite play: each move of a cycle satisfies {@code always}, and some move each of {@code sometimes}. */
public record LosingCycle(Term always, List<Term> sometimes, String reason) {
    /** All the ways for a player to lose a named objective. */
    public static List<LosingCycle> of(Objective objective, Player player) {
        boolean system = player == Player.SYS;
        if (objective instanceof Objective.Safe) {
            return system ? List.of() : List.of(within(Term.TRUE, "stay safe for ever"));
        }
        if (objective instanceof Objective.Reach) {
            return system ? List.of(within(Term.TRUE, "miss the target for ever")) : List.of();
        }
        if (objective instanceof Objective.Buchi buchi) {
            return List.of(
                    system
                            ? within(buchi.goal().not(), "miss the goal for ever")
                            : through(List.of(buchi.goal()), "visit the goal again and again"));
        }
        if (objective instanceof Objective.CoBuchi stay) {
            return List.of(
                    system
                            ? through(List.of(stay.goal().not()), "leave the goal again and again")
                            : within(stay.goal(), "stay in the goal for ever"));
        }
        if (objective instanceof Objective.Parity parity) {
            return parity.priorities().stream()
                    .filter(least -> (least % 2 == 1) == system)
                    .map(least -> new LosingCycle(
                            Term.of(least).atMost(parity.priority()),
                            List.of(parity.priority().is(least)),
                            "a play can go round a cycle whose deciding priority is " + (system ? "odd" : "even")))
                    .toList();
        }
        if (objective instanceof Objective.Gr1 gr1) return of(gr1, system);
        throw new IllegalArgumentException(
                "only strategies for named objectives can be checked, not those for free formulas");
    }

    private static List<LosingCycle> of(Objective.Gr1 gr1, boolean system) {
        List<LosingCycle> cycles = new ArrayList<>();
        if (system) {
            gr1.guarantees()
                    .forEach(goal -> cycles.add(new LosingCycle(
                            goal.not(),
                            gr1.assumptions(),
                            "a play can meet every assumption and miss the goal " + goal + " for ever")));
        } else {
            gr1.assumptions()
                    .forEach(assumption ->
                            cycles.add(within(assumption.not(), "miss the assumption " + assumption + " for ever")));
            cycles.add(through(gr1.guarantees(), "meet every goal again and again"));
        }
        return cycles;
    }

    private static LosingCycle within(Term always, String what) {
        return new LosingCycle(always, List.of(), "a play can " + what);
    }

    private static LosingCycle through(List<Term> sometimes, String what) {
        return new LosingCycle(Term.TRUE, sometimes, "a play can " + what);
    }
}
