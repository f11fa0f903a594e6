package org.emucalc.mucalc.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.solve.Capacity;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.UnsupportedGameException;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** Works out the parts of an {@link Explanation} one by one, so that a limit leaves those before it. */
final class Explainer {
    final Game game;
    final Verdict verdict;

    @Nullable
    Boolean energy;

    @Nullable
    Bound capacity;

    @Nullable
    DeltaDebugging core;

    @Nullable
    DeltaDebugging needed;

    @Nullable
    Boolean cheats;

    @Nullable
    List<Position> play;

    @Nullable
    LimitException limit;

    int trials;

    private final GameFile file;
    private final Function<GameFile, Game> options;
    private final Solver solver;
    private boolean reduced;

    /** Whether some set of constraints made no game that can be solved. */
    private boolean untried;

    /** Whether all games so far are of a kind in which a constraint can only hinder its own player. */
    private boolean monotone;

    Explainer(GameFile file, Function<GameFile, Game> options, Solver solver) {
        this.file = file;
        this.options = options;
        this.solver = solver;
        game = options.apply(file);
        verdict = solver.verdict(game);
        // A target ends the play, so a game can be harder without it.
        monotone = game.objective().isNamed() && !(game.objective() instanceof Objective.Reach);
    }

    void run() {
        try {
            LimitException.translating(() -> {
                Credit credit = credit(verdict);
                if (credit.isFinite()) explainWin(credit);
                else explainLoss();
                return credit;
            });
        } catch (LimitException e) {
            limit = e;
        }
    }

    boolean isMinimal() {
        return reduced && !untried;
    }

    private void explainLoss() {
        boolean blamed = game.isWeighted() && isRealizable(Variations.weightless(game));
        energy = blamed;
        core = reduction(Player.SYS, fewer -> !isRealizable(blamed ? fewer : Variations.weightless(fewer)));
        if (blamed && game.energies().size() == 1) capacity = leastBound();
        reduce(core);
    }

    private void explainWin(Credit credit) {
        needed = reduction(Player.ENV, fewer -> credit(solver.verdict(fewer)).equals(credit));
        reduce(needed);
        cheats = WellSeparation.isPossible(withAssumptionsAtHand(), solver);
        if (game.energies().size() == 1
                && credit.value() > 0
                && game.objective().isNamed()) {
            play = CreditWitness.of(game, solver);
        }
    }

    /** Spectra's existential guarantees fold the assumptions into a free formula. */
    private Game withAssumptionsAtHand() {
        if (file.game().objective().isNamed()) return game;
        List<Constraint> goals = constraints(Player.SYS).stream()
                .filter(constraint -> constraint.kind() == Constraint.Kind.GOAL)
                .toList();
        return without(goals).orElse(game);
    }

    /** None if a larger bound can hurt. */
    private @Nullable Bound leastBound() {
        if (game.isUnbounded()) return Bound.INFINITE;
        try {
            Capacity least = solver.capacity(game);
            return least.bound().orElseThrow(() -> least.limit().orElseThrow());
        } catch (UnsupportedGameException e) {
            return null;
        }
    }

    private void reduce(DeltaDebugging reduction) {
        reduction.shrink();
        if (!monotone) reduction.confirm();
        reduced = true;
    }

    private DeltaDebugging reduction(Player player, Predicate<Game> property) {
        List<Constraint> all = constraints(player);
        return new DeltaDebugging(all, kept -> {
            trials++;
            List<Constraint> others = all.stream()
                    .filter(constraint -> !kept.contains(constraint))
                    .toList();
            Optional<Boolean> answer = without(others).flatMap(fewer -> trial(fewer, property));
            untried |= answer.isEmpty();
            return answer.orElse(false);
        });
    }

    private Optional<Boolean> trial(Game fewer, Predicate<Game> property) {
        // In Spectra, a constraint takes with it the counters and patterns that bound the system for its sake.
        monotone &= fewer.variables().size() == game.variables().size();
        try {
            return Optional.of(property.test(fewer));
        } catch (UnsupportedGameException e) {
            return Optional.empty();
        }
    }

    /** None if an option names a counter or a monitor that only these constraints keep in the game. */
    private Optional<Game> without(List<Constraint> constraints) {
        try {
            return Optional.of(options.apply(file.without(constraints, solver.limits())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private List<Constraint> constraints(Player player) {
        return file.constraints(solver.limits()).stream()
                .filter(constraint -> constraint.player() == player)
                .toList();
    }

    private boolean isRealizable(Game variation) {
        return credit(solver.verdict(variation)).isFinite();
    }

    private static Credit credit(Verdict verdict) {
        return verdict.credit().orElseThrow(() -> verdict.limit().orElseThrow());
    }
}
