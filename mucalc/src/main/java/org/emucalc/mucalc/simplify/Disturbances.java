package org.emucalc.mucalc.simplify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The groups of the environment's variables that move together, each with two simpler games in which its motion plays no
 * part. For a formula without {@code <env>}, their credits enclose the game's.
 */
public final class Disturbances {
    /**
     * Two games around another.
     *
     * @param frozen the group never moves, so the system needs no more
     * @param unleashed the group may do anything, so the system needs no less
     */
    public record Pair(Game frozen, Game unleashed) {}

    private Disturbances() {}

    public static List<Pair> of(Game game) {
        Draft draft = Draft.of(game);
        List<Set<Variable>> groups = new ArrayList<>();
        for (Term constraint : draft.transitions(Player.ENV)) {
            Set<Variable> group = new LinkedHashSet<>(constraint.nextReads());
            groups.stream()
                    .filter(other -> !Collections.disjoint(other, constraint.nextReads()))
                    .forEach(group::addAll);
            groups.removeIf(group::containsAll);
            if (!group.isEmpty()) groups.add(group);
        }
        return groups.stream()
                .map(group -> new Pair(frozen(draft, group), unleashed(draft, group)))
                .toList();
    }

    private static Game frozen(Draft draft, Set<Variable> group) {
        List<Term> constraints = new ArrayList<>(draft.transitions(Player.ENV));
        group.forEach(variable -> constraints.add(variable.next().is(variable)));
        return draft.withEnvironment(constraints).game();
    }

    private static Game unleashed(Draft draft, Set<Variable> group) {
        Predicate<Term> blind = term ->
                Collections.disjoint(group, term.currentReads()) && Collections.disjoint(group, term.nextReads());
        Objective objective = draft.objective() instanceof Objective.Gr1 gr1
                ? new Objective.Gr1(gr1.assumptions().stream().filter(blind).toList(), gr1.guarantees())
                : draft.objective();
        return draft.withEnvironment(
                        draft.transitions(Player.ENV).stream().filter(blind).toList())
                .with(objective, true)
                .game();
    }
}
