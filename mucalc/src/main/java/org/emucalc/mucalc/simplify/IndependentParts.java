package org.emucalc.mucalc.simplify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;

/**
 * Splits a game whose system is several, which share nothing but what the environment does. If that does not depend on
 * the system, a strategy for the whole is one for each part.
 */
final class IndependentParts {
    /** Each part has its own copy of the environment, so very many are better off together. */
    private static final int MOST_PARTS = 200;

    private final Draft draft;

    /** Leads from each term that reads a variable of the system towards the one that stands for its part. */
    private final Map<Term, Term> links = new HashMap<>();

    private IndependentParts(Draft draft) {
        this.draft = draft;
    }

    /** The part with the weights comes last, and the others have none. */
    static List<Draft> of(Draft draft) {
        boolean conjunctive = draft.objective() instanceof Objective.Safe || draft.objective() instanceof Objective.Gr1;
        return conjunctive && draft.start().isEmpty() ? new IndependentParts(draft).split() : List.of(draft);
    }

    private List<Draft> split() {
        Objective.Gr1 gr1 = draft.objective() instanceof Objective.Gr1 given ? given : null;
        List<Term> shared = new ArrayList<>(draft.transitions(Player.ENV));
        if (gr1 != null) shared.addAll(gr1.assumptions());
        List<Term> goals = gr1 != null
                ? gr1.guarantees()
                : Conjuncts.of(List.of(((Objective.Safe) draft.objective()).invariant()));
        List<Term> duties = Stream.of(draft.initial(Player.SYS), draft.transitions(Player.SYS), goals)
                .flatMap(List::stream)
                .toList();
        link(Stream.of(shared, duties, draft.energyTerms())
                .flatMap(List::stream)
                .toList());
        if (shared.stream().anyMatch(links::containsKey)) return List.of(draft);
        // What reads no variable of the system goes with the weights.
        links.put(Term.TRUE, Term.TRUE);
        draft.energyTerms().forEach(term -> join(term, Term.TRUE));
        Set<Term> parts = duties.stream().map(this::partOf).collect(Collectors.toCollection(LinkedHashSet::new));
        if (parts.size() < 2 || parts.size() > MOST_PARTS) return List.of(draft);
        if (parts.remove(partOf(Term.TRUE)) || !draft.weights().isEmpty()) parts.add(partOf(Term.TRUE));
        List<Draft> drafts = new ArrayList<>();
        for (Term part : parts) {
            UnaryOperator<List<Term>> own = terms ->
                    terms.stream().filter(term -> partOf(term).equals(part)).toList();
            Objective objective = gr1 != null
                    ? new Objective.Gr1(gr1.assumptions(), own.apply(goals))
                    : new Objective.Safe(Term.all(own.apply(goals)));
            drafts.add(draft.with(own.apply(draft.initial(Player.SYS)), own.apply(draft.transitions(Player.SYS)))
                    .with(objective, part.equals(partOf(Term.TRUE))));
        }
        return drafts;
    }

    private void link(List<Term> terms) {
        draft.original().side(Player.SYS).variables().forEach(variable -> links.put(variable, variable));
        for (Term term : Subterms.of(terms)) {
            for (Term operand : term instanceof Lookup lookup ? lookup.indices() : term.operands()) {
                if (!links.containsKey(operand)) continue;
                links.putIfAbsent(term, term);
                join(term, operand);
            }
        }
    }

    private void join(Term a, Term b) {
        links.put(partOf(a), partOf(b));
    }

    private Term partOf(Term term) {
        Term at = links.containsKey(term) ? term : Term.TRUE;
        while (!at.equals(links.get(at))) {
            Term grandparent = requireNonNull(links.get(requireNonNull(links.get(at))));
            links.put(at, grandparent);
            at = grandparent;
        }
        return at;
    }
}
