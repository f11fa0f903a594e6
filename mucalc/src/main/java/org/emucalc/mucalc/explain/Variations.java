package org.emucalc.mucalc.explain;

import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Games that differ from a given one in their energy alone. */
final class Variations {
    private Variations() {}

    static Game weightless(Game game) {
        Game weightless = Game.builder(game).objective(game.objective()).build();
        return game.start().map(weightless::startingAt).orElse(weightless);
    }

    /**
     * A game of one energy, which loses {@code amount} in its first move. A last variable of the system tells which
     * move that is: it holds in the first state only.
     */
    static Game drained(Game game, long amount) {
        GameBuilder builder = Game.builder(game)
                .objective(game.objective())
                .bound(game.energies().get(0).bound());
        Variable first = builder.sys("the first state", Type.bool());
        builder.init(Player.SYS, first).trans(Player.SYS, first.next().not());
        game.weights().forEach(weight -> builder.weight(weight.amount(), weight.condition()));
        Game drained = builder.weight(Term.of(-amount), first).build();
        return game.start().map(start -> drained.startingAt(start.and(first))).orElse(drained);
    }
}
