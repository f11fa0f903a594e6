package org.emucalc.mucalc.extract;

import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.play.Position;

/** Picks the moves of one player. */
public interface Policy {
    /** A next state, and the credit that the policy needs there. */
    record Answer(Assignment state, Credit needed) {}

    Optional<Answer> answer(Position from, Assignment input);

    Optional<Assignment> challenge(Position from);
}
