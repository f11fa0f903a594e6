package org.emucalc.mucalc.format.spectra.regex;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Brzozowski's derivatives, by all letters at once: what can be left to match after one step, and when. */
final class Derivatives {
    private final Limits limits;
    private final Encoding encoding;
    private final Guard always;
    private final Map<Term, Guard> letters = new HashMap<>();

    /** Ready for the derivatives of {@code roots}, and for theirs. */
    Derivatives(List<Regex> roots, Limits limits) {
        this.limits = limits;
        List<Term> conditions =
                roots.stream().flatMap(Regex::letters).distinct().toList();
        List<Variable> variables = conditions.stream()
                .flatMap(condition -> condition.currentReads().stream())
                .distinct()
                .toList();
        encoding = new Encoding(new Manager(limits), variables, conditions);
        always = new Guard(Term.TRUE, encoding.domain(variables));
    }

    /** The guards exclude each other, leave no state out, and can all hold. */
    Map<Regex, Guard> of(Regex regex) {
        limits.check();
        if (regex instanceof Regex.Letter letter) {
            Guard guard = letters.computeIfAbsent(letter.condition(), term -> new Guard(term, encoding.bool(term)));
            Map<Regex, Guard> cases = new LinkedHashMap<>();
            add(cases, Regex.emptyWord(), always.and(guard));
            add(cases, Regex.nothing(), always.and(guard.not()));
            return cases;
        }
        if (regex instanceof Regex.Complement complement) return mapped(complement.operand(), Regex::complement);
        if (regex instanceof Regex.Repetition repetition) return followed(repetition.operand(), repetition.rest());
        Map<Regex, Guard> cases = Map.of(Regex.nothing(), always);
        if (regex instanceof Regex.Sequence sequence) {
            List<Regex> parts = sequence.operands();
            for (int i = 0; i < parts.size(); i++) {
                cases = either(cases, followed(parts.get(i), Regex.sequence(parts.subList(i + 1, parts.size()))));
                if (!parts.get(i).matchesEmptyWord()) break;
            }
        } else {
            for (Regex choice : regex.operands()) cases = either(cases, of(choice));
        }
        return cases;
    }

    private Map<Regex, Guard> followed(Regex first, Regex rest) {
        return mapped(first, left -> Regex.sequence(List.of(left, rest)));
    }

    private Map<Regex, Guard> mapped(Regex regex, UnaryOperator<Regex> change) {
        Map<Regex, Guard> cases = new LinkedHashMap<>();
        of(regex).forEach((left, guard) -> add(cases, change.apply(left), guard));
        return cases;
    }

    private Map<Regex, Guard> either(Map<Regex, Guard> first, Map<Regex, Guard> second) {
        Map<Regex, Guard> cases = new LinkedHashMap<>();
        first.forEach((a, ifA) -> second.forEach((b, ifB) -> add(cases, Regex.union(List.of(a, b)), ifA.and(ifB))));
        Automaton.requireFew(cases.size());
        return cases;
    }

    private static void add(Map<Regex, Guard> cases, Regex left, Guard guard) {
        if (!guard.diagram().isBottom()) cases.merge(left, guard, Guard::or);
    }
}
