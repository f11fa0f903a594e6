package org.emucalc.mucalc.format.spectra;

import static org.emucalc.mucalc.game.Formula.holds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * The step that both players take together, in a logic whose modalities set them against each other. The environment
 * may wish for a legal answer to its move, and the system may grant the wish. Neither has to, so no one gains or loses
 * by it.
 */
final class Cooperation {
    private final Variable wishes;
    private final Variable grants;

    /** Adds wishes to a game that has all its other variables and constraints. */
    Cooperation(GameBuilder game) {
        Game.Side system = game.build().side(Player.SYS);
        wishes = game.env("GE.wishes", Type.bool());
        grants = game.sys("GE.grants", Type.bool());
        Map<Term, Term> wished = new HashMap<>();
        for (Variable variable : system.variables()) {
            Variable wish = game.env("GE.wish." + variable.name(), variable.type());
            wished.put(variable.next(), wish.next());
            game.trans(Player.SYS, grants.next().implies(variable.next().is(wish.next())));
        }
        for (Term rule : system.transitions()) {
            game.trans(Player.ENV, wishes.next().implies(Instantiation.apply(rule, wished)));
        }
    }

    /** Some legal moves of the two players lead to a state where {@code then} holds. */
    Formula step(Formula then) {
        return step(Term.TRUE, then);
    }

    /** The same, with a move of the environment that satisfies {@code guard}. */
    Formula step(Term guard, Formula then) {
        List<Formula.Branch> escapes = List.of(
                new Formula.Branch(wishes.next().and(guard).not(), holds(Term.TRUE)),
                new Formula.Branch(grants.next(), then.not()));
        return new Formula.Modality(Player.SYS, escapes).not();
    }
}
