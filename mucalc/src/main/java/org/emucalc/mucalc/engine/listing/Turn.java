package org.emucalc.mucalc.engine.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.mucalc.simplify.Equation;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * What one player picks in a round. A variable that is not part of the state, and whose next value nothing reads, is left
 * out.
 */
final class Turn {
    /** In the order in which they are searched: narrow ones first, but each after those that an equation makes it of. */
    final List<Variable> variables;

    final List<Term> constraints;

    /** What each constraint reads. */
    final List<Reads> reads = new ArrayList<>();

    private final Map<Variable, Set<Variable>> definitions = new HashMap<>();

    Turn(List<Variable> own, List<Term> conditions, Set<Variable> mattering, Meter meter) {
        constraints = Conjuncts.of(conditions);
        for (Term constraint : constraints) {
            Reads its = Reads.of(List.of(constraint), meter);
            reads.add(its);
            for (Equation equation : Equation.in(constraint)) {
                if (equation.isOfNext()) definitions.putIfAbsent(equation.variable(), its.next());
            }
        }
        SortedMap<Integer, List<Variable>> byWidth = new TreeMap<>();
        Set<Variable> open = new HashSet<>();
        for (Variable variable : own) {
            if (!mattering.contains(variable)) continue;
            byWidth.putIfAbsent(variable.type().width(), new ArrayList<>());
            requireNonNull(byWidth.get(variable.type().width())).add(variable);
            open.add(variable);
        }
        variables = new ArrayList<>();
        for (List<Variable> alike : byWidth.values()) {
            for (Variable variable : alike) place(variable, open);
        }
    }

    private void place(Variable variable, Set<Variable> open) {
        if (!open.remove(variable)) return;
        for (Variable read : definitions.getOrDefault(variable, Set.of())) place(read, open);
        variables.add(variable);
    }
}
