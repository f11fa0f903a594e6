package org.emucalc.mucalc.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;

/** Adds weights to levels. */
final class Battery {
    /** Far above any credit that could be played out, and far enough below an overflow. */
    private static final long HIGHEST = 4 * Bound.MAX;

    private Battery() {}

    static Optional<List<Long>> charge(Game game, long[] levels, long[] weights) {
        List<Long> after = new ArrayList<>();
        for (int k = 0; k < levels.length; k++) {
            long level = Math.min(levels[k], HIGHEST) + weights[k];
            if (level < 0) return Optional.empty();
            after.add(Math.min(level, Math.min(game.energies().get(k).bound().value(), HIGHEST)));
        }
        return Optional.of(List.copyOf(after));
    }
}
