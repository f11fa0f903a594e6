package org.emucalc.mucalc.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Def. 3.3. With no {@link Shortcut} it computes exactly the iterates of that definition.
 *
 * @param <F> energy functions
 */
public class Evaluator<F> {
    public final EnergyAlgebra<F> algebra;
    public final Valuation<F> valuation;
    public final List<Shortcut<F>> shortcuts;
    public final Watch<F> watch;

    public Evaluator(EnergyAlgebra<F> algebra, Valuation<F> valuation, List<Shortcut<F>> shortcuts, Watch<F> watch) {
        this.algebra = algebra;
        this.valuation = valuation;
        this.shortcuts = shortcuts;
        this.watch = watch;
    }

    public F value(Subformula psi) {
        return valuation.remember(psi, () -> switch (psi.kind) {
            case VARIABLE -> valuation.of(psi);
            case MU -> fixpoint(psi, algebra.bottom());
            case NU -> fixpoint(psi, algebra.top());
            default -> operator(psi, each(psi.operands, this::value));
        });
    }

    /** The value of a subformula that neither binds nor is a variable, given those of its operands. */
    public F operator(Subformula psi, List<F> operands) {
        return switch (psi.kind) {
            case ASSERTION -> algebra.assertion(psi.terms.get(0));
            case OR -> operands.stream().reduce(algebra::min).orElse(algebra.bottom());
            case AND -> operands.stream().reduce(algebra::max).orElse(algebra.top());
            case SYS -> ecpre(psi, operands);
            case ENV -> algebra.negate(ecpre(psi, each(operands, algebra::negate)));
            default -> throw new IllegalArgumentException(psi.kind + " is no operator");
        };
    }

    /** One round of a fixpoint. */
    public F body(Subformula psi, F iterate) {
        valuation.bind(psi, iterate);
        return watch.round(() -> value(psi.body()));
    }

    private F fixpoint(Subformula psi, F first) {
        Iteration<F> iteration = new Iteration<>(first, iterate -> body(psi, iterate));
        for (Shortcut<F> shortcut : shortcuts) iteration = shortcut.improve(iteration, psi, this);
        F iterate = iteration.first();
        for (long round = 0; ; round++) {
            valuation.bind(psi, iterate);
            watch.reach(psi, round, iterate);
            F next = iteration.next().apply(iterate);
            if (next.equals(iterate)) return iterate;
            iterate = next;
        }
    }

    protected F ecpre(Subformula modality, List<F> operands) {
        watch.tally.predecessors++;
        return algebra.ecpre(modality.terms, operands);
    }

    /** A loop, since a stream would put a dozen frames on the stack for each nested subformula. */
    public static <A, B> List<B> each(List<A> arguments, Function<A, B> function) {
        List<B> values = new ArrayList<>(arguments.size());
        for (A argument : arguments) values.add(function.apply(argument));
        return values;
    }
}
