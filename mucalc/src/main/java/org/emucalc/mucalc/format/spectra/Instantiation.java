package org.emucalc.mucalc.format.spectra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.term.Term;

/** Replaces the values that a term reads by others of the same type. */
final class Instantiation {
    private Instantiation() {}

    static Term apply(Term root, Map<Term, Term> replacements) {
        Map<Term, Term> done = new HashMap<>(replacements);
        for (Term term : root.subterms()) {
            List<Term> operands = term.operands().stream()
                    .map(old -> done.getOrDefault(old, old))
                    .toList();
            if (!operands.equals(term.operands())) done.put(term, rebuilt(term.op(), operands));
        }
        return done.getOrDefault(root, root);
    }

    private static Term rebuilt(Term.Op op, List<Term> operands) {
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        return switch (op) {
            case NOT -> a.not();
            case AND -> Term.all(operands);
            case OR -> Term.any(operands);
            case IF -> a.ifElse(operands.get(1), b);
            case EQUAL -> a.is(b);
            case LESS -> a.lessThan(b);
            case SUM -> Term.sum(operands);
            case NEGATE -> a.negate();
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.floorDiv(b.constant().orElseThrow());
            case MODULO -> a.floorMod(b.constant().orElseThrow());
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case TRUE, VALUE, VARIABLE, NEXT -> throw new IllegalStateException(op + " has no operand to replace");
        };
    }
}
