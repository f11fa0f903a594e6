package org.emucalc.mucalc.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cheap rounds of a fixpoint that has others inside: each of those takes a single step from its last value.
 *
 * <p>The final values of all subformulas solve these steps' equations, and the last values lie on the same side of them
 * as the outer iterate does. Monotone steps keep them there, so the outer iterate only gets nearer to its fixpoint.
 */
final class Relaxation<F> {
    private final Evaluator<F> evaluator;
    private final Subformula outer;
    private final Map<Integer, F> valuation = new HashMap<>();
    private final Map<Subformula, F> thisRound = new HashMap<>();

    /** Sets out from an exact round of {@code outer}. */
    Relaxation(Evaluator<F> evaluator, Subformula outer) {
        this.evaluator = evaluator;
        this.outer = outer;
    }

    F round(F iterate) {
        thisRound.clear();
        valuation.put(outer.variable, iterate);
        return value(outer.body());
    }

    private F value(Subformula psi) {
        if (!psi.reads(outer)) return evaluator.value(psi);
        F value = thisRound.get(psi);
        if (value != null) return value;
        if (psi.kind == Subformula.Kind.VARIABLE) return requireNonNull(valuation.get(psi.variable));
        if (psi.isFixpoint()) valuation.computeIfAbsent(psi.variable, variable -> evaluator.lastValue(psi));
        List<F> operands = new ArrayList<>();
        for (Subformula operand : psi.operands) operands.add(value(operand));
        value = psi.isFixpoint() ? operands.get(0) : evaluator.operator(psi, operands);
        if (psi.isFixpoint()) valuation.put(psi.variable, value);
        thisRound.put(psi, value);
        return value;
    }
}
