package org.emucalc.spectroscopy.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * Guarded assignments. They are simultaneous, and other variables keep their values.
 *
 * @param hazards the indices in the assignments that may be out of range
 */
public record Rule(String label, Term guard, List<RuleAssignment> assignments, List<Fault> hazards) {
    /** The variables that it may change. */
    public List<Variable> written() {
        return assignments.stream().map(RuleAssignment::variable).distinct().toList();
    }

    /** The value of each written variable afterwards. */
    public Map<Variable, Term> effect() {
        Map<Variable, Term> effect = new LinkedHashMap<>();
        for (RuleAssignment a : assignments) {
            effect.put(a.variable(), a.when().ifElse(a.value(), effect.getOrDefault(a.variable(), a.variable())));
        }
        return effect;
    }

    /** All that can go wrong in taking this rule. */
    public List<Fault> faults() {
        return Stream.concat(maskedFaults().stream(), assignments.stream().map(a -> a.outOfRange(label)))
                .filter(fault -> !fault.condition().equals(Term.FALSE))
                .toList();
    }

    /** The faults that {@link #effect} passes over: an index out of range, and a variable that is assigned twice. */
    public List<Fault> maskedFaults() {
        List<Fault> faults = new ArrayList<>(hazards);
        Map<Variable, Term> assigned = new HashMap<>();
        for (RuleAssignment assignment : assignments) {
            faults.add(assignment.clash(label, assigned.getOrDefault(assignment.variable(), Term.FALSE)));
            assigned.merge(assignment.variable(), assignment.when(), Term::or);
        }
        return faults;
    }

    /** This rule and another, taken together. */
    public Rule and(Rule other) {
        return new Rule(
                label,
                guard.and(other.guard),
                Stream.concat(assignments.stream(), other.assignments.stream()).toList(),
                Stream.concat(hazards.stream(), other.hazards.stream()).toList());
    }

    Stream<Term> terms() {
        return Stream.of(
                        Stream.of(guard),
                        assignments.stream().flatMap(a -> Stream.of(a.when(), a.value())),
                        hazards.stream().map(Fault::condition))
                .flatMap(terms -> terms);
    }
}
