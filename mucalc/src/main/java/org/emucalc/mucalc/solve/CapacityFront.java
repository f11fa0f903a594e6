package org.emucalc.mucalc.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.run.BoundSeries;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * The least vectors of bounds with which a game is realizable, up to the game's own. Larger bounds never hurt, so what is
 * not yet known lies below a few corners: each is either lost, or leads down to a new least vector.
 */
public final class CapacityFront {
    private final BoundSeries series;
    private final Game game;
    private final List<List<Long>> least = new ArrayList<>();
    private final List<long[]> lost = new ArrayList<>();
    private final List<long[]> won = new ArrayList<>();
    private @Nullable LimitException limit;
    private @Nullable Statistics statistics;

    CapacityFront(Solver solver, Game game) {
        this.game = game;
        Capacity.requireMonotone(game);
        series = solver.series(
                game, game.bounds(), () -> least.size() + " least capacities found in " + tried() + " solves");
        try {
            search();
        } catch (LimitException e) {
            limit = e;
        }
    }

    /** The vectors in lexicographic order; after a limit, those that were found. */
    public List<List<Long>> vectors() {
        return new Credit(least).vectors();
    }

    /** What ended the search early. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    /** The work of the first solve, under the game's own bounds. */
    public Statistics statistics() {
        return requireNonNull(statistics);
    }

    /** How many vectors of bounds the game was solved with. */
    public int tried() {
        return lost.size() + won.size();
    }

    private void search() {
        List<long[]> corners = new ArrayList<>();
        corners.add(game.energies().stream()
                .mapToLong(energy -> energy.bound().value())
                .toArray());
        while (!corners.isEmpty()) {
            long[] corner = corners.get(corners.size() - 1);
            if (isRealizable(corner)) {
                long[] found = lowered(corner);
                least.add(Arrays.stream(found).boxed().toList());
                corners = without(corners, found);
            } else {
                corners.remove(corners.size() - 1);
            }
        }
    }

    /** A least vector at or below a realizable one. All come down together first, as small bounds are quick to solve. */
    private long[] lowered(long[] corner) {
        LongFunction<long[]> clipped = most ->
                Arrays.stream(corner).map(bound -> Math.min(bound, most)).toArray();
        long[] vector = clipped.apply(
                first(Math.min(Bound.MAX, Arrays.stream(corner).max().orElseThrow()), clipped));
        if (!isRealizable(vector)) throw new LimitException(LimitException.Kind.SIZE, "the capacity exceeds 10^18");
        for (int k = 0; k < vector.length; k++) {
            int energy = k;
            // Often nothing can be taken off, and one solve then says so.
            if (vector[k] > 0 && isRealizable(with(vector, k, vector[k] - 1))) {
                vector[k] = first(vector[k] - 1, bound -> with(vector, energy, bound));
            }
        }
        return vector;
    }

    /** The least number whose vector is realizable, or else {@code most}. */
    private long first(long most, LongFunction<long[]> vector) {
        long low = 0;
        for (long high = most; low < high; ) {
            long guess = Math.min(2 * low, (low + high) >>> 1);
            if (isRealizable(vector.apply(guess))) {
                high = guess;
            } else {
                low = guess + 1;
            }
        }
        return low;
    }

    /** The corners of what is left when all at or above a vector is taken away. */
    private static List<long[]> without(List<long[]> corners, long[] vector) {
        List<long[]> left = new ArrayList<>();
        for (long[] corner : corners) {
            if (!isAtMost(vector, corner)) left.add(corner);
            for (int k = 0; k < vector.length && isAtMost(vector, corner); k++) {
                if (vector[k] > 0) left.add(with(corner, k, vector[k] - 1));
            }
        }
        List<long[]> outermost = new ArrayList<>();
        for (long[] corner : left) {
            if (outermost.stream().anyMatch(other -> isAtMost(corner, other))) continue;
            outermost.removeIf(other -> isAtMost(other, corner));
            outermost.add(corner);
        }
        return outermost;
    }

    private boolean isRealizable(long[] bounds) {
        if (won.stream().anyMatch(known -> isAtMost(known, bounds))) return true;
        if (lost.stream().anyMatch(known -> isAtMost(bounds, known))) return false;
        Verdict verdict = new Verdict(series.solve(Arrays.stream(bounds)
                .mapToObj(bound -> bound > Bound.MAX ? Bound.INFINITE : Bound.of(bound))
                .toList()));
        if (statistics == null) statistics = verdict.statistics();
        boolean realizable =
                verdict.realizable().orElseThrow(() -> verdict.limit().orElseThrow());
        (realizable ? won : lost).add(bounds.clone());
        return realizable;
    }

    private static long[] with(long[] vector, int energy, long bound) {
        long[] changed = vector.clone();
        changed[energy] = bound;
        return changed;
    }

    private static boolean isAtMost(long[] a, long[] b) {
        return IntStream.range(0, a.length).allMatch(k -> a[k] <= b[k]);
    }
}
