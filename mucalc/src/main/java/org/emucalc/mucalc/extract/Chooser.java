package org.emucalc.mucalc.extract;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.play.Position;

/**
 * Finds single moves. A move <i>takes</i> a branch if it satisfies its guard and leaves enough energy for its function.
 *
 * @param <F> energy functions
 */
public interface Chooser<F> {
    /** The first answer to an input that takes the branch. */
    Optional<Assignment> answer(Position from, Assignment input, Ranking.Branch<F> branch);

    /** The first input to which no answer takes any of the branches. */
    Optional<Assignment> challenge(Position from, List<Ranking.Branch<F>> branches);
}
