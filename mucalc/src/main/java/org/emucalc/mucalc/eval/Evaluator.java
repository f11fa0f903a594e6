package org.emucalc.mucalc.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.emucalc.mucalc.eval.Subformula.Kind;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Def. 3.3. A subformula is evaluated again only when one of its free variables has changed, so a closed one is
 * evaluated once.
 *
 * @param <F> energy functions
 */
public final class Evaluator<F> {
    /** Sees each iterate of each fixpoint; {@code depth} counts the fixpoints being iterated around it. */
    @FunctionalInterface
    public interface Observer<F> {
        void iterate(boolean least, String variable, int depth, long round, F value);
    }

    /** What is known of the formula's value: {@code lower} ⪯ value ⪯ {@code upper}. */
    public record Bounds<F>(F lower, F upper) {}

    private final EnergyAlgebra<F> algebra;
    private final PositiveForm formula;
    private final Limits limits;
    private final List<F> valuation;
    private final List<@Nullable Evaluation<F>> latest;
    private final WarmStarts<F> warmStarts;
    private Observer<F> observer = (least, variable, depth, round, value) -> {};
    private boolean plain;
    private int depth;
    private long rounds;
    private long predecessors;

    public Evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, Limits limits) {
        this.algebra = algebra;
        this.formula = formula;
        this.limits = limits;
        valuation = new ArrayList<>(Collections.nCopies(formula.variables(), algebra.top()));
        latest = new ArrayList<>(Collections.nCopies(formula.size(), null));
        warmStarts = new WarmStarts<>(algebra);
    }

    public void observe(Observer<F> listener) {
        observer = listener;
    }

    /** Whether to compute exactly the iterates of Def. 3.3, with no shortcut. */
    public void setPlain(boolean on) {
        plain = on;
    }

    public F evaluate() {
        return value(formula.root());
    }

    /** After an evaluation was cut short: the outermost fixpoint's last iterate bounds it from one side. */
    public Bounds<F> bounds() {
        Subformula root = formula.root();
        boolean begun = root.isFixpoint() && rounds > 0;
        return new Bounds<>(
                begun && root.kind == Kind.MU ? valuation.get(root.variable) : algebra.bottom(),
                begun && root.kind == Kind.NU ? valuation.get(root.variable) : algebra.top());
    }

    /** How often the body of a fixpoint was evaluated. */
    public long rounds() {
        return rounds;
    }

    /** How often ECpre was computed. */
    public long predecessors() {
        return predecessors;
    }

    private F value(Subformula psi) {
        List<F> arguments = new ArrayList<>(psi.free.length);
        for (int variable : psi.free) arguments.add(valuation.get(variable));
        Evaluation<F> known = latest.get(psi.id);
        if (known != null && known.arguments().equals(arguments)) return known.value();
        F value = switch (psi.kind) {
            case ASSERTION -> algebra.assertion(psi.terms.get(0));
            case VARIABLE -> valuation.get(psi.variable);
            case OR -> operands(psi).stream().reduce(algebra::min).orElse(algebra.bottom());
            case AND -> operands(psi).stream().reduce(algebra::max).orElse(algebra.top());
            case SYS -> ecpre(psi, operands(psi));
            case ENV ->
                algebra.negate(
                        ecpre(psi, operands(psi).stream().map(algebra::negate).toList()));
            case MU -> fixpoint(psi, arguments, algebra.bottom());
            case NU -> fixpoint(psi, arguments, algebra.top());
        };
        latest.set(psi.id, new Evaluation<>(arguments, value));
        return value;
    }

    private List<F> operands(Subformula psi) {
        List<F> values = new ArrayList<>();
        for (Subformula operand : psi.operands) values.add(value(operand));
        return values;
    }

    private F ecpre(Subformula modality, List<F> operands) {
        predecessors++;
        return algebra.ecpre(modality.terms, operands);
    }

    private F fixpoint(Subformula psi, List<F> arguments, F cold) {
        F iterate = plain ? cold : warmStarts.start(psi, arguments).orElse(cold);
        for (long round = 0; ; round++) {
            valuation.set(psi.variable, iterate);
            limits.check();
            observer.iterate(psi.kind == Kind.MU, psi.name, depth, round, iterate);
            warmStarts.enter(psi, round);
            rounds++;
            depth++;
            F next = value(psi.body());
            depth--;
            if (next.equals(iterate)) break;
            iterate = next;
        }
        if (!plain) warmStarts.record(psi, new Evaluation<>(arguments, iterate));
        return iterate;
    }
}
