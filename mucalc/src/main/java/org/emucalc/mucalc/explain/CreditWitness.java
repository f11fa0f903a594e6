package org.emucalc.mucalc.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Finds a play of the winning strategy that uses up its credit. A short search among its plays nearly always does. If not,
 * the opponent is the counter-strategy against a system with one unit less. The play meets the objective, so that system
 * must run out of energy, and then this one is at 0.
 */
final class CreditWitness {
    private static final int MAX_ROUNDS = 100_000;

    /** The search tries so many moves in all, and gives up at a state with more inputs than that. */
    private static final int MOST_MOVES = 20_000;

    private static final int MOST_INPUTS = 256;

    /** A position, and how the search first got there. */
    private record Visit(
            Position position, int number, @Nullable Visit before) {
        long level() {
            return position.energy().get(0);
        }
    }

    private CreditWitness() {}

    /** The game has one energy, a named objective and a finite credit above 0. */
    static List<Position> of(Game game, Solver solver) {
        Strategy system = solver.plays(game).strategy(solver.limits()).orElseThrow();
        Optional<List<Position>> found = search(system, solver.limits());
        if (found.isPresent()) return found.get();
        long credit = system.start().energy().get(0);
        long bound = game.energies().get(0).bound().value();
        // A counter-strategy needs a bound, and is quicker with a low one. Too low, and it wins by the bound alone.
        for (long trial = Math.min(Math.min(2 * credit, Bound.MAX), bound); ; trial = Math.min(2 * trial, bound)) {
            Strategy opponent = solver.plays(poorer(game, trial, credit))
                    .strategy(solver.limits())
                    .orElseThrow();
            Optional<List<Position>> play = duel(system, opponent);
            if (play.isPresent()) return play.get();
            if (trial == bound) throw new IllegalStateException("the credit " + credit + " was never used up");
        }
    }

    /** Goes on from the lowest level so far, and not from one that is higher than the strategy needs. */
    private static Optional<List<Position>> search(Strategy system, Limits limits) {
        Queue<Visit> open =
                new PriorityQueue<>(Comparator.comparingLong(Visit::level).thenComparingInt(Visit::number));
        open.add(new Visit(system.start(), 0, null));
        Set<Position> seen = new HashSet<>();
        for (int moves = 0; moves < MOST_MOVES && !open.isEmpty(); ) {
            limits.check();
            Visit from = open.remove();
            Assignment state = from.position.state();
            if (from.level() == 0) {
                List<Position> play = new ArrayList<>();
                for (Visit at = from; at.before != null; at = at.before) play.add(at.position);
                Collections.reverse(play);
                return Optional.of(List.copyOf(play));
            }
            if (state != null && system.rules().winnerAt(state).isPresent()) continue;
            Choices inputs = system.rules().inputs(state);
            if (inputs.count().compareTo(BigInteger.valueOf(MOST_INPUTS)) > 0) break;
            for (Assignment input : inputs.stream().toList()) {
                Position next = system.answer(from.position, input);
                boolean tight = seen.add(next)
                        && system.frugalAnswer(from.position, input).energy().equals(next.energy());
                if (tight) open.add(new Visit(next, moves, from));
                moves++;
            }
        }
        return Optional.empty();
    }

    /** A counter-strategy plays against a full battery, so the first move takes away what is too much. */
    private static Game poorer(Game game, long bound, long credit) {
        try {
            return Variations.drained(game.withBound(Bound.of(bound)), bound - credit + 1);
        } catch (IllegalArgumentException tooHeavy) {
            throw new LimitException(LimitException.Kind.SIZE, "finding a play needs weights above 10^18");
        }
    }

    private static Optional<List<Position>> duel(Strategy system, Strategy opponent) {
        List<Position> play = new ArrayList<>();
        Position own = system.start();
        Position shadow = opponent.start();
        Game game = system.rules().game();
        while (play.size() < MAX_ROUNDS) {
            Assignment input = opponent.challenge(shadow);
            boolean picksAll = play.isEmpty() && game.start().isPresent();
            own = system.answer(own, picksAll ? input.only(game.variables()) : input);
            play.add(own);
            if (own.energy().get(0) == 0) return Optional.of(List.copyOf(play));
            List<Object> values = new ArrayList<>(requireNonNull(own.state()).values());
            values.add(play.size() == 1);
            Optional<Position> next = opponent.follow(
                    shadow, new Assignment(opponent.rules().game().variables(), values));
            if (next.isEmpty()) return Optional.empty();
            shadow = next.get();
        }
        throw new LimitException(
                LimitException.Kind.SIZE, "the play that uses up the credit has more than " + MAX_ROUNDS + " rounds");
    }
}
