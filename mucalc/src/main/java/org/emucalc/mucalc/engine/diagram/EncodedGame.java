package org.emucalc.mucalc.engine.diagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.encoding.VariableOrder;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** A {@link Game} in diagrams: its arena, its states and its initial conditions. */
public final class EncodedGame implements Board<Diagram> {
    private final Game game;
    private final Encoding encoding;
    private final Diagram states;
    private final Arena arena;
    private final DiagramAlgebra algebra;
    private final Diagram envInitial;
    private final Diagram sysInitial;

    /** Encodes a game, in a variable order that also suits the terms of the {@code formula}. */
    public EncodedGame(Game game, PositiveForm formula, Manager manager) {
        this(game, formula, manager, Plan.first(game));
    }

    public EncodedGame(Game game, PositiveForm formula, Manager manager, Plan plan) {
        this.game = game;
        List<Term> constraints = constraints(game, formula);
        encoding = Encoding.inOrder(
                manager,
                plan.declaredOrder()
                        ? VariableOrder.asDeclared(game.variables(), constraints, manager.limits())
                        : VariableOrder.groups(game.variables(), constraints, manager.limits()),
                manager::addBit);
        states = encoding.domain(game.variables());
        Game.Side env = game.side(Player.ENV);
        Game.Side sys = game.side(Player.SYS);
        arena = new ArenaEncoder(game, encoding, plan).arena();
        algebra = new DiagramAlgebra(arena, encoding::bool);
        envInitial = manager.scoped(() ->
                game.start().map(start -> states.and(encoding.bool(start))).orElseGet(() -> initial(env)));
        sysInitial = game.start().isPresent() ? manager.top() : manager.scoped(() -> initial(sys));
    }

    @Override
    public Game game() {
        return game;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Arena arena() {
        return arena;
    }

    /** The arena with each player's moves in one diagram, and no functions. This may be far larger. */
    public Arena wholeArena() {
        return new ArenaEncoder(game, encoding, Plan.WHOLE).arena();
    }

    @Override
    public DiagramAlgebra algebra() {
        return algebra;
    }

    /** A player's initial condition. An assertion that replaces them both is the environment's. */
    public Diagram initial(Player player) {
        return player == Player.ENV ? envInitial : sysInitial;
    }

    /** The algebra of the game in which all other states are lost. */
    public DiagramAlgebra algebraWithin(Diagram some) {
        return some.isTop() ? algebra : new DiagramAlgebra(arena.within(some), encoding::bool);
    }

    public List<Bound> bounds() {
        return game.energies().stream().map(Game.Energy::bound).toList();
    }

    /** The states in which a play can begin. */
    public Diagram starts() {
        return envInitial.and(sysInitial);
    }

    /** The algebra of a game with the same variables. */
    public DiagramAlgebra algebraOf(Game other) {
        return new DiagramAlgebra(new ArenaEncoder(other, encoding, Plan.first(other)).arena(), encoding::bool);
    }

    @Override
    public Credit credit(Diagram function) {
        BitSet chosen = game.start().isPresent()
                ? new BitSet()
                : encoding.current(game.side(Player.SYS).variables());
        return arena.manager().scoped(() -> worst(envInitial, algebra.least(sysInitial, function, chosen)));
    }

    @Override
    public Credit creditAt(Diagram function, Term assertion) {
        return arena.manager().scoped(() -> worst(states.and(encoding.bool(assertion)), function));
    }

    @Override
    public SortedMap<Credit, BigInteger> histogram(Diagram function) {
        Manager manager = arena.manager();
        BitSet current = encoding.current(game.variables());
        SortedMap<Credit, BigInteger> histogram = new TreeMap<>();
        manager.scoped(() ->
                        states.ite(function, manager.leaf(Operator.EXCUSED)).histogram(current))
                .forEach((leaf, count) -> {
                    if (leaf != Operator.EXCUSED) histogram.put(arena.energies().credit(leaf), count);
                });
        return Collections.unmodifiableSortedMap(histogram);
    }

    @Override
    public boolean hasNoStart() {
        return envInitial.isBottom();
    }

    @Override
    public boolean isEnvStuckAtStart() {
        return !hasNoStart() && credit(arena.envStuck()).isFinite();
    }

    /** Judges by the environment's constraints, on the move itself and on the one before it. */
    @Override
    public boolean canRecur(Term condition) {
        Diagram holds = encoding.bool(condition).and(states).and(states.prime());
        BitSet next = encoding.next(game.variables());
        Diagram sources = EarlyQuantification.exists(holds, arena.inputs().moves(), next);
        return !EarlyQuantification.exists(
                        sources.prime().and(states), arena.inputs().moves(), next)
                .isBottom();
    }

    @Override
    public Credit creditOf(Diagram function, Assignment state) {
        BitSet bits = new BitSet();
        for (int i = 0; i < state.values().size(); i++) {
            Variable variable = state.variables().get(i);
            encoding.assign(
                    bits, variable, variable.type().index(state.values().get(i)).orElseThrow());
        }
        return arena.energies().credit(function.valueAt(bits::get));
    }

    @Override
    public Optional<Assignment> difference(Diagram f, Diagram g) {
        Diagram differ =
                states.and(f.apply(arena.manager().operator((a, b) -> a == b ? Lattice.BOTTOM : Lattice.TOP), g));
        if (differ.isBottom()) return Optional.empty();
        BitSet bits = differ.example();
        return Optional.of(new Assignment(
                game.variables(),
                game.variables().stream()
                        .map(variable -> encoding.value(bits, variable))
                        .toList()));
    }

    private Credit worst(Diagram where, Diagram function) {
        return arena.energies()
                .credit(algebra.greatest(where, function, encoding.current(game.variables()))
                        .value());
    }

    private Diagram initial(Game.Side side) {
        return encoding.bool(Term.all(side.initial())).and(encoding.domain(side.variables()));
    }

    private static List<Term> constraints(Game game, PositiveForm formula) {
        List<Term> terms = new ArrayList<>();
        for (Player player : Player.values()) terms.addAll(game.side(player).transitions());
        for (Game.Weight weight : game.weights()) terms.add(weight.gain());
        for (Game.Cap cap : game.caps()) terms.add(cap.condition());
        terms.addAll(formula.terms());
        for (Player player : Player.values()) terms.addAll(game.side(player).initial());
        game.start().ifPresent(terms::add);
        return terms;
    }
}
