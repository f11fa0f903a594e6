package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Subformula.Kind;
import org.emucalc.mucalc.eval.Valuation;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads a strategy off the iterates of the fixpoints, as the paper's Section 5 conjectures.
 *
 * <p>The system must leave each μ, so it follows the earliest iterate that its energy suffices for, and moves into the
 * one before. Those ranks never rise, and fall whenever the μ is unfolded. The environment does the same with each ν.
 * Iterates are worked out when a play first needs them, and without jumps, since each step of a climb is a move.
 *
 * @param <F> energy functions
 */
public final class Ranking<F> {
    /** The most iterates that are kept. */
    public static final int MAX_ITERATES = 200_000;

    /** A move that satisfies {@code guard} and leaves enough for {@code then} is what the system wants. */
    public record Branch<F>(Term guard, F then) {}

    /** The same with several guards that must all hold, for a system that reads all its options off one list. */
    record Target<F>(List<Term> guards, F then) {}

    private final EnergyAlgebra<F> algebra;
    private final Scope scope;
    private final F value;

    private final PositiveForm formula;
    private final Limits limits;
    private final boolean system;
    private final Frame outermost;
    private int iterates;

    /** The ranking for one player in a formula of a named objective, whose value is known. */
    public Ranking(EnergyAlgebra<F> algebra, PositiveForm formula, F value, Player player, Limits limits) {
        this.algebra = algebra;
        this.formula = formula;
        this.limits = limits;
        this.value = value;
        scope = algebra.scopes().current();
        system = player == Player.SYS;
        outermost = new Frame(new Valuation<>(formula, value, algebra.scopes()), () -> {
            Evaluator<F> evaluator = evaluator(new Valuation<>(formula, value, algebra.scopes()));
            evaluator.body(formula.root(), value);
            return evaluator.valuation;
        });
    }

    /**
     * The system takes the first of these that it can; the environment must bar them all.
     *
     * @param suffices whether the present energy suffices for a function in the present state
     * @param memory which of several goals, or of several assumptions, is being pursued
     */
    public List<Branch<F>> branches(Predicate<F> suffices, int memory) {
        return scope.call(
                () -> descend(formula.root(), outermost, function -> suffices.test(function) == system, memory));
    }

    /** How many goals the system pursues in turn. */
    public static int goals(Objective objective) {
        return objective instanceof Objective.Gr1 gr1
                ? Math.max(1, gr1.guarantees().size())
                : 1;
    }

    /**
     * Visits the targets of all ranks for one goal, the lowest first, and keeps none. A system that always moves to the
     * first that it can afford does at least as well as {@link #branches} asks, and need remember no rank.
     */
    void forEachTarget(Objective objective, int goal, Consumer<Target<F>> visitor) {
        Subformula root = formula.root();
        if (objective instanceof Objective.Safe) {
            visitor.accept(new Target<>(List.of(), value));
        } else if (objective instanceof Objective.Gr1 gr1 && !gr1.guarantees().isEmpty()) {
            List<Subformula> goals =
                    root.body().operands.stream().filter(Subformula::isLeast).toList();
            collect(goals.get(goal), outermost, List.of(), visitor);
        } else {
            collect(root, outermost, List.of(), visitor);
        }
    }

    private void collect(Subformula psi, Frame frame, List<Term> guards, Consumer<Target<F>> visitor) {
        switch (psi.kind) {
            case MU -> {
                Ladder ladder = new Ladder(psi, frame.variables.forgetting());
                for (Frame round = ladder.next(); round != null; round = ladder.next()) {
                    collect(psi.body(), round, guards, visitor);
                }
            }
            case NU, OR -> psi.operands.forEach(operand -> collect(operand, frame, guards, visitor));
            // A named objective conjoins only an assertion and a modality.
            case AND ->
                collect(
                        psi.operands.get(1),
                        frame,
                        and(guards, psi.operands.get(0).terms.get(0)),
                        visitor);
            case SYS -> {
                for (int i = 0; i < psi.terms.size(); i++) {
                    F then = frame.value(psi.operands.get(i));
                    if (!then.equals(algebra.bottom())) {
                        visitor.accept(new Target<>(and(guards, psi.terms.get(i)), then));
                    }
                }
            }
            default -> {}
        }
    }

    private static List<Term> and(List<Term> guards, Term more) {
        return more.equals(Term.TRUE)
                ? guards
                : Stream.concat(guards.stream(), Stream.of(more)).toList();
    }

    private List<Branch<F>> descend(Subformula psi, Frame frame, Predicate<F> wins, int memory) {
        if (psi.isFixpoint()) {
            boolean ranked = (psi.kind == Kind.MU) == system;
            return descend(psi.body(), ranked ? frame.ladder(psi).earliest(wins) : frame, wins, memory);
        }
        if (psi.kind == Kind.SYS) {
            return IntStream.range(0, psi.terms.size())
                    .mapToObj(i -> new Branch<>(psi.terms.get(i), frame.value(psi.operands.get(i))))
                    .toList();
        }
        if (psi.kind == Kind.ASSERTION) return List.of();
        if ((psi.kind == Kind.OR) == system) {
            return descend(
                    psi.operands.stream()
                            .filter(operand -> wins.test(frame.value(operand)))
                            .findFirst()
                            .orElseThrow(),
                    frame,
                    wins,
                    memory);
        }
        if (psi.operands.stream().allMatch(Subformula::isFixpoint)) {
            return descend(psi.operands.get(memory), frame, wins, memory);
        }
        return psi.operands.stream()
                .flatMap(operand -> descend(operand, frame, wins, memory).stream())
                .toList();
    }

    private Evaluator<F> evaluator(Valuation<F> valuation) {
        List<Shortcut<F>> shortcuts =
                system ? Shortcuts.onPlays(formula.root(), value, algebra.scopes()) : Shortcuts.all(algebra.scopes());
        return new Evaluator<>(algebra, valuation, shortcuts, new Watch<>(limits));
    }

    /** The values of the subformulas in one round. */
    private final class Frame {
        private final Valuation<F> variables;
        private final Supplier<Valuation<F>> round;
        private final Map<Subformula, Ladder> ladders = new HashMap<>();
        private @Nullable Valuation<F> values;

        Frame(Valuation<F> variables, Supplier<Valuation<F>> round) {
            this.variables = variables;
            this.round = round;
        }

        F value(Subformula psi) {
            if (psi.kind == Kind.VARIABLE) return variables.of(psi);
            if (values == null) values = round.get();
            return values.last(psi);
        }

        Ladder ladder(Subformula fixpoint) {
            return ladders.computeIfAbsent(fixpoint, key -> new Ladder(fixpoint, variables.forgetting()));
        }
    }

    /** The rounds of one fixpoint, from the cold start on. */
    private final class Ladder {
        private final Subformula fixpoint;
        private final Evaluator<F> evaluator;
        private final List<Frame> rounds = new ArrayList<>();
        private F last;

        Ladder(Subformula fixpoint, Valuation<F> valuation) {
            this.fixpoint = fixpoint;
            evaluator = evaluator(valuation);
            last = system ? algebra.bottom() : algebra.top();
        }

        Frame earliest(Predicate<F> wins) {
            while (!wins.test(last)) {
                Frame round = next();
                if (round == null) throw new IllegalArgumentException("this position is not won");
                rounds.add(round);
            }
            int low = 0;
            for (int high = rounds.size() - 1; low < high; ) {
                int middle = (low + high) >>> 1;
                if (wins.test(rounds.get(middle).value(fixpoint.body()))) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return rounds.get(low);
        }

        /** One more round, unless the last was the fixpoint. */
        @Nullable
        Frame next() {
            limits.check();
            if (++iterates > MAX_ITERATES) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "the strategy needs more than " + MAX_ITERATES + " iterates, one for each step of a climb");
            }
            F next = evaluator.body(fixpoint, last);
            if (next.equals(last)) return null;
            Valuation<F> values = evaluator.valuation.copy();
            last = next;
            return new Frame(values, () -> values);
        }
    }
}
