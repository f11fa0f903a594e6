package org.emucalc.mucalc.eval.shortcut;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.symbolic.scope.Scope;

/**
 * Between exact rounds of a fixpoint that has others inside, rounds in which each of those takes a single step from its
 * last value.
 *
 * <p>The final values of all subformulas solve these steps' equations, and the last values lie on the same side of them
 * as the outer iterate does. Monotone steps keep them there, so the outer iterate only gets nearer to its fixpoint.
 */
public final class CheapRounds<F> implements Shortcut<F> {
    /** An exact round is followed by at most this many cheap ones for each inner round that it took. */
    private static final int RATIO = 4;

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        Tally tally = evaluator.watch.tally;
        return new Iteration<>(iteration.first(), iterate -> {
            long before = tally.rounds();
            F next = iteration.next().apply(iterate);
            long cost = tally.rounds() - before;
            return cost <= RATIO || next.equals(iterate)
                    ? next
                    : new Relaxation<>(evaluator, fixpoint).run(next, RATIO * cost);
        });
    }

    /** The cheap rounds that set out from one exact round of {@code outer}. */
    private static final class Relaxation<F> {
        private final Evaluator<F> evaluator;
        private final Subformula outer;
        private final Map<Integer, F> valuation = new HashMap<>();
        private final Map<Subformula, F> thisRound = new HashMap<>();

        Relaxation(Evaluator<F> evaluator, Subformula outer) {
            this.evaluator = evaluator;
            this.outer = outer;
        }

        F run(F iterate, long rounds) {
            F current = iterate;
            try (Scope temporaries = evaluator.algebra.scopes().open()) {
                for (long round = 0; round < rounds; round++) {
                    evaluator.watch.limits.check();
                    thisRound.clear();
                    valuation.put(outer.variable, current);
                    F next = evaluator.algebra.further(outer, current, value(outer.body()));
                    if (next.equals(current)) break;
                    current = next;
                    temporaries.keepOnly(current, valuation);
                }
                return temporaries.result(current);
            }
        }

        private F value(Subformula psi) {
            if (!psi.reads(outer)) return evaluator.value(psi);
            F value = thisRound.get(psi);
            if (value != null) return value;
            if (psi.kind == Subformula.Kind.VARIABLE) return requireNonNull(valuation.get(psi.variable));
            if (psi.isFixpoint()) valuation.computeIfAbsent(psi.variable, variable -> evaluator.valuation.last(psi));
            List<F> operands = Evaluator.each(psi.operands, this::value);
            value = psi.isFixpoint() ? operands.get(0) : evaluator.operator(psi, operands);
            if (psi.isFixpoint()) valuation.put(psi.variable, value);
            thisRound.put(psi, value);
            return value;
        }
    }
}
