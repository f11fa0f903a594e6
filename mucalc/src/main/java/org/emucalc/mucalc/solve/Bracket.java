package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.simplify.Disturbances;

/** Tries to settle a credit between two simpler games, in which some of the environment's motion is left out. */
final class Bracket {
    private static final int MOST_PAIRS = 4;

    /** A simpler game that takes more steps than this is not much simpler. */
    private static final long STEPS = 250_000_000;

    private Bracket() {}

    static Optional<Verdict> verdict(Game game, Settings settings) {
        if (!game.objective().isNamed()) return Optional.empty();
        List<Disturbances.Pair> pairs = Disturbances.of(game);
        if (pairs.size() > MOST_PAIRS) return Optional.empty();
        List<Map.Entry<Credit, Game>> hopes = new ArrayList<>();
        for (Disturbances.Pair pair : pairs) {
            Verdict needed = solve(pair.frozen(), settings);
            if (needed.realizable().equals(Optional.of(false))) return Optional.of(needed);
            needed.credit().ifPresent(credit -> hopes.add(Map.entry(credit, pair.unleashed())));
        }
        // The group that costs the most when it stands still is the one whose motion is least likely to matter.
        return hopes.stream()
                .max(Map.Entry.comparingByKey())
                .flatMap(hope -> Optional.of(solve(hope.getValue(), settings))
                        .filter(enough -> enough.credit().equals(Optional.of(hope.getKey()))));
    }

    private static Verdict solve(Game game, Settings settings) {
        return InitialRun.verdict(game, Plan.first(game), settings, STEPS);
    }
}
