package org.emucalc.mucalc.simplify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Gives a name to each condition on the state that a choice of the system depends on. The name is a variable whose next
 * value is that condition, so ECpre carries one bit through the system's choice, and not all that the condition reads.
 */
public final class CutPoints {
    private static final int FEWEST_BITS = 4;

    /** Larger constraints are circuits, whose many conditions on the state say more together than apart. */
    private static final int MOST_SUBTERMS = 200;

    private final Map<Term, Variable> names = new LinkedHashMap<>();
    private final Rewriter sharing = new Rewriter(Map.of());

    private CutPoints() {}

    /** A game with the same credit. */
    public static Game named(Game game) {
        Draft draft = Draft.of(game);
        CutPoints points = new CutPoints();
        NextStateFunctions definitions = draft.definitions();
        Set<Variable> choices = new HashSet<>(draft.original().side(Player.SYS).variables());
        choices.removeAll(definitions.functions().keySet());
        List<Term> transitions =
                new ArrayList<>(new NextStateFunctions(definitions.functions(), List.of()).conjuncts());
        for (Term constraint : definitions.others()) {
            boolean fits = constraint.subterms().size() <= MOST_SUBTERMS
                    && constraint.nextReads().stream().anyMatch(choices::contains);
            transitions.add(fits ? points.cut(constraint) : constraint);
        }
        points.names.forEach((condition, name) -> transitions.add(name.next().is(condition)));
        if (points.names.isEmpty()) return game;
        return draft.with(draft.initial(Player.SYS), transitions)
                .with(points.names.values())
                .game();
    }

    /** Only a clause is cut: "in such a state, choose so". */
    private Term cut(Term constraint) {
        Map<Boolean, List<Term>> disjuncts = Conjuncts.disjuncts(constraint).stream()
                .collect(Collectors.partitioningBy(
                        disjunct -> disjunct.nextReads().isEmpty()));
        Term condition = sharing.apply(Term.any(requireNonNull(disjuncts.get(true))));
        Term choice = Term.any(requireNonNull(disjuncts.get(false)));
        int bits = condition.currentReads().stream()
                .mapToInt(variable -> variable.type().width())
                .sum();
        if (bits < FEWEST_BITS || !choice.currentReads().isEmpty()) return constraint;
        return names.computeIfAbsent(condition, key -> new Variable("condition " + names.size(), Type.bool()))
                .next()
                .or(choice);
    }
}
