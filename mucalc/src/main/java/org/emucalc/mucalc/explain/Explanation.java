package org.emucalc.mucalc.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.UnsupportedGameException;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.limit.LimitException;

/** Why a specification has its verdict. A part is empty if it does not apply, or a {@link #limit} came before it. */
public final class Explanation {
    private final Explainer found;

    private Explanation(Explainer found) {
        this.found = found;
    }

    /** Explains the game of a file, within the solver's limits. */
    public static Explanation of(GameFile file, Solver solver) {
        return of(file, GameFile::game, solver, verdict -> {});
    }

    /**
     * Explains a game that is made from a file, such as one with another bound.
     *
     * @param options makes the game of this file, and of the same with fewer constraints
     * @param early is given the verdict as soon as there is one
     * @throws IllegalArgumentException if the file is no {@link GameFile#specification}
     * @throws UnsupportedGameException if the solver refuses the game
     */
    public static Explanation of(
            GameFile file, Function<GameFile, Game> options, Solver solver, Consumer<Verdict> early) {
        if (file.specification().isEmpty()) throw new IllegalArgumentException("this game has no constraints");
        Explainer inquiry = new Explainer(file, options, solver);
        early.accept(inquiry.verdict);
        inquiry.run();
        return new Explanation(inquiry);
    }

    public Game game() {
        return found.game;
    }

    public Verdict verdict() {
        return found.verdict;
    }

    /** Of an unrealizable game: whether it is realizable without its weights and caps. */
    public Optional<Boolean> energy() {
        return Optional.ofNullable(found.energy);
    }

    /** If its one {@link #energy} is to blame: the least bound that would do, or the infinite one if none would. */
    public Optional<Bound> capacity() {
        return Optional.ofNullable(found.capacity);
    }

    /**
     * Of an unrealizable game: constraints of the system that are unrealizable together, under all of the
     * environment's. The weights count only if the {@link #energy} is to blame.
     */
    public Optional<List<Constraint>> core() {
        return Optional.ofNullable(found.core).map(DeltaDebugging::kept);
    }

    /** Of a realizable game: constraints of the environment that keep the credit as it is without the others. */
    public Optional<List<Constraint>> needed() {
        return Optional.ofNullable(found.needed).map(DeltaDebugging::kept);
    }

    /** Whether it is proved that nothing can be left out of the {@link #core}, or of what is {@link #needed}. */
    public boolean isMinimal() {
        return found.isMinimal();
    }

    /**
     * Of a realizable game: whether, from some initial input and with some credit, the system can win by leaving the
     * environment without a move or making it break an assumption.
     */
    public Optional<Boolean> cheats() {
        return Optional.ofNullable(found.cheats);
    }

    /** With one energy and a credit above 0: a play of the winning strategy in which the energy falls from that to 0. */
    public Optional<List<Position>> play() {
        return Optional.ofNullable(found.play);
    }

    /** What ended the work early. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(found.limit);
    }

    /** How many games with fewer constraints were solved. */
    public int trials() {
        return found.trials;
    }
}
