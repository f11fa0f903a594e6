package org.emucalc.mucalc.play;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What may happen in a game, one move at a time and with no fixpoint. In each round the environment gives an input, and
 * the system answers with the whole next state. A state of {@code null} is the moment before the first round.
 */
public interface Rules {
    static Rules of(Game game, Limits limits) {
        return game.graph().isPresent() ? new GraphRules(game) : new DiagramRules(game, limits);
    }

    Game game();

    Choices inputs(@Nullable Assignment state);

    /** The states that the system may go to after an input, whether or not it has the energy. */
    Choices answers(@Nullable Assignment state, Assignment input);

    /** The environment's part of a move. */
    Assignment inputOf(@Nullable Assignment state, Assignment next);

    /** The levels after a move, unless one would be negative. With no bound, a level stops at 4·10^18. */
    Optional<List<Long>> after(List<Long> energy, @Nullable Assignment state, Assignment next);

    /** The value of a term on a move. */
    Object value(Term term, Assignment state, Assignment next);

    default boolean holds(Term condition, Assignment state, Assignment next) {
        return (Boolean) value(condition, state, next);
    }

    /** The winner, if a play ends in this state: at a {@code reach} target, or outside a {@code safe} set. */
    default Optional<Player> winnerAt(Assignment state) {
        Objective objective = game().objective();
        if (objective instanceof Objective.Reach reach && holds(reach.target(), state, state)) {
            return Optional.of(Player.SYS);
        }
        return objective instanceof Objective.Safe safe && !holds(safe.invariant(), state, state)
                ? Optional.of(Player.ENV)
                : Optional.empty();
    }

    /** The levels with full batteries; 0 in a game without weights. */
    default List<Long> full() {
        return game().energies().stream()
                .map(energy -> game().isWeighted() ? energy.bound().value() : 0)
                .toList();
    }
}
