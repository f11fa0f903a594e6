package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.term.Term;

/**
 * Games of one energy that is a sum of several, with non-negative factors. Whoever keeps each energy keeps the sum, since
 * caps and bounds only take away. So what the sum needs, the energies need.
 */
final class Projections {
    private Projections() {}

    /**
     * The factors worth trying: each energy alone, and sums of those that rise. A front that is lost for a sum moves
     * away parallel to itself, so it rises along each energy inversely to that energy's factor.
     *
     * @param rounds the longer the climb has been watched, the more exactly its direction is known
     */
    static List<List<Long>> candidates(long[] rises, long rounds) {
        long most = Arrays.stream(rises).max().orElseThrow();
        List<List<Long>> candidates = new ArrayList<>();
        for (int k = 0; k < rises.length; k++) {
            List<Long> alone = new ArrayList<>(Collections.nCopies(rises.length, 0L));
            alone.set(k, 1L);
            candidates.add(alone);
        }
        candidates.add(
                Arrays.stream(rises).mapToObj(rise -> (long) Long.signum(rise)).toList());
        for (long scale : new long[] {1, 2, 3, Math.min(rounds / 4, 60)}) {
            candidates.add(reduced(Arrays.stream(rises)
                    .map(rise -> rise == 0 ? 0 : Math.round((double) scale * most / rise))
                    .toArray()));
        }
        return candidates;
    }

    /** None if its numbers would be too large. */
    static Optional<Game> game(Game game, List<Long> factors) {
        GameBuilder builder = Game.builder(game);
        BigInteger most = BigInteger.valueOf(Bound.MAX);
        BigInteger bound = BigInteger.ZERO;
        for (int k = 0; k < factors.size(); k++) {
            bound = bound.add(BigInteger.valueOf(factors.get(k))
                    .multiply(BigInteger.valueOf(game.energies().get(k).bound().value())));
        }
        BigInteger heaviest = BigInteger.ZERO;
        for (Game.Weight weight : game.weights()) {
            Term amount = weight.amount().times(Term.of(factors.get(weight.energy())));
            heaviest = heaviest.add(amount.range().magnitude());
            if (heaviest.compareTo(most) > 0) return Optional.empty();
            builder.weight(amount, weight.condition());
        }
        return Optional.of(builder.bound(bound.compareTo(most) > 0 ? Bound.INFINITE : Bound.of(bound.longValue()))
                .build());
    }

    static long sum(List<Long> factors, long[] weights) {
        long sum = 0;
        for (int k = 0; k < weights.length; k++) sum += factors.get(k) * weights[k];
        return sum;
    }

    /** The front that the credit of a sum calls for. A true sum says only where all is lost: its fronts would be huge. */
    static long needed(long credit, List<Long> factors, Fronts fronts) {
        if (credit == Lattice.BOTTOM) return credit;
        boolean alone = factors.stream().mapToLong(Long::longValue).sum() == 1;
        return fronts.leaf(factors.stream()
                .mapToLong(factor -> alone ? factor * credit : 0)
                .toArray());
    }

    private static List<Long> reduced(long[] factors) {
        long divisor = Arrays.stream(factors)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        return Arrays.stream(factors)
                .mapToObj(factor -> factor / Math.max(1, divisor))
                .toList();
    }
}
