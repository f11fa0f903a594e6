package org.emucalc.mucalc.eval.shortcut;

import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each fixpoint at or below what is known to bound the formula's value: a given function, and the iterate of an
 * outermost ν. An inner ν then starts there, and an inner μ has nothing to gain beyond it.
 *
 * <p>This is sound only for objectives on plays. A play that wins never needs a position that is known to be lost, so
 * the game without those has the same value. Each inner result lies between its values in the two games.
 */
public final class Ceiling<F> implements Shortcut<F> {
    private final @Nullable Subformula root;
    private final Scopes scopes;
    private final Scope scope;
    private F ceiling;

    /** No state needs less than under {@code known}. With no {@code root}, the ceiling stays there. */
    public Ceiling(@Nullable Subformula root, F known, Scopes scopes) {
        this.root = root;
        this.scopes = scopes;
        scope = scopes.current();
        ceiling = scope.keep(known);
    }

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        if (root != null && root.kind == Subformula.Kind.NU && !fixpoint.equals(root)) {
            ceiling = scope.replace(ceiling, evaluator.valuation.of(root));
        }
        F most = present();
        EnergyAlgebra<F> algebra = evaluator.algebra;
        return new Iteration<>(algebra.max(iteration.first(), most), iterate -> {
            F next = iteration.next().apply(iterate);
            return algebra.further(fixpoint, iterate, fixpoint.isLeast() ? algebra.max(next, most) : next);
        });
    }

    /** No fixpoint goes beyond this at present. */
    F present() {
        return scopes.current().keep(ceiling);
    }

    /** A trial may guess past the root's fixpoint, and a guess is no ceiling. */
    @Override
    public Ceiling<F> branch() {
        return new Ceiling<>(null, ceiling, scopes);
    }
}
