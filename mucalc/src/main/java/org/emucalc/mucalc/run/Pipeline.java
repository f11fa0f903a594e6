package org.emucalc.mucalc.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.simplify.CutPoints;
import org.emucalc.mucalc.simplify.Simplifier;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Attempt;
import org.emucalc.symbolic.schedule.Coroutine;
import org.emucalc.symbolic.schedule.Portfolio;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Solves a game. A temporal objective becomes monitors. Unless all states are of interest, the game is simplified and
 * split into parts. Each part then goes to a portfolio of ways to encode it.
 */
public final class Pipeline {
    /** With fewer bits, the time goes into the credits rather than into a bad order or plan. */
    private static final int MANY_BITS = 40;

    /** Most games are solved within so many turns, and until then the JIT compiler has better use for a second core. */
    private static final int HEAD_START = 8;

    private static final int LAST_ROUND = Integer.MAX_VALUE / 2;

    private Pipeline() {}

    /** A limit is not thrown, but is part of the result. */
    public static Result solve(Game game, Settings settings) {
        try {
            return LimitException.translating(() -> solveParts(game, settings));
        } catch (LimitException e) {
            return Result.unknown(game, e);
        }
    }

    /** A game made ready for formulas, but not solved. Its objective must not be temporal. */
    public static Run<?> prepare(Game game, Settings settings) {
        return game.graph().isPresent()
                ? new GraphRun(game, settings)
                : new DiagramRun(game, null, Plan.first(game), settings);
    }

    private static Result solveParts(Game source, Settings settings) {
        if (source.graph().isPresent()) {
            return Result.of(source, () -> prepare(source, settings)).proved();
        }
        Set<Variable> outputs = settings.outputs();
        MonitoredGame monitored = null;
        if (source.objective() instanceof TemporalObjective) {
            monitored = MonitoredGame.of(source, settings.limits());
            if (outputs != null) monitored = monitored.named();
        }
        Game game = monitored == null ? source : monitored.game();
        if (settings.allStates() || settings.plain() || settings.backend() != null) {
            return solvePart(game, monitored, false, settings).proved();
        }
        List<Game> parts = Simplifier.parts(game, outputs == null ? Set.of() : outputs, settings.limits());
        Result result = null;
        for (Game part : parts) {
            if (result == null || result.isWon()) {
                Result own = solvePart(part, null, true, settings).proved();
                // Only a controller needs the diagrams of a part once its credit is known.
                if (outputs == null) own = own.withoutDiagrams();
                result = result == null ? own : result.followedBy(own);
            } else {
                result = result.skipping(part, settings.limits());
            }
        }
        requireNonNull(result);
        // The assumptions of a monitored game's GR(1) condition need not be the user's.
        return monitored == null ? result : result.withoutWordOfAssumptions();
    }

    /** If it {@code mayRewrite}, the solution can be that of a game with more variables. */
    static Result solvePart(Game game, @Nullable MonitoredGame monitored, boolean mayRewrite, Settings settings) {
        BiFunction<Plan, Settings, Result> solve = (plan, own) -> Result.of(game, () -> {
            boolean cuts = mayRewrite && plan.substitution() == Plan.Substitution.LATE;
            return new DiagramRun(cuts ? CutPoints.named(game) : game, monitored, plan, own);
        });
        // A controller depends on the plan and on the variable order, so those must not depend on any thread's timing.
        boolean exact = settings.outputs() != null;
        int threads = exact ? 1 : settings.threads();
        Plan first = Plan.first(game);
        int bits = game.variables().stream()
                .mapToInt(variable -> variable.type().width())
                .sum();
        if (settings.plain() || settings.backend() != null || (game.isWeighted() && bits <= MANY_BITS)) {
            return solve.apply(first, settings.with(settings.limits(), threads));
        }
        Limits half = settings.limits().withMemory(settings.limits().memory() / 2);
        int most = Math.max(1, threads - 1);
        Attempt<Result> own = new Coroutine<>(limits -> fitting(solve.apply(first, settings.with(limits, most))));
        Settings silent = settings.silent();
        Attempt<Result> rival = new Coroutine<>(limits -> complete(solve.apply(first.rival(), silent.with(limits, 1))));
        Attempt<Result> alone = turn -> Optional.of(solve.apply(first, settings.with(turn.limits(), threads)));
        return new Portfolio<Result>(settings.turn(), 1)
                .add(own, half, 0)
                .add(rival, half, HEAD_START)
                .add(alone, settings.limits(), LAST_ROUND)
                .threads(Math.min(2, settings.threads()))
                .takingAny(!exact)
                .run();
    }

    /** The rival drops out at any limit, so that what the first plan has proved is reported. */
    private static Result complete(Result result) {
        if (result.limit() != null) throw new LimitException(LimitException.Kind.SIZE, "the rival plan met a limit");
        return result;
    }

    /** The first plan drops out if half of the memory is too little. It gets all of it once the rival is out too. */
    private static Result fitting(Result result) {
        LimitException limit = result.limit();
        if (limit != null && limit.kind() == LimitException.Kind.MEMORY) throw limit;
        return result;
    }
}
