package org.emucalc.mucalc.play;

import java.util.List;
import org.emucalc.mucalc.game.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * All that a strategy remembers of a play.
 *
 * @param state {@code null} before the first round
 * @param energy a level for each energy
 * @param goal the goal that the system pursues, or the assumption that the environment does, counted from 0; under
 *     a temporal objective, a number that the strategy gave to all that it remembers
 */
public record Position(@Nullable Assignment state, List<Long> energy, int goal) {
    public Position {
        energy = List.copyOf(energy);
    }
}
