package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.listing.ListedGame;
import org.emucalc.mucalc.engine.listing.Moves;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.term.Term;

/**
 * The targets of one goal in a listed game. Few credits change from one rank to the next, so it keeps for each state
 * only the entries at which its credit falls.
 */
final class RankHistory {
    static final int NONE = 0;

    private final Energies energies;
    private final Moves moves;
    private final Meter meter;
    private final Map<List<Term>, Integer> guardNumbers = new HashMap<>();
    private final List<Expression> guards = new ArrayList<>();

    /** For each guard, the least credits so far. */
    private final List<long[]> least = new ArrayList<>();

    private final int[] latest;
    private int[] earlier = new int[16];
    private int[] guardOf = new int[16];
    private int[] rankOf = new int[16];
    private long[] creditOf = new long[16];
    private int entries;
    private int ranks;

    RankHistory(ListedGame game, Ranking<Credits> ranking, int goal) {
        energies = game.algebra().energies();
        moves = game.later();
        meter = game.meter();
        latest = meter.grow(new int[0], game.arena().states());
        ranking.forEachTarget(game.game().objective(), goal, this::add);
        least.clear();
    }

    /** The entry of a class of states with the highest rank. */
    int latest(int state) {
        return latest[state];
    }

    int earlier(int entry) {
        return earlier[entry];
    }

    int rank(int entry) {
        return rankOf[entry];
    }

    long credit(int entry) {
        return creditOf[entry];
    }

    /** Whether the present move meets the entry's guard. */
    boolean allows(int entry) {
        return guards.get(guardOf[entry]).holds();
    }

    private void add(Ranking.Target<Credits> target) {
        int guard = guardNumbers.computeIfAbsent(target.guards(), terms -> {
            guards.add(moves.compile(Term.all(terms)));
            long[] none = new long[latest.length];
            Arrays.fill(none, Lattice.BOTTOM);
            least.add(none);
            return guards.size() - 1;
        });
        long[] known = least.get(guard);
        for (int state = 0; state < known.length; state++) {
            long credit = target.then().at(state);
            if (credit != known[state] && energies.join(known[state], credit) != known[state]) {
                known[state] = energies.join(known[state], credit);
                enter(state, guard, credit);
            }
        }
        meter.work(known.length / 2);
        ranks++;
    }

    private void enter(int state, int guard, long credit) {
        entries++;
        earlier = meter.grow(earlier, entries + 1L);
        guardOf = meter.grow(guardOf, entries + 1L);
        rankOf = meter.grow(rankOf, entries + 1L);
        creditOf = meter.grow(creditOf, entries + 1L);
        earlier[entries] = latest[state];
        guardOf[entries] = guard;
        rankOf[entries] = ranks;
        creditOf[entries] = credit;
        latest[state] = entries;
    }
}
