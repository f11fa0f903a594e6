package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * What a controller may spend on one energy in a round. The weights that do not depend on its choice are added to its
 * level by a circuit, which keeps them out of the diagrams; the diagrams read the result, and hold the other weights.
 *
 * @param capacity the controller counts no higher, since no move needs more
 * @param left the level with the known weights added. Before the choice it may be negative. It stops where more would
 *     make no difference.
 */
public record Budget(
        long capacity, List<Game.Weight> known, List<Game.Weight> chosen, List<Game.Cap> caps, Variable left) {
    static Budget of(Game game, int energy, long capacity) {
        Set<Variable> own = Set.copyOf(game.side(Player.SYS).variables());
        List<Game.Weight> known = new ArrayList<>();
        List<Game.Weight> chosen = new ArrayList<>();
        for (Game.Weight weight : game.weights()) {
            if (weight.energy() != energy) continue;
            // Caps come before weights, so they must see the levels as they are.
            boolean waits = !game.caps().isEmpty()
                    || Stream.of(weight.amount(), weight.condition())
                            .flatMap(term -> term.nextReads().stream())
                            .anyMatch(own::contains);
            (waits ? chosen : known).add(weight);
        }
        Type.Range gains = total(chosen).range();
        Type.Range range = known.isEmpty()
                ? Type.range(0, capacity)
                : Type.range(
                        Math.min(0, -gains.high().longValueExact()),
                        capacity - Math.min(0, gains.low().longValueExact()));
        List<Game.Cap> caps =
                game.caps().stream().filter(cap -> cap.energy() == energy).toList();
        return new Budget(capacity, known, chosen, caps, new Variable("left" + energy, range));
    }

    /** The move is affordable, and the next value of {@link #left} is the level after it. */
    Term spending(List<Budget> all) {
        Term level = left;
        for (Game.Cap cap : caps) level = cap.condition().ifElse(level.min(all.get(cap.by()).left), level);
        Term after = level.plus(total(chosen));
        return Term.of(0).atMost(after).and(left.next().is(after.min(Term.of(capacity))));
    }

    private static Term total(List<Game.Weight> weights) {
        return Term.sum(Stream.concat(Stream.of(Term.of(0)), weights.stream().map(Game.Weight::gain))
                .toList());
    }
}
