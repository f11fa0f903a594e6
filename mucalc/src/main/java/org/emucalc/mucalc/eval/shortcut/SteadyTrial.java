package org.emucalc.mucalc.eval.shortcut;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Valuation;

/**
 * The evaluator in which a {@link DualJump} tries its guess. ECpre keeps ∞ only where its operand was ∞ in the last
 * round, and elsewhere takes it for one more than the bound. So no small change of an operand makes a large one.
 */
final class SteadyTrial<F> extends Evaluator<F> {
    private static final long INFINITE = CreditArithmetic.INFINITE;

    private final Evaluator<F> outer;
    private final CreditArithmetic<F> numbers;
    private final Subformula fixpoint;

    /** A trial within a trial plays the same game. */
    private final Valuation<F> outset;

    SteadyTrial(Evaluator<F> outer, CreditArithmetic<F> numbers, Subformula fixpoint) {
        super(
                outer.algebra,
                outer.valuation.forgetting(),
                List.of(new WarmStarts<>(outer.algebra.scopes()), new Jumps<>(0)),
                outer.watch.silent());
        this.outer = outer;
        this.numbers = numbers;
        this.fixpoint = fixpoint;
        outset = outer instanceof SteadyTrial<F> trial ? trial.outset : outer.valuation.copy();
    }

    @Override
    public F value(Subformula psi) {
        return psi.reads(fixpoint) ? super.value(psi) : outer.value(psi);
    }

    @Override
    protected F ecpre(Subformula modality, List<F> operands) {
        long bound = numbers.bound().value();
        List<F> steady = new ArrayList<>();
        for (F operand : operands) {
            F before = outset.last(modality.operands.get(steady.size()));
            steady.add(numbers.combine(
                    modality.kind == Subformula.Kind.ENV ? algebra.negate(before) : before,
                    operand,
                    (old, value) -> old == INFINITE ? INFINITE : Math.min(value, bound + 1)));
        }
        return numbers.map(
                numbers.unbounded().ecpre(modality.terms, steady), value -> value > bound ? INFINITE : value);
    }
}
