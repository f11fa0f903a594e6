package org.emucalc.cli.game;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.cli.job.Job;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import picocli.CommandLine.Option;

/** The option {@code --bound}. */
public final class BoundOption {
    @Option(
            names = "--bound",
            order = 2,
            paramLabel = "N|inf",
            split = ",",
            hideParamSyntax = true,
            converter = GameConverters.Bounds.class,
            description = "The capacity, in place of the file's. With several energies: one for all, or N,N,...")
    List<Bound> bounds = new ArrayList<>();

    public Game apply(Game game, GameJob job) {
        if (job.meanPayoff != null && bounds.stream().anyMatch(Bound::isFinite)) {
            throw Job.usage("--mean-payoff speaks of averages, which have no --bound");
        }
        return bounds.isEmpty() ? game : apply(game, bounds);
    }

    public static Game apply(Game game, List<Bound> bounds) {
        if (bounds.size() == 1) return game.withBound(bounds.get(0));
        if (bounds.size() == game.energies().size()) return game.withBounds(bounds);
        throw Job.usage("there are " + bounds.size() + " bounds, but the number of energies is "
                + game.energies().size());
    }
}
