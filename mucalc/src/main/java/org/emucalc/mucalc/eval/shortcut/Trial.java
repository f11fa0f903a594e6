package org.emucalc.mucalc.eval.shortcut;

import java.util.HashMap;
import java.util.Map;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Valuation;

/**
 * The evaluator in which a {@link Jump} tries its guess: on the game that the last round left, and with no bound. A
 * modality stays ∞ where it was then.
 */
final class Trial<F> extends Evaluator<F> {
    private final CreditArithmetic<F> numbers;
    private final Valuation<F> outset;
    private final Map<Subformula, F> supports = new HashMap<>();

    Trial(Evaluator<F> outer, CreditArithmetic<F> numbers) {
        super(
                numbers.unbounded(),
                outer.valuation.copy(),
                each(outer.shortcuts, Shortcut::branch),
                outer.watch.silent());
        this.numbers = numbers;
        outset = valuation.copy();
    }

    @Override
    public F body(Subformula psi, F iterate) {
        watch.limits.check();
        return super.body(psi, iterate);
    }

    @Override
    public F restricted(Subformula psi, F value) {
        return algebra.max(
                value,
                supports.computeIfAbsent(
                        psi, modality -> valuation.scope.keep(numbers.support(outset.last(modality)))));
    }
}
