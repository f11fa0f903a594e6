package org.emucalc.mucalc.eval.shortcut;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Valuation;

/**
 * Carries a formula's value over from a part of a game that holds the targets of all moves to the whole game. Each
 * modality reads that part only, and so takes a single step from the values there.
 */
public final class CoreStates<F> {
    private final Valuation<F> part;
    private final Evaluator<F> whole;
    private final EnergyAlgebra<F> algebra;
    private final Map<Integer, F> valuation = new HashMap<>();
    private final Map<Subformula, F> values = new HashMap<>();

    /** {@code part} is what an evaluation on the part left behind. */
    public CoreStates(Valuation<F> part, Evaluator<F> whole) {
        this.part = part;
        this.whole = whole;
        algebra = whole.algebra;
    }

    public F value(Subformula psi) {
        F value = values.get(psi);
        if (value != null) return value;
        // What is left of a fixpoint is a lattice polynomial in each state, which is settled after one round.
        if (psi.isFixpoint()) {
            valuation.put(psi.variable, psi.kind == Subformula.Kind.MU ? algebra.bottom() : algebra.top());
        }
        value = switch (psi.kind) {
            case VARIABLE -> requireNonNull(valuation.get(psi.variable));
            case MU, NU -> value(psi.body());
            case SYS, ENV ->
                whole.operator(psi, psi.operands.stream().map(part::last).toList());
            default ->
                whole.operator(psi, psi.operands.stream().map(this::value).toList());
        };
        values.put(psi, value);
        return value;
    }
}
