package org.emucalc.mucalc.format.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.Scope;
import org.emucalc.symbolic.syntax.Tokens;

/** Turns an expression into a formula. Its largest parts without modalities and fixpoints become assertions. */
public final class FormulaReader {
    private static final Access STATE = Access.current("a formula");

    /** Whether an occurrence stands under an even or an odd number of negations, or, under {@code <->}, both. */
    private record Polarity(boolean negated, int equivalences) {
        Polarity flipped() {
            return new Polarity(!negated, equivalences);
        }

        Polarity both() {
            return new Polarity(negated, equivalences + 1);
        }
    }

    private final IdentityHashMap<Expr.Fixpoint, Polarity> binders = new IdentityHashMap<>();
    private final IdentityHashMap<Scope.Macro, Formula> macros;
    private int depth;

    private FormulaReader(IdentityHashMap<Scope.Macro, Formula> macros) {
        this.macros = macros;
    }

    static Formula read(Expr expr, Scope scope) {
        return read(expr, scope, new IdentityHashMap<>());
    }

    /** {@code macros} has the formulas of the defines that were read before, which keep their identity. */
    public static Formula read(Expr expr, Scope scope, IdentityHashMap<Scope.Macro, Formula> macros) {
        return new FormulaReader(macros).formula(expr, scope, new Polarity(false, 0));
    }

    private Formula formula(Expr expr, Scope scope, Polarity polarity) {
        if (!ModelParser.isModal(expr, scope)) return Formula.holds(new Elaborator(scope, STATE).bool(expr));
        if (++depth > Tokens.MAX_NESTING) {

            throw expr.error("this is nested more than " + Tokens.MAX_NESTING + " levels deep");
        }
        Formula formula = modal(expr, scope, polarity);
        depth--;
        return formula;
    }

    private Formula modal(Expr expr, Scope scope, Polarity polarity) {
        if (expr instanceof Expr.Name name) return name(name, scope, polarity);
        if (expr instanceof Expr.Apply apply) return apply(apply, scope, polarity);
        if (expr instanceof Expr.Fixpoint fixpoint) {
            binders.put(fixpoint, polarity);
            Scope inner = scope.with(fixpoint.variable(), new Scope.Recursion(fixpoint));
            return new Formula.Fixpoint(
                    fixpoint.start().is("mu"), fixpoint.variable().text(), formula(fixpoint.body(), inner, polarity));
        }
        Expr.Quantifier quantifier = (Expr.Quantifier) expr;
        if (quantifier.start().is("sum")) throw expr.error("formulas cannot be added up");
        List<Formula> instances = new ArrayList<>();
        scope.repeat(quantifier.loop(), inner -> instances.add(formula(quantifier.body(), inner, polarity)));
        return quantifier.start().is("forall") ? new Formula.And(instances) : new Formula.Or(instances);
    }

    private Formula name(Expr.Name name, Scope scope, Polarity polarity) {
        if (!name.children().isEmpty()) throw name.error(name.start().quoted() + " is not an array");
        Scope.Meaning meaning = scope.find(name.start().text()).orElseThrow();
        if (meaning instanceof Scope.Macro macro) {
            Formula formula = macros.get(macro);
            if (formula == null) formula = formula(macro.body(), macro.scope(), polarity);
            macros.put(macro, formula);
            return formula;
        }
        Polarity bound = requireNonNull(binders.get(((Scope.Recursion) meaning).binder()));
        if (bound.equivalences != polarity.equivalences) {
            throw name.error(name.start().quoted() + " stands under <-> or in the condition of ?:, and so under an odd"
                    + " number of negations; its fixpoint need not exist");
        }
        if (bound.negated != polarity.negated) {
            throw name.error(name.start().quoted() + " stands under an odd number of negations, so its fixpoint need"
                    + " not exist; the left side of -> counts as one");
        }
        return Formula.variable(name.start().text());
    }

    private Formula apply(Expr.Apply apply, Scope scope, Polarity polarity) {
        Expr first = apply.operand(0);
        return switch (apply.operator()) {
            case "<sys>" -> Formula.sys(formula(first, scope, polarity));
            case "<env>" -> Formula.env(formula(first, scope, polarity));
            case "!" -> formula(first, scope, polarity.flipped()).not();
            case "&" -> new Formula.And(operands(apply, scope, polarity));
            case "|" -> new Formula.Or(operands(apply, scope, polarity));
            case "->" -> formula(first, scope, polarity.flipped()).not().or(formula(apply.operand(1), scope, polarity));
            case "<->" -> {
                List<Formula> sides = operands(apply, scope, polarity.both());
                yield sides.get(0).not().or(sides.get(1)).and(sides.get(1).not().or(sides.get(0)));
            }
            case "?" -> {
                Formula condition = formula(first, scope, polarity.both());
                yield condition
                        .and(formula(apply.operand(1), scope, polarity))
                        .or(condition.not().and(formula(apply.operand(2), scope, polarity)));
            }
            default ->
                throw apply.error("'" + apply.operator()
                        + "' does not apply to formulas; bracket an assertion, as in <sys> (x = 1)");
        };
    }

    private List<Formula> operands(Expr.Apply apply, Scope scope, Polarity polarity) {
        List<Formula> operands = new ArrayList<>();
        for (Expr operand : apply.children()) operands.add(formula(operand, scope, polarity));
        return operands;
    }
}
