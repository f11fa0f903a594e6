package org.emucalc.mucalc.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * The values of a formula's variables, and what each subformula last came to. A subformula is evaluated again only when
 * one of its free variables has changed, so a closed one is evaluated once.
 *
 * @param <F> energy functions
 */
public final class Valuation<F> {
    private record Evaluation<F>(List<F> arguments, F value) {
        List<Object> functions() {
            return List.of(arguments, value);
        }
    }

    /** Holds its functions: the scope in which it was made. What it hands out also lasts as long as the current one. */
    public final Scope scope;

    private final Scopes scopes;

    private final List<F> variables;
    private final List<@Nullable Evaluation<F>> latest;
    private final BitSet bound = new BitSet();

    /** Gives each variable of the formula the same value. */
    public Valuation(PositiveForm formula, F value, Scopes scopes) {
        this(Collections.nCopies(formula.variables(), value), Collections.nCopies(formula.size(), null), scopes);
    }

    private Valuation(List<F> variables, List<@Nullable Evaluation<F>> latest, Scopes scopes) {
        this.scopes = scopes;
        scope = scopes.current();
        this.variables = scope.keep(new ArrayList<>(variables));
        this.latest = new ArrayList<>(latest);
        for (Evaluation<F> evaluation : latest) {
            if (evaluation != null) scope.keep(evaluation.functions());
        }
    }

    public Valuation<F> copy() {
        return new Valuation<>(variables, latest, scopes);
    }

    /** A copy in which nothing has been evaluated yet. */
    public Valuation<F> forgetting() {
        return new Valuation<>(variables, Collections.nCopies(latest.size(), null), scopes);
    }

    /** The value of the variable that a subformula reads or binds. */
    public F of(Subformula psi) {
        return scopes.current().keep(variables.get(psi.variable));
    }

    public void bind(Subformula fixpoint, F value) {
        scope.replace(variables.set(fixpoint.variable, value), value);
        bound.set(fixpoint.variable);
    }

    boolean isBound(Subformula fixpoint) {
        return bound.get(fixpoint.variable);
    }

    /** The values of a subformula's free variables. */
    public List<F> arguments(Subformula psi) {
        List<F> arguments = new ArrayList<>(psi.free.length);
        for (int variable : psi.free) arguments.add(variables.get(variable));
        return scopes.current().keep(arguments);
    }

    /** What a subformula that has been evaluated last came to. */
    public F last(Subformula psi) {
        return scopes.current().keep(requireNonNull(latest.get(psi.id)).value());
    }

    /** Takes the values of closed formulas as given, wherever those very objects occur without a negation. */
    public void assume(PositiveForm formula, Map<Formula, F> known) {
        known.forEach((closed, value) ->
                formula.find(closed).ifPresent(psi -> store(psi, new Evaluation<>(List.of(), value))));
    }

    F remember(Subformula psi, Supplier<F> evaluation) {
        List<F> arguments = arguments(psi);
        Evaluation<F> known = latest.get(psi.id);
        if (known != null && known.arguments().equals(arguments)) return last(psi);
        F value = evaluation.get();
        store(psi, new Evaluation<>(arguments, value));
        return value;
    }

    private void store(Subformula psi, Evaluation<F> evaluation) {
        Evaluation<F> old = latest.set(psi.id, evaluation);
        scope.replace(old == null ? null : old.functions(), evaluation.functions());
    }
}
