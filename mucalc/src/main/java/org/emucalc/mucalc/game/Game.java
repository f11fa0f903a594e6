package org.emucalc.mucalc.game;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** An immutable weighted game structure, with initial conditions, bounds and an objective. */
public final class Game {
    /** A resource of the system. */
    public record Energy(String name, Bound bound) {}

    /** Adds {@code amount} to the energy with this index on each move that satisfies {@code condition}. */
    public record Weight(int energy, Term amount, Term condition) {}

    /** Lowers one energy to the level of another, before weights, on each move that satisfies {@code condition}. */
    public record Cap(int energy, int by, Term condition) {}

    /** What belongs to one player. */
    public record Side(List<Variable> variables, List<Term> initial, List<Term> transitions) {
        public Side {
            variables = List.copyOf(variables);
            initial = List.copyOf(initial);
            transitions = List.copyOf(transitions);
        }
    }

    private final List<Variable> variables;
    private final Side env;
    private final Side sys;
    private final List<Energy> energies;
    private final List<Weight> weights;
    private final List<Cap> caps;
    private final Objective objective;
    private final @Nullable Term start;

    Game(GameBuilder builder) {
        variables = List.copyOf(builder.variables);
        env = builder.side(Player.ENV);
        sys = builder.side(Player.SYS);
        energies = builder.energies();
        weights = List.copyOf(builder.weights);
        caps = List.copyOf(builder.caps);
        objective = builder.objective;
        start = null;
    }

    private Game(Game game, List<Energy> energies, Objective objective, @Nullable Term start) {
        variables = game.variables;
        env = game.env;
        sys = game.sys;
        weights = game.weights;
        caps = game.caps;
        this.energies = energies;
        this.objective = objective;
        this.start = start;
    }

    public static GameBuilder builder() {
        return new GameBuilder();
    }

    /** All variables, in the order of their declaration. */
    public List<Variable> variables() {
        return variables;
    }

    public Side side(Player player) {
        return player == Player.ENV ? env : sys;
    }

    /** At least one. */
    public List<Energy> energies() {
        return energies;
    }

    public List<Weight> weights() {
        return weights;
    }

    public List<Cap> caps() {
        return caps;
    }

    public Objective objective() {
        return objective;
    }

    /** The assertion that replaces the initial conditions, if there is one. */
    public Optional<Term> start() {
        return Optional.ofNullable(start);
    }

    /** The number of states. */
    public BigInteger states() {
        return variables.stream().map(variable -> variable.type().size()).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** This game with one bound for all its energies. */
    public Game withBound(Bound bound) {
        return withBounds(Collections.nCopies(energies.size(), bound));
    }

    /** This game with a bound for each energy. */
    public Game withBounds(List<Bound> bounds) {
        if (bounds.size() != energies.size()) throw new IllegalArgumentException("each energy needs one bound");
        List<Energy> bounded = IntStream.range(0, bounds.size())
                .mapToObj(i -> new Energy(energies.get(i).name(), bounds.get(i)))
                .toList();
        return new Game(this, bounded, objective, start);
    }

    public Game withObjective(Objective replacement) {
        return new Game(this, energies, replacement, start);
    }

    /** This game, begun in whichever state that satisfies {@code assertion} is worst for the system. */
    public Game startingAt(Term assertion) {
        return new Game(this, energies, objective, new Formula.Assertion(assertion).term());
    }
}
