package org.emucalc.mucalc.eval.shortcut;

import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;

/** Lets each conjunct of a ν, or disjunct of a μ, see in the same round what the fixpoints before it found. */
public final class EagerGoals<F> implements Shortcut<F> {
    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        Subformula body = fixpoint.body();
        if (body.kind != (fixpoint.isLeast() ? Subformula.Kind.OR : Subformula.Kind.AND)
                || body.operands.stream().filter(Subformula::isFixpoint).count() < 2) {
            return iteration;
        }
        return new Iteration<>(iteration.first(), iterate -> {
            F next = evaluator.watch.round(() -> sweep(fixpoint, iterate, evaluator));
            return next.equals(iterate) ? iteration.next().apply(iterate) : next;
        });
    }

    private F sweep(Subformula fixpoint, F iterate, Evaluator<F> evaluator) {
        F current = iterate;
        for (Subformula part : fixpoint.body().operands) {
            current = evaluator.algebra.further(fixpoint, current, evaluator.value(part));
            evaluator.valuation.bind(fixpoint, current);
        }
        return current;
    }
}
