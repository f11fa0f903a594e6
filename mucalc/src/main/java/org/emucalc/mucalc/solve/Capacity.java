package org.emucalc.mucalc.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.run.BoundSeries;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** The least bound with which a game is realizable. A larger bound never hurts, so it is found by bisection. */
public final class Capacity {
    private final SortedMap<Long, Credit> tried = new TreeMap<>();
    private long atLeast;
    private @Nullable Bound atMost;
    private Credit unboundedCredit = Credit.INFINITE;
    private final Solver afterwards;
    private final Game game;
    private @Nullable Verdict verdict;
    private @Nullable Solution solution;
    private @Nullable LimitException limit;

    Capacity(Solver solver, Game game) {
        if (game.energies().size() > 1) {
            throw new UnsupportedGameException("a least capacity needs a game with one energy", false);
        }
        requireMonotone(game);
        this.game = game;
        afterwards = solver.unobserved()
                .limits(Limits.none().withMemory(solver.limits().memory()));
        try {
            search(solver);
        } catch (LimitException e) {
            limit = e;
        }
    }

    /** The least bound, or the infinite one if no bound will do; empty if a limit ended the search. */
    public Optional<Bound> bound() {
        return limit == null ? Optional.ofNullable(atMost) : Optional.empty();
    }

    /** That bound; after a limit, the least that was found to do. */
    public Optional<Bound> atMost() {
        return Optional.ofNullable(atMost);
    }

    /** The verdict at {@link #atMost}. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** The game solved at {@link #atMost}. The search needs no more than verdicts, so the first call does that work. */
    public Optional<Solution> solution() {
        if (solution == null && atMost != null) solution = afterwards.solve(game.withBound(atMost));
        return Optional.ofNullable(solution);
    }

    /** All smaller bounds are proved too small. */
    public long atLeast() {
        return atLeast;
    }

    /** The credit with no bound, which no bound improves on. */
    public Credit unboundedCredit() {
        return unboundedCredit;
    }

    /** The game's credit at each bound that was tried. */
    public SortedMap<Long, Credit> tried() {
        return Collections.unmodifiableSortedMap(tried);
    }

    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    static void requireMonotone(Game game) {
        if (Solver.hasEnv(game)) {
            throw new UnsupportedGameException(
                    "with negations pushed inward this formula has <env>, so a larger bound can hurt and there is no least capacity",
                    false);
        }
    }

    private String interval() {
        if (atMost == null) return "with no bound";
        return "capacity " + (atMost.isFinite() ? "in " + atLeast + ".." + atMost : "at least " + atLeast);
    }

    private void search(Solver solver) {
        BoundSeries series = solver.series(game, List.of(Bound.INFINITE), this::interval);
        Verdict unbounded = new Verdict(series.solve(List.of(Bound.INFINITE)));
        unboundedCredit = unbounded.creditOrThrow();
        verdict = unbounded;
        atMost = Bound.INFINITE;
        // By Thm. 4.1 a game that is won with no bound is won with some.
        if (!unboundedCredit.isFinite()) return;
        atLeast = unboundedCredit.value();
        for (long stride = 0; atLeast < atMost.value(); stride = Math.min(2 * stride + 1, Bound.MAX)) {
            if (atLeast > Bound.MAX) throw new LimitException(LimitException.Kind.SIZE, "the capacity exceeds 10^18");
            long guess = atMost.isFinite() ? (atLeast + atMost.value()) / 2 : Math.min(atLeast + stride, Bound.MAX);
            Verdict bounded = new Verdict(series.solve(List.of(Bound.of(guess))));
            tried.put(guess, bounded.creditOrThrow());
            if (bounded.creditOrThrow().isFinite()) {
                atMost = Bound.of(guess);
                verdict = bounded;
            } else {
                atLeast = guess + 1;
            }
        }
    }
}
