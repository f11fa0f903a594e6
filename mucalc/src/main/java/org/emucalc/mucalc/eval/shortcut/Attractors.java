package org.emucalc.mucalc.eval.shortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;

/**
 * A formula for GR(1) with the same value as the usual one, and redundant parts that do most of the work cheaply. Before
 * each goal, V drops what cannot even keep going. Before the assumptions are called on, W takes all that needs none.
 */
public final class Attractors {
    private Attractors() {}

    /** That formula for GR(1), and its own for any other objective. */
    public static Formula formula(Objective objective) {
        if (!(objective instanceof Objective.Gr1 gr1) || gr1.guarantees().isEmpty()) return objective.formula();
        List<Formula> parts = new ArrayList<>();
        for (Term guarantee : gr1.guarantees()) {
            parts.add(Formula.nu("V", Formula.variable("Z").and(step(branch(Term.TRUE, "V")))));
            parts.add(pursue(branch(guarantee, "Z"), gr1.assumptions()));
        }
        return Formula.nu("Z", new Formula.And(parts));
    }

    private static Formula pursue(Formula.Branch reached, List<Term> assumptions) {
        Formula.Branch closer = branch(Term.TRUE, "Y");
        if (assumptions.isEmpty()) return Formula.mu("Y", step(reached, closer));
        List<Formula> parts = new ArrayList<>();
        parts.add(Formula.mu("W", Formula.variable("Y").or(step(reached, branch(Term.TRUE, "W")))));
        for (Term assumption : assumptions) {
            parts.add(Formula.nu("X", step(reached, closer, branch(assumption.not(), "X"))));
        }
        return Formula.mu("Y", new Formula.Or(parts));
    }

    private static Formula.Branch branch(Term guard, String variable) {
        return new Formula.Branch(guard, Formula.variable(variable));
    }

    private static Formula step(Formula.Branch... branches) {
        if (Stream.of(branches).anyMatch(branch -> !branch.guard().nextReads().isEmpty())) {
            return new Formula.Modality(Player.SYS, List.of(branches));
        }
        return new Formula.Or(Stream.of(branches)
                .map(b -> Formula.holds(b.guard()).and(Formula.sys(b.then())))
                .toList());
    }
}
