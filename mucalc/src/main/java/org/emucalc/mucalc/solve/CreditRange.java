package org.emucalc.mucalc.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;

/**
 * What is proved of a credit. With several energies, each vector of {@code atMost} wins, and each that wins is at or
 * above one of {@code atLeast}.
 */
public record CreditRange(Credit atLeast, Credit atMost) {
    

    /** Whether the credit is finite, if that is settled. */
    public Optional<Boolean> realizable() {
        return atMost.isFinite() || !atLeast.isFinite() ? Optional.of(atMost.isFinite()) : Optional.empty();
    }
}
