package org.emucalc.mucalc.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.temporal.Statements;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** Solves games. A solver holds only settings, and each run has tables of its own. */
public final class Solver {
    /** The most threads that {@link #threads} accepts. */
    public static final int MAX_THREADS = 1024;

    /** Time to count what a run that met a limit has proved. */
    static final Duration GRACE = Duration.ofSeconds(1);

    private Limits limits = Limits.none();
    private Consumer<Iterate> observer = iterate -> {};
    private @Nullable Consumer<Credit> listener;
    private boolean plain;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Engine engine = Engine.ADD;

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

    /** Has {@code listener} called, in the solving thread, with each iterate of each fixpoint. */
    public Solver observer(Consumer<Iterate> listener) {
        observer = listener;
        return this;
    }

    /**
     * Has {@code certain} called, in the solving thread, if the game's credit is settled while those of other states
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
        try {
            Run<?> run = prepare(game);
            return outcome(run, limits, () -> solution(run));
        } catch (LimitException e) {
            return Undecided.nothingKnown(game, e);
        }
    }

    /**
     * Finds the game's credit alone. That can be much quicker than {@link #attempt}: the game is simplified, states that
     * no play reaches may be left out, and the work ends when the answer is certain. An observer sees the iterates of
     * what is left.
     */
    public Verdict verdict(Game game) {
        if (plain || engine != Engine.ADD || game.graph().isPresent()) return Verdict.of(attempt(game));
        try {
            Game solved = hasOwnFormula(game)
                    ? game
                    : MonitoredRun.monitor(game, limits).game();
            requireSupported(solved, new PositiveForm(solved.objective().formula()));
            Verdict verdict = InitialSolver.verdict(solved, settings());
            return hasOwnFormula(game) ? verdict : verdict.withoutWordOfAssumptions();
        } catch (ArithmeticException overflow) {
            return Verdict.of(attempt(game));
        } catch (LimitException e) {
            return Verdict.undecided(game, e);
        } catch (OutOfMemoryError e) {
            return Verdict.undecided(game, LimitException.outOfMemory());
        }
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
     * Solves a game with every engine that applies, and compares their whole energy functions.
     *
     * @throws LimitException if the first engine reaches a limit
     */
    public CrossCheck crossCheck(Game game) {
        return limited(() -> crossCheck(prepare(game)));
    }

    /**
     * The formula that a game is solved by, as a statement of the modelling language. For a temporal objective, the
     * statements that define its helper variables come first.
     *
     * @throws LimitException if a limit is reached
     */
    public String formulaText(Game game) {
        return limited(() -> game.objective() instanceof TemporalObjective
                ? Statements.of(MonitoredRun.monitor(game, limits))
                : Statements.objective(game));
    }

    /** Runs some work; a lack of memory or of bits ends it as a limit does. */
    static <T> T limited(Supplier<T> work) {
        try {
            return work.get();
        } catch (ArithmeticException e) {
            throw new LimitException(LimitException.Kind.SIZE, "a credit grew too large for 64-bit arithmetic");
        } catch (OutOfMemoryError e) {
            throw LimitException.outOfMemory();
        }
    }

    static <F> Outcome outcome(Run<F> run, Limits limits, Supplier<Solution> solving) {
        Limits afterwards = Limits.none().withMemory(limits.memory());
        try {
            return limited(solving);
        } catch (LimitException e) {
            run.setLimits(afterwards.withTimeout(GRACE));
            return Undecided.between(run, e);
        } finally {
            run.setLimits(afterwards);
        }
    }

    /** Whether the objective's formula is at hand, and is what the game is solved by. */
    static boolean hasOwnFormula(Game game) {
        return !game.hasGraphObjective() && !(game.objective() instanceof TemporalObjective);
    }

    static void requireSupported(Game game, PositiveForm formula) {
        boolean several = game.energies().size() > 1;
        if (formula.has(Subformula.Kind.ENV) && (several || game.isUnbounded())) {
            throw new UnsupportedGameException(
                    "with negations pushed inward this formula has <env>, which needs one energy and a finite bound",
                    !several);
        }
    }

    /** A solver with these settings but no limit of time, which later changes to this one do not reach. */
    Solver untimed() {
        return new Solver()
                .limits(Limits.none().withMemory(limits.memory()))
                .plain(plain)
                .threads(threads)
                .engine(engine);
    }

    Settings settings() {
        int count = threads;
        return new Settings(limits, observer, listener, plain, () -> count);
    }

    private Run<?> prepare(Game game) {
        if (hasOwnFormula(game)) {
            requireSupported(game, new PositiveForm(game.objective().formula()));
        }
        Run<?> run = limited(() -> Run.of(game, settings()));
        run.refusal(engine).ifPresent(reason -> {
            throw new UnsupportedGameException(
                    "the engine " + engine + " does not apply: " + reason, game.isUnbounded());
        });
        return run;
    }

    private <F> Solution solution(Run<F> run) {
        return new Solution(run.board().game(), run, run.evaluate(engine));
    }

    private <F> CrossCheck crossCheck(Run<F> run) {
        F function = run.evaluate(engine);
        Solution solution = new Solution(run.board().game(), run, function);
        List<Engine> agreeing = new ArrayList<>(List.of(engine));
        Map<Engine, String> disagreeing = new EnumMap<>(Engine.class);
        Map<Engine, String> skipped = new EnumMap<>(Engine.class);
        LimitException limit = null;
        for (Engine other : EnumSet.complementOf(EnumSet.of(engine))) {
            try {
                run.refusal(other).ifPresent(reason -> skipped.put(other, reason));
                if (skipped.containsKey(other)) continue;
                F theirs = limited(() -> run.evaluate(other));
                run.board()
                        .difference(function, theirs)
                        .ifPresentOrElse(
                                state -> disagreeing.put(
                                        other,
                                        "at " + state + " it gives "
                                                + run.board().creditOf(theirs, state) + ", not "
                                                + run.board().creditOf(function, state)),
                                () -> agreeing.add(other));
            } catch (LimitException e) {
                skipped.put(other, String.valueOf(e.getMessage()));
                limit = e;
            }
        }
        run.setLimits(Limits.none().withMemory(limits.memory()));
        return new CrossCheck(
                solution,
                List.copyOf(agreeing),
                Collections.unmodifiableMap(disagreeing),
                Collections.unmodifiableMap(skipped),
                Optional.ofNullable(limit));
    }
}
