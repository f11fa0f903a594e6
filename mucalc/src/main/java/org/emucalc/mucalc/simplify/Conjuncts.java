package org.emucalc.mucalc.simplify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.symbolic.term.Term;

/** Cuts constraints into small pieces whose conjunction is the same. */
public final class Conjuncts {
    /** A disjunction is multiplied out only over a conjunction of at least this many. */
    private static final int WORTH_DISTRIBUTING = 3;

    private Conjuncts() {}

    public static List<Term> of(List<Term> constraints) {
        List<Term> pieces = new ArrayList<>();
        for (Term conjunct : flatten(constraints, Term.Op.AND)) pieces.addAll(distribute(conjunct));
        return pieces;
    }

    static List<Term> disjuncts(Term term) {
        return flatten(List.of(term), Term.Op.OR);
    }

    /** Turns p | (a & b & c) into p | a, p | b and p | c, if the rest has no such conjunction. */
    private static List<Term> distribute(Term conjunct) {
        List<Term> rest = new ArrayList<>();
        List<Term> widest = List.of();
        for (Term disjunct : disjuncts(conjunct)) {
            List<Term> parts = flatten(List.of(disjunct), Term.Op.AND);
            if (parts.size() < WORTH_DISTRIBUTING) {
                rest.add(disjunct);
            } else if (widest.isEmpty()) {
                widest = parts;
            } else {
                return List.of(conjunct);
            }
        }
        return widest.isEmpty()
                ? List.of(conjunct)
                : widest.stream().map(Term.any(rest)::or).toList();
    }

    /** The operands of nested conjunctions, or of disjunctions, also where De Morgan's laws hide them. */
    private static List<Term> flatten(List<Term> terms, Term.Op junction) {
        Term.Op dual = junction == Term.Op.AND ? Term.Op.OR : Term.Op.AND;
        List<Term> flat = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Set<Term> seenNegated = new HashSet<>();
        List<Term> pending = new ArrayList<>(terms);
        Collections.reverse(pending);
        while (!pending.isEmpty()) {
            Term term = pending.remove(pending.size() - 1);
            boolean negated = term.op() == Term.Op.NOT;
            Term core = negated ? term.operands().get(0) : term;
            if (!(negated ? seenNegated : seen).add(core)) continue;
            if (core.op() != (negated ? dual : junction)) {
                flat.add(term);
                continue;
            }
            for (int i = core.operands().size() - 1; i >= 0; i--) {
                pending.add(
                        negated ? core.operands().get(i).not() : core.operands().get(i));
            }
        }
        return flat;
    }
}
