package org.emucalc.mucalc.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Builds a {@link Game}. A term of the wrong type, or one that reads what its player cannot see, raises
 * {@link IllegalArgumentException} at once.
 */
public final class GameBuilder {
    final List<Variable> variables = new ArrayList<>();
    final List<Game.Weight> weights = new ArrayList<>();
    final List<Game.Cap> caps = new ArrayList<>();
    Objective objective = new Objective.Safe(Term.TRUE);

    private record Constraint(Player player, Term term) {}

    private final Map<Variable, Player> owners = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Constraint> initial = new ArrayList<>();
    private final List<Constraint> transitions = new ArrayList<>();
    private final List<Game.Energy> named = new ArrayList<>();
    private final Map<Integer, BigInteger> heaviest = new HashMap<>();
    private Bound bound = Bound.INFINITE;

    GameBuilder() {}

    /** Declares a variable of the environment. */
    public Variable env(String name, Type type) {
        return declare(Player.ENV, new Variable(name, type));
    }

    /** Declares a variable of the system. */
    public Variable sys(String name, Type type) {
        return declare(Player.SYS, new Variable(name, type));
    }

    public Variable declare(Player owner, Variable variable) {
        require(names.add(variable.name()), "the variable " + variable + " is already declared");
        variables.add(variable);
        owners.put(variable, owner);
        return variable;
    }

    /** Who sets a declared variable. */
    public Player owner(Variable variable) {
        Player owner = owners.get(variable);
        if (owner == null) {
            throw new IllegalArgumentException("the variable " + variable + " is not declared in this game");
        }
        return owner;
    }

    /** Adds an initial condition. The environment's reads only its own variables. */
    public GameBuilder init(Player player, Term condition) {
        requireCondition(condition);
        require(condition.nextReads().isEmpty(), "an initial condition cannot read next values");
        requireVisible(player, condition.currentReads());
        initial.add(new Constraint(player, condition));
        return this;
    }

    /** Restricts a player's moves. The environment reads the next values only of its own variables. */
    public GameBuilder trans(Player player, Term condition) {
        requireCondition(condition);
        requireVisible(player, condition.nextReads());
        transitions.add(new Constraint(player, condition));
        return this;
    }

    /** Sets the bound of a game that names no energy. */
    public GameBuilder bound(Bound capacity) {
        require(named.isEmpty(), "this game names its energies, so each has its own bound: energy NAME bound N;");
        bound = capacity;
        return this;
    }

    /** Declares an energy; returns its index in every vector. */
    public int energy(String name, Bound capacity) {
        require(!bound.isFinite(), "this game already has a bound of its own; give it to the energy instead");
        require(named.stream().noneMatch(e -> e.name().equals(name)), "the energy " + name + " is already declared");
        require(named.size() < Long.SIZE, "a game can have at most " + Long.SIZE + " energies");
        named.add(new Game.Energy(name, capacity));
        return named.size() - 1;
    }

    /** Adds a weight to the first, or only, energy. */
    public GameBuilder weight(Term amount, Term condition) {
        return weight(0, amount, condition);
    }

    public GameBuilder weight(int energy, Term amount, Term condition) {
        requireEnergy(energy);
        requireCondition(condition);
        requireDeclared(amount);
        BigInteger total = heaviest.getOrDefault(energy, BigInteger.ZERO)
                .add(amount.range().magnitude());
        require(
                total.compareTo(BigInteger.valueOf(Bound.MAX)) <= 0,
                "the weights of one move may add up to more than 10^18");
        heaviest.put(energy, total);
        weights.add(new Game.Weight(energy, amount, condition));
        return this;
    }

    /** On moves that satisfy {@code condition}, lowers {@code energy} to the level of {@code by}. */
    public GameBuilder cap(int energy, int by, Term condition) {
        requireEnergy(energy);
        requireEnergy(by);
        requireCondition(condition);
        caps.add(new Game.Cap(energy, by, condition));
        return this;
    }

    /** Sets the objective. Without one, the system must only keep moving and keep its energy. */
    public GameBuilder objective(Objective condition) {
        objective = condition;
        return this;
    }

    public Game build() {
        return new Game(this);
    }

    List<Game.Energy> energies() {
        return named.isEmpty() ? List.of(new Game.Energy("energy", bound)) : List.copyOf(named);
    }

    Game.Side side(Player player) {
        List<Variable> own =
                variables.stream().filter(variable -> owner(variable) == player).toList();
        return new Game.Side(own, of(player, initial), of(player, transitions));
    }

    private static List<Term> of(Player player, List<Constraint> constraints) {
        return constraints.stream()
                .filter(c -> c.player == player)
                .map(Constraint::term)
                .toList();
    }

    private void requireEnergy(int index) {
        require(index >= 0 && index < Math.max(1, named.size()), "there is no energy with index " + index);
    }

    private void requireCondition(Term term) {
        require(term.type().equals(Type.bool()), "a condition must be Boolean");
        requireDeclared(term);
    }

    private void requireDeclared(Term term) {
        term.currentReads().forEach(this::owner);
        term.nextReads().forEach(this::owner);
    }

    private void requireVisible(Player player, List<Variable> chosenNow) {
        for (Variable variable : chosenNow) {
            require(
                    player == Player.SYS || owner(variable) == Player.ENV,
                    "the environment moves before " + variable + " is chosen");
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) throw new IllegalArgumentException(problem);
    }
}
