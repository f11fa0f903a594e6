package org.emucalc.spectroscopy.symbolic.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.model.Fault;
import org.emucalc.spectroscopy.model.Rule;
import org.emucalc.spectroscopy.model.RuleProcess;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.Synchronisation;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The rules of a synchronisation, as choices that write no variable in common. Its relation is the conjunction of
 * theirs, so participants are multiplied out only where they write the same variable.
 */
record Factors(String label, List<List<Rule>> choices) {
    private static final int MAX_COMBINATIONS = 200_000;

    static List<Factors> of(RuleSystem system) {
        List<Map<String, List<Rule>>> offers =
                system.processes().stream().map(RuleProcess::rulesByLabel).toList();
        List<Factors> all = new ArrayList<>();
        for (Synchronisation vector : system.synchronisations()) {
            List<List<Rule>> choices = new ArrayList<>();
            for (Synchronisation.Participant participant : vector.participants()) {
                add(offers.get(participant.process()).getOrDefault(participant.label(), List.of()), choices);
            }
            if (choices.stream().noneMatch(List::isEmpty)) all.add(new Factors(vector.label(), choices));
        }
        return all;
    }

    /** Holds where every participant has an enabled rule. */
    Term enabled() {
        return Term.all(choices.stream()
                .map(rules -> Term.any(rules.stream().map(Rule::guard).toList()))
                .toList());
    }

    List<Variable> written() {
        return choices.stream().flatMap(rules -> written(rules).stream()).toList();
    }

    /** The relation over the current variables and the next written ones. A faulty step leads nowhere. */
    Term relation() {
        return Term.all(choices.stream().map(Factors::relation).toList());
    }

    /** The same steps in smaller groups: those of one process alone, by the variables that they write. */
    List<Factors> split() {
        if (choices.size() > 1) return List.of(this);
        return choices.get(0).stream()
                .collect(Collectors.groupingBy(Rule::written, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rules -> new Factors(label, List.of(rules)))
                .toList();
    }

    private static Term relation(List<Rule> rules) {
        Set<Variable> written = written(rules);
        List<Term> relations = new ArrayList<>();
        for (Rule rule : rules) {
            Map<Variable, Term> effect = rule.effect();
            Term updates = Term.all(written.stream()
                    .map(variable -> variable.next().is(effect.getOrDefault(variable, variable)))
                    .toList());
            relations.add(rule.guard().and(updates).and(Fault.none(rule.maskedFaults())));
        }
        return Term.any(relations);
    }

    private static void add(List<Rule> rules, List<List<Rule>> choices) {
        Set<Variable> written = written(rules);
        List<Rule> joint = rules;
        for (int i = choices.size() - 1; i >= 0; i--) {
            if (!Collections.disjoint(written, written(choices.get(i)))) joint = product(choices.remove(i), joint);
        }
        choices.add(joint);
    }

    private static List<Rule> product(List<Rule> left, List<Rule> right) {
        if ((long) left.size() * right.size() > MAX_COMBINATIONS) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    "the rules for " + left.get(0).label() + " that assign the same global variables have more than "
                            + MAX_COMBINATIONS + " combinations");
        }
        return left.stream().flatMap(rule -> right.stream().map(rule::and)).toList();
    }

    private static Set<Variable> written(List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.written().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
