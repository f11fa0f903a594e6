package org.emucalc.mucalc.format.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Definition;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;

/** Turns an expression into a formula. Its largest parts without modalities and fixpoints become assertions. */
public final class FormulaReader {
    private static final Access STATE = Access.current("a formula");

    /**
     * Whether an occurrence stands under an even or an odd number of negations, or, under {@code <->}, both; and what
     * the assertions before it say of the state.
     */
    private record Position(boolean negated, int equivalences, Term guard) {
        Position flipped() {
            return new Position(!negated, equivalences, guard);
        }

        Position both() {
            return new Position(negated, equivalences + 1, guard);
        }

        Position after(Formula earlier, boolean holds) {
            if (!(earlier instanceof Formula.Assertion assertion)) return this;
            return new Position(
                    negated, equivalences, guard.and(assertion.term().is(Term.of(holds))));
        }

        Position inAnyState() {
            return new Position(negated, equivalences, Term.TRUE);
        }
    }

    private record Binder(String name, Position position) {}

    private final IdentityHashMap<SymbolTable.Recursion, Binder> binders = new IdentityHashMap<>();
    private final IdentityHashMap<SymbolTable.Macro, Formula> macros;
    private final IdentityHashMap<SymbolTable.Argument, Map<Position, Formula>> arguments = new IdentityHashMap<>();
    private final Set<SymbolTable.Macro> begun = new HashSet<>();
    private int depth;
    private int calls;

    private FormulaReader(IdentityHashMap<SymbolTable.Macro, Formula> macros) {
        this.macros = macros;
    }

    static Formula read(Expr expr, SymbolTable scope) {
        return read(expr, scope, new IdentityHashMap<>());
    }

    /** {@code macros} has the formulas of the defines that were read before, which keep their identity. */
    public static Formula read(Expr expr, SymbolTable scope, IdentityHashMap<SymbolTable.Macro, Formula> macros) {
        return new FormulaReader(macros).formula(expr, scope, new Position(false, 0, Term.TRUE));
    }

    private Formula formula(Expr expr, SymbolTable scope, Position position) {
        if (!ModelParser.isModal(expr, scope)) {
            return Formula.holds(
                    new Elaborator(scope, STATE).assuming(position.guard).bool(expr));
        }
        Tokens.checkNesting(++depth, expr.start());
        Formula formula = modal(expr, scope, position);
        depth--;
        return formula;
    }

    private Formula modal(Expr expr, SymbolTable scope, Position position) {
        if (expr instanceof Expr.Name name) return name(name, scope, position);
        if (expr instanceof Expr.Apply apply) return apply(apply, scope, position);
        if (expr instanceof Expr.Fixpoint fixpoint) return fixpoint(fixpoint, scope, position.inAnyState());
        if (expr instanceof Expr.Temporal temporal) throw temporal.misplaced();
        if (expr instanceof Expr.Call call) return call(call, scope, position);
        if (!(expr instanceof Expr.Quantifier quantifier)) throw expr.error("a formula cannot be an index");
        if (quantifier.start().is("sum")) throw expr.error("formulas cannot be added up");
        List<Formula> instances = new ArrayList<>();
        scope.repeat(quantifier.loop(), inner -> instances.add(formula(quantifier.body(), inner, position)));
        return quantifier.start().is("forall") ? new Formula.And(instances) : new Formula.Or(instances);
    }

    private Formula fixpoint(Expr.Fixpoint fixpoint, SymbolTable scope, Position position) {
        String name = fixpoint.variable().text();
        // An argument may have a free variable of the same name, which this fixpoint must not capture.
        List<String> open = binders.values().stream().map(Binder::name).toList();
        while (calls > 0 && open.contains(name)) name += "_";
        SymbolTable.Recursion variable = new SymbolTable.Recursion(fixpoint);
        binders.put(variable, new Binder(name, position));
        Formula body = formula(fixpoint.body(), scope.with(fixpoint.variable(), variable), position);
        binders.remove(variable);
        return new Formula.Fixpoint(fixpoint.start().is("mu"), name, body);
    }

    private Formula call(Expr.Call call, SymbolTable scope, Position position) {
        Definition definition = Definition.called(call, scope);
        SymbolTable inner = definition.bindInFormula(call, new Elaborator(scope, STATE).assuming(position.guard));
        calls++;
        Formula formula = formula(definition.body(), inner, position);
        calls--;
        return formula;
    }

    private Formula argument(SymbolTable.Argument argument, Position position) {
        Map<Position, Formula> known = arguments.computeIfAbsent(argument, key -> new HashMap<>());
        Formula formula = known.get(position);
        if (formula == null) formula = formula(argument.body(), argument.scope(), position);
        known.put(position, formula);
        return formula;
    }

    private Formula name(Expr.Name name, SymbolTable scope, Position position) {
        if (!name.children().isEmpty()) throw name.error(name.start().quoted() + " is not an array");
        SymbolTable.Meaning meaning = scope.find(name.start().name()).orElseThrow();
        if (meaning instanceof SymbolTable.Argument argument) return argument(argument, position);
        if (meaning instanceof SymbolTable.Macro macro) {
            Formula formula = macros.get(macro);
            if (formula == null && !begun.add(macro)) {
                throw name.error(name.start().quoted() + " is used in its own definition; for recursion, use mu or nu");
            }
            if (formula == null) formula = formula(macro.body(), macro.scope(), position.inAnyState());
            macros.put(macro, formula);
            return formula;
        }
        Binder binder = requireNonNull(binders.get((SymbolTable.Recursion) meaning));
        Position bound = binder.position;
        if (bound.equivalences != position.equivalences) {
            throw name.error(name.start().quoted() + " stands under <-> or in the condition of ?:, and so under an odd"
                    + " number of negations; its fixpoint need not exist");
        }
        if (bound.negated != position.negated) {
            throw name.error(name.start().quoted() + " stands under an odd number of negations, so its fixpoint need"
                    + " not exist; the left side of -> counts as one");
        }
        return Formula.variable(binder.name);
    }

    private Formula apply(Expr.Apply apply, SymbolTable scope, Position position) {
        Expr first = apply.operand(0);
        return switch (apply.operator()) {
            case "<sys>" -> Formula.sys(formula(first, scope, position.inAnyState()));
            case "<env>" -> Formula.env(formula(first, scope, position.inAnyState()));
            case "!" -> formula(first, scope, position.flipped()).not();
            case "&" -> new Formula.And(operands(apply, scope, position));
            case "|" -> new Formula.Or(operands(apply, scope, position));
            case "->" -> {
                Formula premise = formula(first, scope, position.flipped());
                yield premise.not().or(formula(apply.operand(1), scope, position.after(premise, true)));
            }
            case "<->" -> {
                List<Formula> sides = operands(apply, scope, position.both());
                yield sides.get(0).not().or(sides.get(1)).and(sides.get(1).not().or(sides.get(0)));
            }
            case "?" -> {
                Formula condition = formula(first, scope, position.both());
                yield condition
                        .and(formula(apply.operand(1), scope, position.after(condition, true)))
                        .or(condition.not().and(formula(apply.operand(2), scope, position.after(condition, false))));
            }
            default ->
                throw apply.error("'" + apply.operator()
                        + "' does not apply to formulas; bracket an assertion, as in <sys> (x = 1)");
        };
    }

    private List<Formula> operands(Expr.Apply apply, SymbolTable scope, Position position) {
        List<Formula> operands = new ArrayList<>();
        Position rest = position;
        for (Expr operand : apply.children()) {
            Formula formula = formula(operand, scope, rest);
            if (!apply.operator().equals("<->")) {
                rest = rest.after(formula, apply.operator().equals("&"));
            }
            operands.add(formula);
        }
        return operands;
    }
}
