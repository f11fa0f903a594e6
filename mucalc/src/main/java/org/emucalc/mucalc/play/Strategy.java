package org.emucalc.mucalc.play;

import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;

/**
 * A winning strategy of the system, or a counter-strategy of the environment. It stays symbolic and works its moves out
 * on demand, so it serves games too large to list. Not for use by several threads at once.
 */
public interface Strategy {
    /** Whose strategy this is. */
    Player player();

    Rules rules();

    /** Before the first round: with the game's least credit for the system, with full batteries against it. */
    Position start();

    /**
     * The system's answer to an input.
     *
     * @throws IllegalArgumentException if the input is illegal, or the position is not won or the play over
     * @throws IllegalStateException if this is a counter-strategy
     */
    Position answer(Position from, Assignment input);

    /** The same move, with the energy lowered to what the strategy needs from there. Such positions are finitely many. */
    Position frugalAnswer(Position from, Assignment input);

    /**
     * The environment's next input.
     *
     * @throws IllegalArgumentException if the position is not won or the play over
     * @throws IllegalStateException if this is the system's strategy
     */
    Assignment challenge(Position from);

    /** The position after a legal move to {@code next}, unless the energy runs out. */
    Optional<Position> follow(Position from, Assignment next);
}
