package org.emucalc.mucalc.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.emucalc.symbolic.scope.Scope;

/**
 * Def. 3.3. With no {@link Shortcut} it computes exactly the iterates of that definition.
 *
 * @param <F> energy functions
 */
public class Evaluator<F> {
    /** A shortcut or an observer throws this once the iterates tell all that is wanted. See {@link Bounds}. */
    public static final class Stop extends RuntimeException {
        public Stop() {
            super(null, null, false, false);
        }
    }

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

    public Evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, List<Shortcut<F>> shortcuts, Watch<F> watch) {
        this(algebra, new Valuation<>(formula, algebra.top(), algebra.scopes()), shortcuts, watch);
    }

    /** The value of a formula, or nothing after a {@link Stop}. */
    public Optional<F> valueUnlessStopped(Subformula root) {
        try {
            return Optional.of(value(root));
        } catch (Stop stop) {
            return Optional.empty();
        }
    }

    public F value(Subformula psi) {
        return valuation.remember(psi, () -> switch (psi.kind) {
            case VARIABLE -> valuation.of(psi);
            case MU -> algebra.scopes().call(() -> fixpoint(psi, algebra.bottom()));
            case NU -> algebra.scopes().call(() -> fixpoint(psi, algebra.top()));
            default -> operator(psi, each(psi.operands, this::value));
        });
    }

    /** The value of a subformula that neither binds nor is a variable, given those of its operands. */
    public F operator(Subformula psi, List<F> operands) {
        return switch (psi.kind) {
            case ASSERTION -> algebra.assertion(psi.terms.get(0));
            case OR -> operands.stream().reduce(algebra::min).orElse(algebra.bottom());
            case AND -> operands.stream().reduce(algebra::max).orElse(algebra.top());
            case SYS -> restricted(psi, ecpre(psi, operands));
            case ENV -> algebra.negate(ecpre(psi, each(operands, algebra::negate)));
            default -> throw new IllegalArgumentException(psi.kind + " is no operator");
        };
    }

    /** The value of a {@code <sys>}, given that of ECpre. A trial may raise it, by a maximum with a fixed function. */
    public F restricted(Subformula modality, F predecessors) {
        return predecessors;
    }

    /** One round of a fixpoint. */
    public F body(Subformula psi, F iterate) {
        valuation.bind(psi, iterate);
        return watch.round(() -> algebra.scopes().call(() -> value(psi.body())));
    }

    private F fixpoint(Subformula psi, F first) {
        Iteration<F> iteration = new Iteration<>(first, iterate -> body(psi, iterate));
        for (Shortcut<F> shortcut : shortcuts) iteration = shortcut.improve(iteration, psi, this);
        F iterate = iteration.first();
        try (Scope temporaries = algebra.scopes().open()) {
            for (long round = 0; ; round++) {
                valuation.bind(psi, iterate);
                watch.reach(psi, round, iterate);
                F next = iteration.next().apply(iterate);
                if (next.equals(iterate)) return temporaries.result(iterate);
                iterate = next;
                temporaries.keepOnly(iterate);
            }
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
