package org.emucalc.mucalc.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.emucalc.mucalc.add.EncodedGame;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Solves games. A solver holds only settings, and each run has tables of its own. */
public final class Solver {
    /** The most threads that {@link #threads} accepts. */
    public static final int MAX_THREADS = 1024;

    /** Time to count what a run that met a limit has proved. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private Limits limits = Limits.none();
    private Consumer<Iterate> observer = iterate -> {};
    private boolean plain;
    private int threads = Runtime.getRuntime().availableProcessors();

    /** A solver with no limits. */
    public Solver() {}

    public Solver limits(Limits value) {
        limits = value;
        return this;
    }

    /** Has {@code listener} called, in the solving thread, with each iterate of each fixpoint. */
    public Solver observer(Consumer<Iterate> listener) {
        observer = listener;
        return this;
    }

    /** The most threads to use; by default one for each core. The answer is the same for every number. */
    public Solver threads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new IllegalArgumentException("the number of threads lies in 1.." + MAX_THREADS + ", unlike " + count);
        }
        threads = count;
        return this;
    }

    /**
     * Whether to iterate exactly as Def. 3.3 does. The answer is the same, but slower to come. With no bound that might
     * never end, so a fixpoint may still jump after 256 rounds.
     */
    public Solver plain(boolean on) {
        plain = on;
        return this;
    }

    /**
     * Solves a game.
     *
     * @throws LimitException if a limit is reached
     * @throws UnsupportedGameException if the game's formula needs bounds that it lacks
     */
    public Solution solve(Game game) {
        Outcome outcome = attempt(game);
        if (outcome instanceof Undecided undecided) throw undecided.limit();
        return (Solution) outcome;
    }

    /**
     * Searches for the least bound with which a game is realizable. The game's own bound is ignored.
     *
     * @throws UnsupportedGameException if it has several energies, or a formula with {@code <env>}
     */
    public Capacity capacity(Game game) {
        return new Capacity(this, game);
    }

    /** Solves a game, or tells what was proved when a limit was reached. */
    public Outcome attempt(Game game) {
        PositiveForm formula = new PositiveForm(game.objective().formula());
        requireSupported(game, formula);
        try {
            Manager manager = new Manager(limits);
            manager.setThreads(threads);
            return evaluate(new EncodedGame(game, formula, manager), formula);
        } catch (LimitException e) {
            return Undecided.nothingKnown(game, e);
        } catch (ArithmeticException e) {
            return Undecided.nothingKnown(
                    game,
                    new LimitException(LimitException.Kind.SIZE, "a credit grew too large for 64-bit arithmetic"));
        } catch (OutOfMemoryError e) {
            return Undecided.nothingKnown(game, LimitException.outOfMemory());
        }
    }

    private Outcome evaluate(EncodedGame game, PositiveForm formula) {
        Optional<Diagram> core = plain ? Optional.empty() : game.core();
        Evaluator<Diagram> evaluator =
                new Evaluator<>(core.map(game::algebraWithin).orElse(game.algebra()), formula, limits);
        evaluator.setPlain(plain);
        evaluator.observe((least, variable, depth, round, value) ->
                observer.accept(new Iterate(least, variable, depth, round, () -> game.histogram(value))));
        Manager manager = game.arena().manager();
        try {
            Diagram function = evaluator.evaluate();
            if (core.isPresent()) function = evaluator.extendTo(game.algebra());
            Solution solution = new Solution(game, function, () -> new Statistics(game, formula, evaluator.tally()));
            manager.setLimits(Limits.none().withMemory(limits.memory()));
            return solution;
        } catch (LimitException e) {
            manager.setLimits(Limits.none().withMemory(limits.memory()).withTimeout(GRACE));
            manager.setReordering(false);
            return Undecided.between(game, evaluator.bounds(), core.orElse(manager.top()), e);
        }
    }

    private static void requireSupported(Game game, PositiveForm formula) {
        boolean several = game.energies().size() > 1;
        boolean unbounded = !game.weights().isEmpty()
                && game.energies().stream().anyMatch(e -> !e.bound().isFinite());
        if (formula.has(Subformula.Kind.ENV) && (several || unbounded)) {
            throw new UnsupportedGameException(
                    "with negations pushed inward this formula has <env>, which needs one energy and a finite bound",
                    !several);
        }
        if (several && unbounded && formula.has(Subformula.Kind.NU)) {
            throw new UnsupportedGameException(
                    "with several energies, an objective with a greatest fixpoint (nu) needs a bound on each", true);
        }
    }
}
