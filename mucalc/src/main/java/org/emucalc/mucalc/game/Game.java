package org.emucalc.mucalc.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** An immutable weighted game structure, with initial conditions, bounds and an objective. */
public final class Game {
    /** A resource of the system. */
    public record Energy(String name, Bound bound) {}

    /** Adds {@code amount} to the energy with this index on each move that satisfies {@code condition}. */
    public record Weight(int energy, Term amount, Term condition) {
        /** What it adds on a move: the amount, or else 0. */
        public Term gain() {
            return condition.ifElse(amount, Term.of(0));
        }
    }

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
    private volatile @Nullable BigInteger states;
    private final @Nullable Graph graph;

    /** The objective that the graph's priorities give. */
    private final @Nullable Objective graphObjective;

    Game(GameBuilder builder) {
        variables = List.copyOf(builder.variables);
        env = builder.side(Player.ENV);
        sys = builder.side(Player.SYS);
        energies = builder.energies();
        weights = List.copyOf(builder.weights);
        caps = List.copyOf(builder.caps);
        objective = builder.objective;
        start = null;
        graph = null;
        graphObjective = null;
    }

    private Game(Graph graph) {
        this.graph = graph;
        variables = List.of(graph.vertex());
        env = new Side(List.of(), List.of(), List.of());
        sys = new Side(variables, List.of(), List.of());
        energies = List.of(new Energy("energy", Bound.INFINITE));
        weights = List.of();
        caps = List.of();
        objective = graph.objective();
        graphObjective = objective;
        start = null;
    }

    private Game(
            Game game,
            List<Energy> energies,
            List<Weight> weights,
            @Nullable Graph graph,
            Objective objective,
            @Nullable Term start) {
        this.graph = graph;
        graphObjective = game.graphObjective;
        variables = game.variables;
        env = game.env;
        sys = game.sys;
        this.weights = weights;
        caps = game.caps;
        this.energies = energies;
        this.objective = objective;
        this.start = start;
    }

    public static GameBuilder builder() {
        return new GameBuilder();
    }

    /** A builder with the variables and the constraints of a game over variables, and nothing else of it. */
    public static GameBuilder builder(Game rules) {
        GameBuilder builder = builder();
        Set<Variable> inputs = Set.copyOf(rules.env.variables);
        for (Variable variable : rules.variables) {
            builder.declare(inputs.contains(variable) ? Player.ENV : Player.SYS, variable);
        }
        for (Player player : Player.values()) {
            rules.side(player).initial.forEach(term -> builder.init(player, term));
            rules.side(player).transitions.forEach(term -> builder.trans(player, term));
        }
        return builder;
    }

    /** The game on a graph, with no bound. Its moves and weights are the graph's; its sides have no conditions. */
    public static Game of(Graph graph) {
        return new Game(graph);
    }

    /** The graph, if the game was given as one. */
    public Optional<Graph> graph() {
        return Optional.ofNullable(graph);
    }

    /** Whether this is a graph whose priorities are still its objective. */
    public boolean hasGraphObjective() {
        return graph != null && objective.equals(graphObjective);
    }

    /** Whether any move changes an energy. If none does, bounds make no difference. */
    public boolean isWeighted() {
        return graph != null ? graph.heaviest() > 0 : !weights.isEmpty();
    }

    /** Whether the game has weights, and an energy with no bound. */
    public boolean isUnbounded() {
        return isWeighted() && energies.stream().anyMatch(energy -> !energy.bound.isFinite());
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

    /** The bound of each energy. */
    public List<Bound> bounds() {
        return energies.stream().map(Energy::bound).toList();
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
        if (graph != null) return BigInteger.valueOf(graph.states());
        if (states == null) states = variables.isEmpty() ? BigInteger.ONE : states(variables);
        return states;
    }

    /** Multiplies halves: one factor after another takes quadratic time, which shows with many wide variables. */
    private static BigInteger states(List<Variable> variables) {
        if (variables.size() == 1) return variables.get(0).type().size();
        int half = variables.size() / 2;
        return states(variables.subList(0, half)).multiply(states(variables.subList(half, variables.size())));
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
        return new Game(this, bounded, weights, graph, objective, start);
    }

    /**
     * The unbounded game that is realizable iff the system can meet its objective while the sum of the weights never
     * falls more than a constant behind {@code threshold} a move. With the threshold p/q, each weight w becomes qw − p.
     *
     * @throws IllegalArgumentException if there are several energies, or a move might then weigh more than 10^18
     */
    public Game withMeanPayoff(Threshold threshold) {
        if (energies.size() > 1) throw new IllegalArgumentException("a mean payoff needs a game with one energy");
        List<Weight> shifted = new ArrayList<>();
        for (Weight weight : weights) {
            shifted.add(new Weight(0, weight.amount.times(Term.of(threshold.denominator())), weight.condition));
        }
        shifted.add(new Weight(0, Term.of(threshold.numerator().negate()), Term.TRUE));
        BigInteger heaviest = shifted.stream()
                .map(weight -> weight.amount.range().magnitude())
                .reduce(
                        BigInteger.valueOf(graph == null ? 0 : graph.heaviest()).multiply(threshold.denominator()),
                        BigInteger::add);
        if (heaviest.compareTo(BigInteger.valueOf(Bound.MAX)) > 0) {
            throw new IllegalArgumentException("scaled to this threshold, a move may weigh more than 10^18");
        }
        Graph scaled = graph == null
                ? null
                : graph.withWeights(weight -> weight * threshold.denominator().longValue()
                        - threshold.numerator().longValue());
        return new Game(this, energies, graph == null ? List.copyOf(shifted) : weights, scaled, objective, start)
                .withBound(Bound.INFINITE);
    }

    /**
     * This game with one more weight.
     *
     * @throws IllegalArgumentException if the game is a graph, or {@link GameBuilder#weight} would refuse the weight
     */
    public Game withWeight(Weight weight) {
        if (graph != null) throw new IllegalArgumentException("this game is a graph, whose weights stand in its file");
        GameBuilder checked = builder();
        variables.forEach(variable -> checked.declare(Player.SYS, variable));
        energies.forEach(energy -> checked.energy(energy.name, energy.bound));
        weights.forEach(known -> checked.weight(known.energy, known.amount, known.condition));
        checked.weight(weight.energy, weight.amount, weight.condition);
        return new Game(this, energies, List.copyOf(checked.weights), null, objective, start);
    }

    /**
     * This game of one energy, with the weight of each move divided by a positive number and rounded up. With no bound,
     * it is won wherever this one is.
     */
    public Game withWeightsDividedBy(long divisor) {
        if (energies.size() > 1 || divisor < 1) {
            throw new IllegalArgumentException("this needs one energy and a positive divisor");
        }
        Term sum = Term.sum(weights.stream().map(Weight::gain).toList());
        Weight lighter =
                new Weight(0, sum.negate().floorDiv(BigInteger.valueOf(divisor)).negate(), Term.TRUE);
        return graph == null
                ? new Game(this, energies, List.of(lighter), null, objective, start)
                : new Game(
                        this,
                        energies,
                        weights,
                        graph.withWeights(weight -> -Math.floorDiv(-weight, divisor)),
                        objective,
                        start);
    }

    public Game withObjective(Objective replacement) {
        return new Game(this, energies, weights, graph, replacement, start);
    }

    /** This game, begun in whichever state that satisfies {@code assertion} is worst for the system. */
    public Game startingAt(Term assertion) {
        return new Game(this, energies, weights, graph, objective, new Formula.Assertion(assertion).term());
    }
}
