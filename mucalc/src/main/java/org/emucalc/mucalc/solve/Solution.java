package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.run.Result;
import org.emucalc.mucalc.run.SolvedGame;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** The least credit of every state of a game. Not for use by several threads at once. */
public final class Solution implements Outcome {
    /** Why a win says nothing about the system. */
    public enum Vacuity {
        /** No input satisfies the environment's initial condition, or no state the starting assertion. */
        NO_START,
        /** The environment has no first move. */
        ENVIRONMENT_STUCK,
        /** Some assumption can never hold, so no guarantee is asked for. */
        ASSUMPTION_NEVER_HOLDS
    }

    final Verdict verdict;
    private final Game game;
    private final SolvedGame<?> values;
    private final Plays plays;
    private final Credit credit;
    private final SortedMap<Credit, BigInteger> credits;

    private Solution(Game game, Result result) {
        this.game = game;
        values = result.parts().get(0);
        verdict = new Verdict(result);
        plays = new Plays(game, result);
        credit = result.atMost();
        credits = values.credits(true);
    }

    /** The outcome that a result for all states amounts to. */
    static Outcome of(Game game, Result result) {
        if (result.limit() != null) return new Undecided(game, result);
        try {
            return LimitException.translating(() -> new Solution(game, result));
        } catch (LimitException e) {
            return new Undecided(game, Result.unknown(game, e));
        }
    }

    public Game game() {
        return game;
    }

    public boolean isRealizable() {
        return credit.isFinite();
    }

    /** The maximum over the environment's initial values of the minimum over the system's. */
    public Credit credit() {
        return credit;
    }

    /** The worst credit among the states that satisfy an assertion; 0 if there are none. */
    public Credit creditAt(Term assertion) {
        return values.creditAt(new Formula.Assertion(assertion).term());
    }

    /** Whether some state that satisfies an assertion has a finite credit. */
    public boolean winsSomewhere(Term assertion) {
        return values.winsSomewhere(new Formula.Assertion(assertion).term());
    }

    /** The credit of one state, which gives a value to each of the game's variables. */
    public Credit creditOf(Assignment state) {
        return values.creditOf(state.variables().equals(game.variables()) ? state : state.only(game.variables()));
    }

    /** The number of states with each credit that occurs. */
    public SortedMap<Credit, BigInteger> credits() {
        return credits;
    }

    /** The number of states with a finite credit. */
    public BigInteger winning() {
        return game().states().subtract(credits.getOrDefault(Credit.INFINITE, BigInteger.ZERO));
    }

    public Optional<Vacuity> vacuity() {
        return verdict.vacuity();
    }

    /** Whether the game is lost before it begins: for some initial input, no state meets the system's initial condition. */
    public boolean lacksInitialState() {
        return verdict.lacksInitialState();
    }

    /** Why {@link #strategy} has none to offer and what would give one, if so. */
    public Optional<String> whyNoStrategy() {
        return plays.whyNoStrategy();
    }

    /** A strategy that wins with the least credit, or for an unrealizable game the environment's counter-strategy. */
    public Optional<Strategy> strategy() {
        return strategy(Limits.none());
    }

    /** The same. Its moves are worked out under {@code limits}, and so is whatever else is read off this solution. */
    public Optional<Strategy> strategy(Limits limits) {
        return plays.strategy(limits);
    }

    /**
     * For a graph under its own objective: where the owner of a vertex goes to win. It is known for both players in a game
     * without weights, and for the system in one without priorities.
     */
    public OptionalInt successor(int vertex) {
        return game.hasGraphObjective() ? values.successor(vertex) : OptionalInt.empty();
    }

    public Statistics statistics() {
        return verdict.statistics();
    }

    /** Visits each state with its credit. Values stand in the order of the game's variables; the last runs fastest. */
    public void forEachState(BiConsumer<List<Object>, Credit> visitor) {
        if (game.graph().isPresent()) {
            Graph graph = game.graph().orElseThrow();
            for (int v = 0; v < graph.states(); v++) {
                visitor.accept(graph.state(v).values(), creditOf(graph.state(v)));
            }
            return;
        }
        List<Variable> variables = game.variables();
        for (BigInteger number = BigInteger.ZERO, count = game.states();
                number.compareTo(count) < 0;
                number = number.add(BigInteger.ONE)) {
            Object[] state = new Object[variables.size()];
            BigInteger rest = number;
            for (int i = state.length - 1; i >= 0; i--) {
                BigInteger[] split =
                        rest.divideAndRemainder(variables.get(i).type().size());
                state[i] = variables.get(i).type().value(split[1]);
                rest = split[0];
            }
            visitor.accept(List.of(state), values.creditOf(new Assignment(variables, List.of(state))));
        }
    }
}
