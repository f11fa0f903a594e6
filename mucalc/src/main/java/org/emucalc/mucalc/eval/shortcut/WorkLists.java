package org.emucalc.mucalc.eval.shortcut;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.WorkList;

/**
 * Hands a fixpoint to the algebra's {@link WorkList} if its variable occurs under one {@code <sys>} alone. Since minimum
 * and maximum distribute, the rest of its body then comes to two constant functions. An ordinary round follows, so a
 * result is accepted only if it is a fixpoint. A work list that does not finish is in a climb, and the rounds until its
 * next try are there for the jumps.
 */
public final class WorkLists<F> implements Shortcut<F> {
    private static final int FIRST_RETRY = 16;

    /** A try may work as long as this many times the rounds between tries. */
    private static final int SHARE = 4;

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        WorkList<F> list = evaluator.algebra.workList().orElse(null);
        Set<Subformula> modalities = new HashSet<>();
        if (list == null || !isFlat(fixpoint.body(), fixpoint, modalities) || modalities.size() != 1) return iteration;
        Subformula modality = modalities.iterator().next();
        AtomicLong rounds = new AtomicLong();
        return new Iteration<>(iteration.first(), iterate -> {
            long round = rounds.getAndIncrement();
            // A ν often starts at its fixpoint.
            boolean first = round == (fixpoint.isLeast() ? 0 : 1);
            if (!first && (round < FIRST_RETRY || Long.bitCount(round) > 1)) {
                return iteration.next().apply(iterate);
            }
            F ahead = list.advance(
                    equation(fixpoint, modality, evaluator), iterate, SHARE * Math.max(round, FIRST_RETRY));
            // A jump reads what the last round left, but none is tried this early.
            return first && !ahead.equals(iterate) ? ahead : iteration.next().apply(ahead);
        });
    }

    private static boolean isFlat(Subformula psi, Subformula fixpoint, Set<Subformula> modalities) {
        if (!psi.reads(fixpoint)) return true;
        if (psi.kind == Subformula.Kind.SYS) {
            modalities.add(psi);
        } else if (psi.kind != Subformula.Kind.AND && psi.kind != Subformula.Kind.OR) {
            return false;
        }
        for (Subformula operand : psi.operands) {
            boolean flat = psi.kind == Subformula.Kind.SYS
                    ? operand.kind == Subformula.Kind.VARIABLE || !operand.reads(fixpoint)
                    : isFlat(operand, fixpoint, modalities);
            if (!flat) return false;
        }
        return true;
    }

    private WorkList.Equation<F> equation(Subformula fixpoint, Subformula modality, Evaluator<F> evaluator) {
        EnergyAlgebra<F> algebra = evaluator.algebra;
        F atWorst = body(fixpoint.body(), fixpoint, algebra.bottom(), evaluator);
        F atBest = body(fixpoint.body(), fixpoint, algebra.top(), evaluator);
        for (Shortcut<F> other : evaluator.shortcuts) {
            if (fixpoint.isLeast() && other instanceof Ceiling<F> ceiling) {
                atWorst = algebra.max(atWorst, ceiling.present());
                atBest = algebra.max(atBest, ceiling.present());
            }
        }
        List<Optional<F>> operands = new ArrayList<>();
        for (Subformula operand : modality.operands) {
            operands.add(operand.reads(fixpoint) ? Optional.empty() : Optional.of(evaluator.value(operand)));
        }
        return new WorkList.Equation<>(fixpoint.isLeast(), modality.terms, operands, atWorst, atBest);
    }

    /** The value of a part of the body, if ECpre came to {@code assumed}. */
    private F body(Subformula psi, Subformula fixpoint, F assumed, Evaluator<F> evaluator) {
        if (!psi.reads(fixpoint)) return evaluator.value(psi);
        if (psi.kind == Subformula.Kind.SYS) return evaluator.restricted(psi, assumed);
        List<F> operands = new ArrayList<>();
        for (Subformula operand : psi.operands) operands.add(body(operand, fixpoint, assumed, evaluator));
        return evaluator.operator(psi, operands);
    }
}
