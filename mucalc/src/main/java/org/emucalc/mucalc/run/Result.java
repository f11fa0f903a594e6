package org.emucalc.mucalc.run;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What came of solving a game.
 *
 * @param atLeast what is proved of the game's credit from below
 * @param atMost the same from above. Without a limit the two are equal.
 * @param figures the work of all parts together
 * @param parts the solutions of the parts that were begun, if they are still needed
 */
public record Result(
        Credit atLeast,
        Credit atMost,
        @Nullable LimitException limit,
        Caveats caveats,
        Figures figures,
        List<SolvedGame<?>> parts) {
    /** Time to count what a run that met a limit has proved. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    public static Result unknown(Game game, LimitException limit) {
        Credit nothing = new Credit(List.of(Collections.nCopies(game.energies().size(), 0L)));
        return new Result(
                nothing, Credit.INFINITE, limit, Caveats.NONE, new Figures(Figures.of(new Tally()), null), List.of());
    }

    /** Makes a run, and evaluates the objective of its game. */
    static Result of(Game game, Supplier<Run<?>> making) {
        try {
            return ofObjective(LimitException.translating(making));
        } catch (LimitException e) {
            return unknown(game, e);
        }
    }

    /**
     * Evaluates something on a run. Afterwards the run has no deadline, so that its results can be read. If it met a
     * limit, {@link #proved} tells more.
     */
    public static <F> Result of(Run<F> run, Supplier<F> evaluation) {
        return of(run, evaluation, true);
    }

    static <F> Result of(Run<F> run, Supplier<F> evaluation, boolean withCaveats) {
        Board<F> board = run.board();
        try {
            return LimitException.translating(() -> {
                F value = evaluation.get();
                SolvedGame<F> solved = new SolvedGame<>(run, new Bounds<>(value, value));
                run.known = solved::bounds;
                Credit credit = board.credit(value);
                return new Result(
                        credit,
                        credit,
                        null,
                        withCaveats ? Caveats.of(board, credit) : Caveats.NONE,
                        run.figures(),
                        List.of(solved));
            });
        } catch (LimitException e) {
            Bounds<F> any =
                    new Bounds<>(board.algebra().bottom(), board.algebra().top());
            return unknown(board.game(), e).with(Caveats.NONE, List.of(new SolvedGame<>(run, any)));
        } finally {
            run.setLimits(run.untimed());
        }
    }

    /** This result, with all that its run had proved when it met a limit. Finding that out takes a little time. */
    public Result proved() {
        return limit == null || parts.isEmpty() ? this : proved(parts.get(0).run(), limit);
    }

    /** Of two results that met a limit: this one, unless the other has settled the verdict or this has not begun. */
    Result orIfMoreIsProved(Result other) {
        Result theirs =
                new Result(other.atLeast, other.atMost, limit, other.caveats, other.figures, other.parts).proved();
        return parts.isEmpty() || !theirs.atLeast.isFinite() || theirs.atMost.isFinite() ? theirs : this;
    }

    boolean isWon() {
        return limit == null && atMost.isFinite();
    }

    /** The result for a game whose parts so far are won, and have no weights, given that of the next part. */
    Result followedBy(Result next) {
        return new Result(
                next.atLeast,
                next.atMost,
                next.limit,
                next.isWon() ? caveats.or(next.caveats) : next.caveats,
                figures.plus(next.figures),
                Stream.concat(parts.stream(), next.parts.stream()).toList());
    }

    /** The result once a further part is left unsolved, which may be lost. */
    Result skipping(Game part, Limits limits) {
        if (limit != null) return new Result(atLeast, Credit.INFINITE, limit, caveats, figures, parts);
        try {
            return with(caveats.or(Caveats.ofLost(part, limits)), parts);
        } catch (LimitException e) {
            return new Result(atLeast, atMost, e, caveats, figures, parts);
        }
    }

    public Result withoutDiagrams() {
        return with(caveats, List.of());
    }

    Result withoutWordOfAssumptions() {
        return with(new Caveats(caveats.noStart(), caveats.envStuck(), false, caveats.lacksInitialState()), parts);
    }

    Result with(Caveats otherCaveats, List<SolvedGame<?>> otherParts) {
        return new Result(atLeast, atMost, limit, otherCaveats, figures, otherParts);
    }

    private static <F> Result ofObjective(Run<F> run) {
        return of(run, () -> run.evaluate(run.settings.backend()));
    }

    private static <F> Result proved(Run<F> run, LimitException limit) {
        Board<F> board = run.board();
        run.setLimits(run.untimed().withTimeout(GRACE));
        try {
            return LimitException.translating(() -> {
                Bounds<F> known = run.known.get();
                SolvedGame<F> solved = new SolvedGame<>(run, known);
                return new Result(
                        board.credit(known.upper()),
                        board.credit(known.lower()),
                        limit,
                        Caveats.NONE,
                        run.figures(),
                        List.of(solved));
            });
        } catch (LimitException again) {
            return unknown(board.game(), limit);
        } finally {
            run.setLimits(run.untimed());
        }
    }
}
