package org.emucalc.mucalc.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * A player's constraints, sorted into those that say {@code v' = term} of the player's own variables, and the others.
 *
 * @param functions the term of each such variable; it reads the next values only of those before it
 */
public record NextStateFunctions(Map<Variable, Term> functions, List<Term> others) {
    /** Finds the definitions of the variables that are {@code eligible}. */
    public static NextStateFunctions of(List<Term> conjuncts, Predicate<Variable> eligible) {
        Map<Variable, Term> found = new LinkedHashMap<>();
        Map<Variable, Term> origins = new HashMap<>();
        for (Term conjunct : conjuncts) {
            for (Equation equation : Equation.in(conjunct)) {
                Variable variable = equation.variable();
                if (equation.isOfNext()
                        && eligible.test(variable)
                        && found.putIfAbsent(variable, equation.value()) == null) {
                    origins.put(variable, conjunct);
                    break;
                }
            }
        }
        Map<Variable, Term> functions = acyclic(found);
        Set<Term> taken = functions.keySet().stream().map(origins::get).collect(Collectors.toSet());
        return new NextStateFunctions(
                functions,
                conjuncts.stream().filter(conjunct -> !taken.contains(conjunct)).toList());
    }

    /** All the constraints again. */
    public List<Term> conjuncts() {
        List<Term> conjuncts = new ArrayList<>(others);
        functions.forEach((variable, value) -> conjuncts.add(variable.next().is(value)));
        return conjuncts;
    }

    /** Sorts the candidates by what they read, and leaves out those on or behind a cycle. */
    private static Map<Variable, Term> acyclic(Map<Variable, Term> found) {
        Map<Term, List<Term>> users = new HashMap<>();
        Map<Term, Integer> waiting = new HashMap<>();
        Deque<Term> ready = new ArrayDeque<>();
        List<Term> roots = new ArrayList<>(found.values());
        found.keySet().forEach(variable -> roots.add(variable.next()));
        for (Term term : Subterms.of(roots)) {
            Term value = term.op() == Term.Op.NEXT ? found.get(Subterms.variable(term)) : null;
            List<Term> needs = value != null ? List.of(value) : Subterms.operands(term);
            needs.forEach(need ->
                    users.computeIfAbsent(need, key -> new ArrayList<>()).add(term));
            waiting.put(term, needs.size());
            if (needs.isEmpty()) ready.add(term);
        }
        Map<Variable, Term> sorted = new LinkedHashMap<>();
        while (!ready.isEmpty()) {
            Term term = ready.remove();
            Variable variable = term.op() == Term.Op.NEXT ? Subterms.variable(term) : null;
            if (variable != null && found.containsKey(variable)) sorted.put(variable, found.get(variable));
            for (Term user : users.getOrDefault(term, List.of())) {
                if (waiting.merge(user, -1, Integer::sum) == 0) ready.add(user);
            }
        }
        return sorted;
    }
}
