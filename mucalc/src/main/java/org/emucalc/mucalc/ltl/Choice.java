package org.emucalc.mucalc.ltl;

import java.util.List;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Boolean conditionals, in their shortest form. */
final class Choice {
    private Choice() {}

    static Term of(Term condition, Term then, Term otherwise) {
        if (then.equals(otherwise)) return then;
        if (then.equals(Term.TRUE)) return condition.or(otherwise);
        if (then.equals(Term.FALSE)) return condition.not().and(otherwise);
        if (otherwise.equals(Term.TRUE)) return condition.not().or(then);
        return otherwise.equals(Term.FALSE) ? condition.and(then) : condition.ifElse(then, otherwise);
    }

    /** The case whose number the bits give, least first. Numbers past the last case get any. */
    static Term among(List<Variable> bits, List<Term> cases) {
        if (cases.size() == 1) return cases.get(0);
        int half = Integer.highestOneBit(cases.size() - 1);
        return of(
                bits.get(Integer.numberOfTrailingZeros(half)),
                among(bits, cases.subList(half, cases.size())),
                among(bits, cases.subList(0, half)));
    }
}
