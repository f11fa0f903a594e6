package org.emucalc.mucalc.game;

import java.util.List;
import java.util.stream.Collectors;
import org.emucalc.symbolic.term.Term;

/** Writes formulas in the syntax of the modelling language. */
final class FormulaPrinter {
    private FormulaPrinter() {}

    static String print(Formula formula) {
        return print(formula, false);
    }

    private static String print(Formula formula, boolean nested) {
        if (formula instanceof Formula.Recursion recursion) return recursion.name();
        if (formula instanceof Formula.Assertion assertion) {
            String text = assertion.term().toString();
            return bracket(text, nested && text.contains(" "));
        }
        if (formula instanceof Formula.Not not) return "!" + print(not.operand(), true);
        if (formula instanceof Formula.Fixpoint fixpoint) {
            return bracket(
                    (fixpoint.least() ? "mu " : "nu ") + fixpoint.variable() + ". " + print(fixpoint.body(), false),
                    nested);
        }
        if (formula instanceof Formula.Modality modality) {
            return (modality.player() == Player.SYS ? "<sys> " : "<env> ") + branches(modality.branches());
        }
        if (formula instanceof Formula.Or or) return join(or.operands(), " | ", "false", nested);
        List<Formula> conjuncts = ((Formula.And) formula)
                .operands().stream()
                        .filter(operand -> !operand.equals(Formula.holds(Term.TRUE)))
                        .toList();
        return join(conjuncts, " & ", "true", nested);
    }

    /** Conditions on moves have no syntax of their own, and are shown in square brackets. */
    private static String branches(List<Formula.Branch> branches) {
        return bracket(
                branches.stream()
                        .map(branch -> (branch.guard().op() == Term.Op.TRUE ? "" : "[" + branch.guard() + "] ")
                                + print(branch.then(), true))
                        .collect(Collectors.joining(" | ")),
                branches.size() > 1);
    }

    private static String join(List<Formula> operands, String operator, String neutral, boolean nested) {
        if (operands.size() < 2) return operands.isEmpty() ? neutral : print(operands.get(0), nested);
        return bracket(
                operands.stream().map(operand -> print(operand, true)).collect(Collectors.joining(operator)), nested);
    }

    private static String bracket(String text, boolean needed) {
        return needed ? "(" + text + ")" : text;
    }
}
