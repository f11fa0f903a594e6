package org.emucalc.mucalc.ltl;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.term.Term;

/** Finds one representative for all terms of the same structure. */
public final class Atoms {
    private final Map<Term, Term> representatives = new HashMap<>();
    private final Map<List<Object>, Term> shapes = new HashMap<>();

    public Term shared(Term root) {
        Term known = representatives.get(root);
        if (known != null) return known;
        for (Term term : root.subterms()) {
            if (!representatives.containsKey(term)) representatives.put(term, representative(term));
        }
        return requireNonNull(representatives.get(root));
    }

    private Term representative(Term term) {
        if (term.op() == Term.Op.VARIABLE || term.op() == Term.Op.NEXT) return term;
        List<Term> operands = term.operands().stream()
                .map(operand -> requireNonNull(representatives.get(operand)))
                .toList();
        boolean unordered = term.op() == Term.Op.AND || term.op() == Term.Op.OR;
        return shapes.computeIfAbsent(
                List.of(term.op(), term.type(), unordered ? Set.copyOf(operands) : operands), shape -> term);
    }
}
