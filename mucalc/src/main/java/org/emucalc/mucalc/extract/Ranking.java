package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Subformula.Kind;
import org.emucalc.mucalc.eval.Valuation;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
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

    /** The same with the guard as a function, for a system that reads all its options off one list. */
    record Target<F>(F guard, F then) {}

    private final EnergyAlgebra<F> algebra;
    private final Scope scope;
    private final F value;
    private final Map<Term, F> guards = new HashMap<>();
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

    /**
     * For each goal that the system pursues in turn, the targets of all ranks, the lowest first. A system that always
     * moves to the first that it can afford does at least as well as {@link #branches} asks, and need remember no rank.
     */
    List<List<Target<F>>> targets(boolean hasGoals) {
        Subformula root = formula.root();
        List<Subformula> goals = hasGoals
                ? root.body().operands.stream().filter(Subformula::isLeast).toList()
                : List.of(root);
        return goals.stream()
                .map(goal -> {
                    Set<Target<F>> targets = new LinkedHashSet<>();
                    collect(goal, outermost, algebra.top(), targets);
                    return List.copyOf(targets);
                })
                .toList();
    }

    private void collect(Subformula psi, Frame frame, F guard, Set<Target<F>> targets) {
        switch (psi.kind) {
            case MU -> frame.ladder(psi).all().forEach(round -> collect(psi.body(), round, guard, targets));
            case NU, OR -> psi.operands.forEach(operand -> collect(operand, frame, guard, targets));
            // A named objective conjoins only an assertion and a modality.
            case AND ->
                collect(
                        psi.operands.get(1),
                        frame,
                        narrowed(guard, psi.operands.get(0).terms.get(0)),
                        targets);
            case SYS -> {
                for (int i = 0; i < psi.terms.size(); i++) {
                    F then = frame.value(psi.operands.get(i));
                    if (!then.equals(algebra.bottom())) {
                        targets.add(new Target<>(narrowed(guard, psi.terms.get(i)), then));
                    }
                }
            }
            default -> {}
        }
    }

    private F narrowed(F guard, Term condition) {
        return algebra.max(guard, guards.computeIfAbsent(condition, algebra::assertion));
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
                if (!extend()) throw new IllegalArgumentException("this position is not won");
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

        List<Frame> all() {
            for (boolean more = true; more; ) more = extend();
            return rounds;
        }

        /** Adds a round, unless the last was the fixpoint. */
        private boolean extend() {
            limits.check();
            if (++iterates > MAX_ITERATES) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "the strategy needs more than " + MAX_ITERATES + " iterates, one for each step of a climb");
            }
            F next = evaluator.body(fixpoint, last);
            if (next.equals(last)) return false;
            Valuation<F> values = evaluator.valuation.copy();
            rounds.add(new Frame(values, () -> values));
            last = next;
            return true;
        }
    }
}
