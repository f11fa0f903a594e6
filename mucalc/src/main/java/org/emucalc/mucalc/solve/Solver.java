package org.emucalc.mucalc.solve;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.run.BoundSeries;
import org.emucalc.mucalc.run.Pipeline;
import org.emucalc.mucalc.run.Result;
import org.emucalc.mucalc.run.Rounds;
import org.emucalc.mucalc.run.Settings;
import org.emucalc.mucalc.run.Settings.Interest;
import org.emucalc.mucalc.run.Settings.Storage;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.mucalc.temporal.Statements;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** Solves games. A solver holds only settings, and each run has tables of its own. */
public final class Solver {
    /** The most threads that {@link #threads} accepts. */
    public static final int MAX_THREADS = 1024;

    private Limits limits = Limits.none();
    private @Nullable Consumer<Iterate> observer;
    private Consumer<Supplier<String>> progress = status -> {};
    private @Nullable Consumer<Credit> listener;
    private boolean plain;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Engine engine = Engine.AUTO;
    private long turn = Settings.TURN;

    /** A solver with no limits. */
    public Solver() {}

    public Solver limits(Limits value) {
        limits = value;
        return this;
    }

    /** The limits that this solver's runs share. */
    public Limits limits() {
        return limits;
    }

    /** Has {@code listener} called, in a thread of the solver's, with each iterate  of each fixpoint. */
    public Solver observer(Consumer<Iterate> listener) {
        observer = listener;
        return this;
    }

    /** Has {@code listener} told of each round, with a way to say which it is. That costs much less than an {@link #observer}. */
    public Solver progress(Consumer<Supplier<String>> listener) {
        progress = listener;
        return this;
    }

    /**
     * Has {@code certain} called, in a thread of the solver's, if the game's credit is settled while those of other states
     * are still being worked out.
     */
    public Solver onCredit(Consumer<Credit> certain) {
        listener = certain;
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

    /** {@link Engine#AUTO} by default, which keeps to diagrams if there is an {@link #observer} or iteration is {@link #plain}. */
    public Solver engine(Engine choice) {
        engine = choice;
        return this;
    }

    /**
     * Solves a game.
     *
     * @throws LimitException if a limit is reached
     * @throws UnsupportedGameException if the game's formula needs bounds that it lacks, or the engine does not apply
     */
    public Solution solve(Game game) {
        Outcome outcome = attempt(game);
        if (outcome instanceof Undecided undecided) throw undecided.limit();
        return (Solution) outcome;
    }

    /** Solves a game, or tells what was proved when a limit was reached. */
    public Outcome attempt(Game game) {
        return Solution.of(game, run(game, Interest.ALL_STATES, null));
    }

    /** The same, so that a controller with these outputs can be read off the {@link Verdict#of verdict}. */
    public Outcome attempt(Game game, Collection<Variable> outputs) {
        return Solution.of(game, run(game, Interest.ALL_STATES, outputs));
    }

    /**
     * Finds the game's credit alone. That can be much quicker than {@link #attempt}: the game is simplified, states that
     * no play reaches may be left out, and the work ends when the answer is certain. An observer sees the iterates of
     * what is left.
     */
    public Verdict verdict(Game game) {
        return new Verdict(run(game, Interest.GAME, null).withoutDiagrams());
    }

    /**
     * The same, but the verdict keeps the solution, so that a controller can be read off it. That is then the same in every
     * run and for any number of threads.
     *
     * @param outputs the variables of the system that the controller is to set
     */
    public Verdict verdict(Game game, Collection<Variable> outputs) {
        return new Verdict(run(game, Interest.GAME, outputs));
    }

    /**
     * Solves a game in the states that its plays can reach, which is enough for a strategy.
     *
     * @throws LimitException if a limit is reached
     */
    public Plays plays(Game game) {
        Result result = run(game, Interest.PLAYS, null);
        if (result.limit() != null) throw result.limit();
        return new Plays(game, result);
    }

    /**
     * Searches for the least bound with which a game is realizable. The game's own bound is ignored.
     *
     * @throws UnsupportedGameException if it has several energies, or a formula with {@code <env>}
     */
    public Capacity capacity(Game game) {
        return new Capacity(this, game);
    }

    /**
     * Searches for the least vectors of bounds with which a game is realizable, at or below its own.
     *
     * @throws UnsupportedGameException if its formula has {@code <env>}
     */
    public CapacityFront capacityFront(Game game) {
        return new CapacityFront(this, game);
    }

    /**
     * Solves a game with every engine that applies, and compares their whole energy functions. In place of
     * {@link Engine#AUTO}, the first is {@link Engine#ADD}.
     *
     * @throws LimitException if the first engine reaches a limit
     */
    public CrossCheck crossCheck(Game game) {
        return new CrossChecker(copy(), game).run(engine == Engine.AUTO ? Engine.ADD : engine);
    }

    /**
     * The formula that a game is solved by, as a statement of the modelling language. For a temporal objective, the
     * statements that define its helper variables come first.
     *
     * @throws LimitException if a limit is reached
     */
    public String formulaText(Game game) {
        requireMonitorable(game);
        return LimitException.translating(() -> MonitoredGame.isNeededFor(game)
                ? Statements.of(MonitoredGame.of(game, limits))
                : Statements.objective(game));
    }

    /** Whether the game is solved by its objective's own formula, and that has {@code <env>}. */
    static boolean hasEnv(Game game) {
        return !game.hasGraphObjective()
                && !game.objective().isNamed()
                && new PositiveForm(game.objective().formula()).has(Subformula.Kind.ENV);
    }

    static void requireSupported(Game game) {
        requireMonitorable(game);
        boolean several = game.energies().size() > 1;
        if ((several || game.isUnbounded()) && hasEnv(game)) {
            throw new UnsupportedGameException(
                    "with negations pushed inward this formula has <env>, which needs one energy and a finite bound",
                    !several);
        }
    }

    /** For tests: how much work a plan may do before its rival has a turn. */
    Solver turn(long work) {
        turn = work;
        return this;
    }

    /** A solver with these settings, which later changes to this one do not reach. */
    private Solver copy() {
        Solver copy = unobserved().progress(progress);
        copy.observer = observer;
        copy.listener = listener;
        return copy;
    }

    /** The same with nobody listening. */
    Solver unobserved() {
        return new Solver()
                .limits(limits)
                .plain(plain)
                .threads(threads)
                .engine(engine)
                .turn(turn);
    }

    /** Solves a game under one set of bounds after another, and shows the state of that search before each status. */
    BoundSeries series(Game game, List<Bound> largest, Supplier<String> search) {
        requireApplicable(game.withBounds(largest));
        Consumer<Supplier<String>> shown = progress;
        Solver own = copy().progress(status -> {
            String prefix = search.get();
            shown.accept(() -> prefix + "; " + status.get());
        });
        return new BoundSeries(game, own.settings(Interest.GAME, null));
    }

    Settings settings(Interest interest, @Nullable Collection<Variable> outputs) {
        Consumer<Iterate> iterates = observer;
        Consumer<Credit> certain = listener;
        AtomicBoolean hasTold = new AtomicBoolean();
        Settings.Observer rounds = new Rounds(progress);
        return new Settings(
                interest,
                outputs == null ? null : Set.copyOf(outputs),
                engine == Engine.EXPLICIT
                        ? Storage.ARRAYS
                        : engine == Engine.AUTO && iterates == null ? Storage.EITHER : Storage.DIAGRAMS,
                engine.backend(),
                plain,
                limits,
                threads,
                // An observer of all states is owed every iterate, so no rival may end the run early.
                interest == Interest.ALL_STATES && iterates != null ? Long.MAX_VALUE : turn,
                (fixpoint, depth, round, credits) -> {
                    rounds.iterate(fixpoint, depth, round, credits);
                    if (iterates != null) {
                        iterates.accept(new Iterate(fixpoint.isLeast(), fixpoint.name, depth, round, credits.get()));
                    }
                },
                certain == null
                        ? null
                        : credit -> {
                            if (!hasTold.getAndSet(true)) certain.accept(credit);
                        });
    }

    private Result run(Game game, Interest interest, @Nullable Collection<Variable> outputs) {
        requireApplicable(game);
        return Pipeline.solve(game, settings(interest, outputs));
    }

    private void requireApplicable(Game game) {
        requireSupported(game);
        engine.refusal(game).ifPresent(reason -> {
            throw new UnsupportedGameException(
                    "the engine " + engine + " does not apply: " + reason, game.isUnbounded());
        });
    }

    private static void requireMonitorable(Game game) {
        if (game.objective() instanceof TemporalObjective && game.graph().isPresent()) {
            throw new UnsupportedGameException("a temporal objective needs a game over variables, not a graph", false);
        }
    }
}
