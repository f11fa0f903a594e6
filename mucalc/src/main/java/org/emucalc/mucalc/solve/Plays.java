package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.run.Result;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** A game solved in the states that its plays can reach. Not for use by several threads at once. */
public final class Plays {
    private final Game game;
    private final Result result;

    Plays(Game game, Result result) {
        this.game = game;
        this.result = result;
    }

    public Verdict verdict() {
        return new Verdict(result);
    }

    /** Whether some state in which a play can begin satisfies an assertion and has a finite credit. */
    public boolean winsFromSomeStart(Term assertion) {
        List<Term> conditions = new ArrayList<>(List.of(new Formula.Assertion(assertion).term()));
        game.start().ifPresentOrElse(conditions::add, () -> {
            for (Player player : Player.values()) {
                conditions.addAll(game.side(player).initial());
            }
        });
        return result.parts().get(0).winsSomewhere(Term.all(conditions));
    }

    /** Why {@link #strategy} has none to offer and what would give one, if so. */
    public Optional<String> whyNoStrategy() {
        if (!game.objective().isNamed()) {
            return Optional.of(
                    "a free formula has no strategy; a named objective (safe, reach, buchi, cobuchi, parity, live or guarantee lines) would give one");
        }
        return !result.atMost().isFinite() && game.isUnbounded()
                ? Optional.of(
                        "with no bound, the environment has no one counter-strategy for all credits; a finite bound would give one")
                : Optional.empty();
    }

    /**
     * A strategy that wins with the least credit, or for an unrealizable game the environment's counter-strategy. Its
     * moves are worked out under {@code limits}.
     */
    public Optional<Strategy> strategy(Limits limits) {
        return whyNoStrategy().isPresent()
                ? Optional.empty()
                : Optional.of(result.parts().get(0).strategy(game, limits));
    }
}
