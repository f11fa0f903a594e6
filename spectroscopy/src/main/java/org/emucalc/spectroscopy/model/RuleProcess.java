package org.emucalc.spectroscopy.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * One process of a {@link RuleSystem}. Its rules may read other processes' variables, and write the global ones.
 *
 * @param initial its own variables, with their first values
 * @param alphabet the visible labels that cannot happen without it, even if no rule offers them
 * @param hazards the indices in guards and labels that may be out of range, whether or not a rule is taken
 */
public record RuleProcess(
        String name, List<RuleAssignment> initial, List<Rule> rules, Set<String> alphabet, List<Fault> hazards) {
    /** A listed system, with one variable for its state. */
    public static RuleProcess of(String name, Lts lts, Place place) {
        Variable state = new Variable(name, Type.range(0, lts.states() - 1));
        List<Rule> rules = new ArrayList<>();
        Set<String> alphabet = new LinkedHashSet<>();
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                String label = lts.alphabet().label(lts.action(t));
                rules.add(new Rule(
                        label,
                        state.is(s),
                        List.of(new RuleAssignment(state, Term.of(lts.target(t)), place)),
                        List.of()));
                if (lts.action(t) != Alphabet.SILENT) alphabet.add(label);
            }
        }
        return new RuleProcess(
                name, List.of(new RuleAssignment(state, Term.of(lts.initial()), place)), rules, alphabet, List.of());
    }

    public List<Variable> variables() {
        return initial.stream().map(RuleAssignment::variable).toList();
    }

    public Map<String, List<Rule>> rulesByLabel() {
        return rules.stream().collect(Collectors.groupingBy(Rule::label, LinkedHashMap::new, Collectors.toList()));
    }

    /** Every term that it evaluates. */
    public Stream<Term> terms() {
        return Stream.concat(
                rules.stream().flatMap(Rule::terms), hazards.stream().map(Fault::condition));
    }
}
