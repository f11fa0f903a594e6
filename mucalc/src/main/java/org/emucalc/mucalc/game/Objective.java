package org.emucalc.mucalc.game;

import static org.emucalc.mucalc.game.Formula.holds;
import static org.emucalc.mucalc.game.Formula.mu;
import static org.emucalc.mucalc.game.Formula.nu;
import static org.emucalc.mucalc.game.Formula.sys;
import static org.emucalc.mucalc.game.Formula.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** What the system must achieve besides never running out of energy. Each objective is a formula. */
public interface Objective {
    /** The formula whose value is the least credit of each state. */
    Formula formula();

    /** Whether this is one of the objectives that have a name, and with it a meaning for single plays and strategies. */
    default boolean isNamed() {
        return this instanceof Safe
                || this instanceof Reach
                || this instanceof Buchi
                || this instanceof CoBuchi
                || this instanceof Parity
                || this instanceof Gr1;
    }

    /** P always holds. With P true, only the energy matters. */
    record Safe(Term invariant) implements Objective {
        @Override
        public Formula formula() {
            return nu("X", holds(invariant).and(sys(variable("X"))));
        }
    }

    /** P holds some time; energy matters until then. */
    record Reach(Term target) implements Objective {
        @Override
        public Formula formula() {
            return mu("X", holds(target).or(sys(variable("X"))));
        }
    }

    /** P holds infinitely often. */
    record Buchi(Term goal) implements Objective {
        @Override
        public Formula formula() {
            return nu("Z", mu("Y", holds(goal).and(sys(variable("Z"))).or(sys(variable("Y")))));
        }
    }

    /** P holds from some point on. */
    record CoBuchi(Term goal) implements Objective {
        @Override
        public Formula formula() {
            return mu("Y", nu("X", holds(goal).and(sys(variable("X"))).or(sys(variable("Y")))));
        }
    }

    /** The least value of {@code priority} that recurs is even. {@code priorities} are its values, ascending. */
    record Parity(Term priority, List<Long> priorities) implements Objective {
        /** The most alternations between even and odd; each is one more nested fixpoint. */
        public static final int MAX_ALTERNATIONS = 500;

        public Parity {
            priorities = List.copyOf(priorities);
            if (priorities.get(0) < 0) {
                throw new IllegalArgumentException(
                        "a priority cannot be negative, but this can be " + priorities.get(0));
            }
        }

        /** Finds the values of {@code priority}. */
        public static Parity of(Term priority, Limits limits) {
            List<Long> values = Arrays.stream(Encoding.of(priority, limits).values(priority))
                    .boxed()
                    .toList();
            if (runs(values).size() > MAX_ALTERNATIONS) {
                throw new IllegalArgumentException(
                        "this has more than " + MAX_ALTERNATIONS + " alternating priorities");
            }
            return new Parity(priority, values);
        }

        @Override
        public Formula formula() {
            List<List<Long>> runs = runs(priorities);
            if (runs.size() > MAX_ALTERNATIONS) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "a formula can have at most " + MAX_ALTERNATIONS + " alternating priorities");
            }
            List<Formula> cases = new ArrayList<>();
            for (List<Long> run : runs) {
                Term within = run.size() == 1
                        ? priority.is(run.get(0))
                        : Term.of(run.get(0)).atMost(priority).and(priority.atMost(Term.of(run.get(run.size() - 1))));
                cases.add(holds(within).and(sys(variable("X" + run.get(0)))));
            }
            Formula formula = new Formula.Or(cases);
            for (int i = runs.size() - 1; i >= 0; i--) {
                long least = runs.get(i).get(0);
                formula = new Formula.Fixpoint(least % 2 == 1, "X" + least, formula);
            }
            return formula;
        }

        /** Neighbouring priorities of one parity share a fixpoint. */
        private static List<List<Long>> runs(List<Long> priorities) {
            List<List<Long>> runs = new ArrayList<>();
            for (int i = 0; i < priorities.size(); i++) {
                if (i == 0 || (priorities.get(i) - priorities.get(i - 1)) % 2 != 0) runs.add(new ArrayList<>());
                runs.get(runs.size() - 1).add(priorities.get(i));
            }
            return runs;
        }
    }

    /** GR(1) [BloemEtAl12]: if every assumption recurs, every guarantee recurs. Both kinds may read next values. */
    record Gr1(List<Term> assumptions, List<Term> guarantees) implements Objective {
        public Gr1 {
            assumptions = List.copyOf(assumptions);
            guarantees = List.copyOf(guarantees);
        }

        @Override
        public Formula formula() {
            return formula(Gr1::step, false);
        }

        /** A formula with the same value, in which the goals are conditions on the moves of one modality. */
        public Formula formulaOnMoves() {
            return formula(branches -> new Formula.Modality(Player.SYS, branches), false);
        }

        /**
         * A formula with the same value, and redundant parts that do most of the work cheaply. Before each goal, V drops
         * what cannot even keep going. Before the assumptions are called on, W takes the attractor of the goal.
         */
        public Formula formulaWithAttractors() {
            return formula(Gr1::step, true);
        }

        private Formula formula(Function<List<Formula.Branch>, Formula> step, boolean attractors) {
            if (guarantees.isEmpty()) return new Safe(Term.TRUE).formula();
            List<Formula> parts = new ArrayList<>();
            for (Term guarantee : guarantees) {
                if (attractors) parts.add(nu("V", variable("Z").and(step.apply(List.of(branch(Term.TRUE, "V"))))));
                parts.add(pursue(branch(guarantee, "Z"), step, attractors));
            }
            return nu("Z", new Formula.And(parts));
        }

        private Formula pursue(
                Formula.Branch reached, Function<List<Formula.Branch>, Formula> step, boolean attractors) {
            Formula.Branch closer = branch(Term.TRUE, "Y");
            if (assumptions.isEmpty()) return mu("Y", step.apply(List.of(reached, closer)));
            List<Formula> parts = new ArrayList<>();
            if (attractors) parts.add(mu("W", variable("Y").or(step.apply(List.of(reached, branch(Term.TRUE, "W"))))));
            for (Term assumption : assumptions) {
                parts.add(nu("X", step.apply(List.of(reached, closer, branch(assumption.not(), "X")))));
            }
            return mu("Y", new Formula.Or(parts));
        }

        private static Formula.Branch branch(Term guard, String next) {
            return new Formula.Branch(guard, variable(next));
        }

        /** Guards on states can stand before separate modalities, whose values are then shared between goals. */
        private static Formula step(List<Formula.Branch> branches) {
            if (branches.stream().anyMatch(branch -> !branch.guard().nextReads().isEmpty())) {
                return new Formula.Modality(Player.SYS, branches);
            }
            return new Formula.Or(branches.stream()
                    .map(b -> holds(b.guard()).and(sys(b.then())))
                    .toList());
        }
    }

    /** Any closed formula. */
    record Free(Formula formula) implements Objective {}
}
