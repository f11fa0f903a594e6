package org.emucalc.mucalc.run;

import java.util.Optional;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.simplify.CutPoints;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Attempt;
import org.emucalc.symbolic.schedule.Coroutine;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.schedule.Portfolio;
import org.jspecify.annotations.Nullable;

/** The ways to solve one part of a game, and their turns in a portfolio: listing its states, and two plans for diagrams. */
final class Attempts {
    /** With fewer bits, the time goes into the credits rather than into a bad order or plan. */
    private static final int MANY_BITS = 40;

    /** Most games are solved within so many turns, and until then the JIT compiler has better use for a second core. */
    private static final int HEAD_START = 8;

    /** Credits make diagrams larger and cost arrays little, so a game with weights is only listed for so many turns. */
    private static final int LISTING_ALONE = 4;

    private static final int LAST_ROUND = Integer.MAX_VALUE / 2;

    private final Game game;
    private final @Nullable MonitoredGame monitored;
    private final boolean mayRewrite;
    private final Settings settings;

    /** What the first plan came to, if it met a limit that more memory would not lift. */
    private volatile @Nullable Result undecided;

    /** What listing had come to when it met a limit. */
    private volatile @Nullable Result unfinished;

    /** If it {@code mayRewrite}, the solution can be that of a game with more variables. */
    Attempts(Game game, @Nullable MonitoredGame monitored, boolean mayRewrite, Settings settings) {
        this.game = game;
        this.monitored = monitored;
        this.mayRewrite = mayRewrite;
        this.settings = settings;
    }

    Result solve() {
        if (settings.storage() == Settings.Storage.ARRAYS) return DeepStack.call(() -> listed(settings));
        // A controller depends on the engine and on the variable order, so those must not depend on any thread's
        // timing.
        boolean exact = settings.outputs() != null;
        int threads = exact ? 1 : settings.threads();
        Plan first = Plan.first(game);
        boolean alone = settings.plain() || settings.backend() != null;
        boolean lists = !alone && settings.storage() == Settings.Storage.EITHER;
        boolean hasRival = !alone && (!game.isWeighted() || Run.bits(game) > MANY_BITS);
        if (!lists && !hasRival) return encoded(first, settings.with(settings.limits(), threads));

        Limits half = settings.limits().withMemory(settings.limits().memory() / 2);

        Portfolio<Result> portfolio = new Portfolio<>(settings.turn(), 1);

        // A game that diagrams solve at once has a structure that makes their controller far smaller than a table.
        boolean listsFirst = lists && game.isWeighted() && !exact;
        int start = listsFirst ? LISTING_ALONE : 0;
        if (lists) {
            portfolio.add(
                    new Coroutine<>(limits -> complete(unfinished(listed(settings.with(limits, 1))))),
                    // The kernel's tables take less than two thirds of their half.
                    settings.limits().withMemory(settings.limits().memory() / 3 * 2),
                    listsFirst ? 0 : game.isWeighted() ? 1 : HEAD_START);
        }
        int most = hasRival ? Math.max(1, threads - 1) : threads;
        portfolio.add(new Coroutine<>(limits -> fitting(encoded(first, settings.with(limits, most)))), half, start);
        if (hasRival) {
            portfolio.add(
                    new Coroutine<>(limits ->
                            complete(encoded(first.rival(), settings.silent().with(limits, 1)))),
                    half,
                    start + HEAD_START);
        }
        Attempt<Result> last = turn ->
                Optional.of(undecided != null ? undecided : encoded(first, settings.with(turn.limits(), threads)));
        Result result = portfolio
                .add(last, settings.limits(), LAST_ROUND)
                .threads(Math.min(2, settings.threads()))
                .takingAny(!exact)
                .run();
        return result.limit() == null || unfinished == null ? result : result.orIfMoreIsProved(unfinished);
    }

    /** Keeps a result that says something, unless its memory is needed. */
    private Result unfinished(Result result) {
        if (result.limit() != null && !Attempt.isEndedBy(result.limit())) unfinished = result;
        return result;
    }

    private Result listed(Settings own) {
        return Result.of(game, () -> new ListedRun(game, monitored, own));
    }

    private Result encoded(Plan plan, Settings own) {
        boolean cuts = mayRewrite && plan.substitution() == Plan.Substitution.LATE;
        return Result.of(game, () -> new DiagramRun(cuts ? CutPoints.named(game) : game, monitored, plan, own));
    }

    /** The others give up at any limit, so that the first plan gets to say what it has proved. */
    private static Result complete(Result result) {
        if (result.limit() != null) throw new Attempt.GivenUp();
        return result;
    }

    /** The first plan drops out where another attempt may do better. It gets all the memory once those are out too. */
    private Result fitting(Result result) {
        LimitException limit = result.limit();
        if (limit == null || !Attempt.isEndedBy(limit)) return result;
        if (limit.kind() != LimitException.Kind.MEMORY) undecided = result;
        throw limit;
    }
}
