package org.emucalc.mucalc.format.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Definition;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;

/** Turns an expression into a temporal formula. Its largest parts without temporal operators become assertions. */
final class LtlReader {
    private final IdentityHashMap<SymbolTable.Macro, Ltl> macros = new IdentityHashMap<>();
    private final Set<SymbolTable.Macro> begun = Collections.newSetFromMap(new IdentityHashMap<>());
    private int depth;

    Ltl read(Expr expr, SymbolTable scope) {
        return formula(expr, scope, Term.TRUE);
    }

    /** {@code guard} is what the assertions before this one say of the same position. */
    private Ltl formula(Expr expr, SymbolTable scope, Term guard) {
        if (!ModelParser.isModal(expr, scope)) {
            return Ltl.holds(elaborator(scope, guard).bool(expr));
        }
        Tokens.checkNesting(++depth, expr.start());
        Ltl formula = temporal(expr, scope, guard);
        depth--;
        return formula;
    }

    private Ltl temporal(Expr expr, SymbolTable scope, Term guard) {
        if (expr instanceof Expr.Name name) return name(name, scope, guard);
        if (expr instanceof Expr.Apply apply) return connective(apply, scope, guard);
        if (expr instanceof Expr.Temporal temporal) return operator(temporal, scope, guard);
        if (expr instanceof Expr.Fixpoint) throw notTemporal(expr, "a fixpoint");
        if (expr instanceof Expr.Call call) {
            Definition definition = Definition.called(call, scope);
            return formula(definition.body(), definition.bindInFormula(call, elaborator(scope, guard)), guard);
        }
        if (!(expr instanceof Expr.Quantifier quantifier)) throw expr.error("a formula cannot be an index");
        if (quantifier.start().is("sum")) throw expr.error("formulas cannot be added up");
        List<Ltl> instances = new ArrayList<>();
        scope.repeat(quantifier.loop(), inner -> instances.add(formula(quantifier.body(), inner, guard)));
        return quantifier.start().is("forall") ? Ltl.all(instances) : Ltl.any(instances);
    }

    private Ltl name(Expr.Name name, SymbolTable scope, Term guard) {
        if (!name.children().isEmpty()) throw name.error(name.start().quoted() + " is not an array");
        SymbolTable.Meaning meaning = scope.find(name.start().name()).orElseThrow();
        if (meaning instanceof SymbolTable.Argument argument) return formula(argument.body(), argument.scope(), guard);
        SymbolTable.Macro macro = (SymbolTable.Macro) meaning;
        Ltl formula = macros.get(macro);
        if (formula != null) return formula;
        if (!begun.add(macro)) throw name.error(name.start().quoted() + " is used in its own definition");
        formula = formula(macro.body(), macro.scope(), Term.TRUE);
        macros.put(macro, formula);
        return formula;
    }

    private Ltl connective(Expr.Apply apply, SymbolTable scope, Term guard) {
        String operator = apply.operator();
        if (operator.equals("<sys>") || operator.equals("<env>")) throw notTemporal(apply, operator);
        if (operator.equals("'")) throw apply.error("a formula cannot be primed; write X before it");
        if (!Set.of("!", "&", "|", "->", "<->", "=", "!=", "?").contains(operator)) {
            throw apply.error("'" + operator + "' does not apply to formulas; bracket an assertion, as in G (x < 1)");
        }
        List<Ltl> of = new ArrayList<>();
        Term rest = guard;
        for (Expr operand : apply.children()) {
            Ltl formula = formula(operand, scope, rest);
            of.add(formula);
            rest = switch (operator) {
                case "&", "->" -> after(rest, formula, true);
                case "|" -> after(rest, formula, false);
                case "?" -> after(guard, of.get(0), of.size() == 1);
                default -> rest;
            };
        }
        return switch (operator) {
            case "!" -> of.get(0).not();
            case "&" -> Ltl.all(of);
            case "|" -> Ltl.any(of);
            case "->" -> of.get(0).implies(of.get(1));
            case "!=" -> of.get(0).iff(of.get(1)).not();
            case "?" -> of.get(0).and(of.get(1)).or(of.get(0).not().and(of.get(2)));
            default -> of.get(0).iff(of.get(1));
        };
    }

    private Ltl operator(Expr.Temporal temporal, SymbolTable scope, Term guard) {
        // Of a guard, only that it can never hold carries over to other positions.
        Term elsewhere = Term.of(!guard.equals(Term.FALSE));
        List<Ltl> of = new ArrayList<>();
        for (Expr operand : temporal.children()) of.add(formula(operand, scope, elsewhere));
        Ltl first = of.get(0);
        return temporal.token().locating(() -> switch (temporal.operator()) {
            case "X" -> first.next();
            case "F" -> first.eventually();
            case "G" -> first.always();
            case "GF" -> first.eventually().always();
            case "FG" -> first.always().eventually();
            case "U" -> first.until(of.get(1));
            case "W" -> first.unless(of.get(1));
            case "R" -> first.releases(of.get(1));
            case "Y" -> first.previously();
            case "O" -> first.once();
            case "H" -> first.historically();
            default -> first.since(of.get(1));
        });
    }

    private static Term after(Term guard, Ltl earlier, boolean holds) {
        return earlier.op() == Ltl.Op.ASSERTION ? guard.and(earlier.assertion().is(Term.of(holds))) : guard;
    }

    private static Elaborator elaborator(SymbolTable scope, Term guard) {
        return new Elaborator(scope, Access.ANY).assuming(guard);
    }

    private static InputException notTemporal(Expr expr, String what) {
        return expr.error(what + " belongs in a μ-calculus formula, not in assume or guarantee");
    }
}
