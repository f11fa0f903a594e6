package org.emucalc.mucalc.simplify;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A constraint read as "the current, or the next, value of a variable equals a term". */
public record Equation(Variable variable, boolean isOfNext, Term value) {
    /** The ways to read a constraint so. */
    public static List<Equation> in(Term constraint) {
        boolean negated = constraint.op() == Term.Op.NOT;
        Term core = negated ? constraint.operands().get(0) : constraint;
        List<Equation> equations = new ArrayList<>();
        if (core.op() != Term.Op.EQUAL) {
            add(constraint, Term.TRUE, equations);
        } else if (!negated || core.operands().get(0).type() instanceof Type.Bool) {
            for (int side = 0; side < 2; side++) {
                Term value = core.operands().get(1 - side);
                add(core.operands().get(side), negated ? value.not() : value, equations);
            }
        }
        return equations;
    }

    private static void add(Term side, Term value, List<Equation> equations) {
        boolean negated = side.op() == Term.Op.NOT;
        Term core = negated ? side.operands().get(0) : side;
        Variable variable = Subterms.variable(core);
        if (variable != null) {
            equations.add(new Equation(variable, core.op() == Term.Op.NEXT, negated ? value.not() : value));
        }
    }
}
