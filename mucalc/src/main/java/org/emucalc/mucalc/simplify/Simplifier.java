package org.emucalc.mucalc.simplify;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Makes a game smaller while keeping its credit. Other states than the initial ones may change theirs, or vanish. */
@SuppressWarnings("ReferenceEquality")
public final class Simplifier {
    private Simplifier() {}

    /**
     * Games that are all realizable iff this one is. The last then has its credit. Each of the {@code kept} variables
     * stays in some part, unless any value of it will do.
     */
    public static List<Game> parts(Game game, Set<Variable> kept, Limits limits) {
        Draft draft = withoutCopies(Draft.of(game), kept, limits);

        List<Game> parts = new ArrayList<>();
        for (Draft part : IndependentParts.of(withoutUnread(draft, kept))) {
            limits.check();
            parts.add(withoutUnread(part, kept).game());
        }
        return parts;
    }

    /**
     * Drops the variables that stay constant, or equal to another. Those that start alike are assumed to be so, and
     * are split until the assumption is kept by a move.
     */
    private static Draft withoutCopies(Draft draft, Set<Variable> kept, Limits limits) {
        Map<Variable, Term> functions = draft.definitions().functions();
        Map<Variable, Term> assumed = startValues(draft);
        assumed.keySet().removeAll(kept);
        assumed.entrySet()
                .removeIf(start ->
                        !functions.containsKey(start.getKey()) || !isValueOf(start.getKey(), start.getValue()));
        for (boolean split = true; split; ) {
            limits.check();
            Rewriter rewriter = new Rewriter(Map.copyOf(assumed));
            Map<List<Object>, Term> leaders = new HashMap<>();
            Map<Variable, Term> refined = new LinkedHashMap<>();
            assumed.forEach((variable, leader) -> {
                Term next = rewriter.apply(requireNonNull(functions.get(variable)));
                Term now = rewriter.apply(leader);
                boolean constant = !(leader instanceof Variable) && next == now;
                refined.put(
                        variable,
                        constant
                                ? leader
                                : leaders.computeIfAbsent(List.of(now, next, variable.type()), key -> variable));
            });
            split = !refined.equals(assumed);
            assumed.putAll(refined);
        }
        assumed.entrySet().removeIf(entry -> entry.getKey() == entry.getValue());
        return replaced(draft, assumed);
    }

    /** Drops the variables that nothing depends on, and for which the owner always has a value. */
    private static Draft withoutUnread(Draft draft, Set<Variable> kept) {
        NextStateFunctions definitions = draft.definitions();
        Map<Variable, Term> starts = new HashMap<>();
        List<Term> readers = draft.observations();
        readers.addAll(definitions.others());
        for (Term term : draft.initial(Player.SYS)) {
            Variable variable = Subterms.variable(term.op() == Term.Op.NOT ? term.not() : term);
            boolean own = variable != null && definitions.functions().containsKey(variable);
            if (!own || starts.putIfAbsent(variable, term) != null) readers.add(term);
        }
        definitions.functions().forEach((variable, next) -> {
            if (!(variable.type() instanceof Type.Bool) || kept.contains(variable)) readers.add(variable);
        });
        Set<Term> seen = new HashSet<>();
        for (int done = 0; done < readers.size(); ) {
            List<Term> reached = Subterms.of(readers.subList(done, readers.size()), seen::contains);
            done = readers.size();
            seen.addAll(reached);
            for (Term term : reached) {
                Variable variable = Subterms.variable(term);
                if (variable != null) {
                    readers.addAll(List.of(variable, definitions.functions().getOrDefault(variable, variable)));
                }
            }
        }
        Set<Variable> unread = draft.variables().stream()
                .filter(variable -> !seen.contains(variable))
                .collect(Collectors.toSet());
        Map<Variable, Term> functions = new LinkedHashMap<>(definitions.functions());
        functions.keySet().removeAll(unread);
        Set<Term> dropped = unread.stream().map(starts::get).collect(Collectors.toSet());
        if (unread.isEmpty()) return draft;
        return draft.with(
                        draft.initial(Player.SYS).stream()
                                .filter(term -> !dropped.contains(term))
                                .toList(),
                        new NextStateFunctions(functions, definitions.others()).conjuncts())
                .rewritten(new Rewriter(Map.of()), unread);
    }

    /** What the system's initial condition says that each variable equals. */
    private static Map<Variable, Term> startValues(Draft draft) {
        Map<Variable, Term> values = new LinkedHashMap<>();
        for (Term term : draft.initial(Player.SYS)) {
            Equation.in(term).forEach(equation -> values.putIfAbsent(equation.variable(), equation.value()));
        }
        return values;
    }

    private static boolean isValueOf(Variable variable, Term term) {
        return term == Term.TRUE
                || term == Term.FALSE
                || (term.op() == Term.Op.VALUE
                        && variable.type()
                                .index(term.type().value(BigInteger.ZERO))
                                .isPresent());
    }

    /** With terms put in for variables that always equal them, now and after the move. */
    private static Draft replaced(Draft draft, Map<Variable, Term> values) {
        if (values.isEmpty()) return draft;
        Map<Term, Term> replacements = new HashMap<>(values);
        values.forEach((variable, value) -> replacements.put(variable.next(), value.next()));
        return draft.rewritten(new Rewriter(replacements), values.keySet());
    }
}
