package org.emucalc.symbolic.encoding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Walks many terms at once, so that what they share is visited once. A next value counts as having no operands, and
 * a table as having its indices.
 */
public final class Subterms {
    private Subterms() {}

    /** The distinct subterms, each after its operands. */
    public static List<Term> of(Collection<? extends Term> roots) {
        return of(roots, term -> false);
    }

    /** The same, without entering the terms that are {@code known}. */
    public static List<Term> of(Collection<? extends Term> roots, Predicate<Term> known) {
        return of(roots, known, false);
    }

    /** The distinct subterms, with each table as its binary search. */
    public static List<Term> expanded(Collection<? extends Term> roots) {
        return of(roots, term -> false, true);
    }

    private static List<Term> of(Collection<? extends Term> roots, Predicate<Term> known, boolean expands) {
        List<Term> order = new ArrayList<>();
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Term> path = new ArrayDeque<>();
        Deque<Iterator<? extends Term>> unvisited = new ArrayDeque<>();
        unvisited.push(roots.iterator());
        while (unvisited.element().hasNext() || !path.isEmpty()) {
            if (unvisited.element().hasNext()) {
                Term term = unvisited.element().next();
                if (!seen.add(term) || known.test(term)) continue;
                path.push(term);
                unvisited.push((expands && term instanceof Lookup ? term.operands() : operands(term)).iterator());
            } else {
                order.add(path.pop());
                unvisited.pop();
            }
        }
        return order;
    }

    public static List<Term> operands(Term term) {
        if (term instanceof Lookup lookup) return lookup.indices();
        return term.op() == Term.Op.NEXT ? List.of() : term.operands();
    }

    /** The variable whose current or next value a term is, if it is one. */
    public static @Nullable Variable variable(Term term) {
        return (term.op() == Term.Op.NEXT ? term.operands().get(0) : term) instanceof Variable variable
                ? variable
                : null;
    }
}
