package org.emucalc.mucalc.solve;

import java.util.Optional;
import org.emucalc.mucalc.game.Credit;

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
