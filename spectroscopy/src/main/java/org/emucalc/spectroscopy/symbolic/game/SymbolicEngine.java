package org.emucalc.spectroscopy.symbolic.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.symbolic.game.Exploration.Border;
import org.emucalc.spectroscopy.symbolic.game.Exploration.Start;
import org.emucalc.spectroscopy.symbolic.order.CommonVariables;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Solves a spectroscopy game as {@code mu X. <sys> X}, with the evaluator that solves every other game. */
public final class SymbolicEngine implements GameEngine {
    private static final int POSITIONS_PER_ACTION = 5000;
    private static final BigInteger FEW_STATES = BigInteger.valueOf(1000);

    private static final int MOST_UNFINISHED = 8;

    private record PairGame(Class<?> rules, GamePosition start, Price budget, int ceiling, boolean verdictOnly) {}

    private record Traces(boolean weak, BitSet actions) {}

    private record Cap(int dimensions, int ceiling) {}

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Manager manager;
    private final ResultCache recent;
    private final PositionImages images;
    private final Subgame whole;
    private final Map<Traces, SynchronousProduct> products = new HashMap<>();
    private final Map<Cap, FrontPreimages> lattices = new HashMap<>();

    /** The games that have used up their allowance, the latest last. Each goes on where it stopped. */
    private final Map<PairGame, GameIterates> unfinished = new LinkedHashMap<>(MOST_UNFINISHED, 1, true);

    /** The scope of each unfinished game, and of the latest. */
    private final List<Scope> scopes = new ArrayList<>();

    private @Nullable Diagram simulation;

    public SymbolicEngine(DiagramSystem system) {
        this.system = system;
        manager = system.manager;
        recent = new ResultCache(manager.scopes());
        space = new DiagramSpace(system);
        images = new PositionImages(system, space, recent);
        whole = Subgame.whole(system.alphabet);
    }

    /** The initial state of one of the systems. */
    public int initial(int index) {
        return space.number(() -> system.initial(index));
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public boolean sharesGames() {
        // Fronts in all dimensions make large diagrams much larger.
        return manager.scoped(() -> system.count(system.states())).compareTo(FEW_STATES) <= 0;
    }

    @Override
    public Solved solve(Task task, Limits limits) {
        try {
            return under(limits, () -> play(task, limits));
        } catch (LimitException e) {
            if (e.kind() == LimitException.Kind.MEMORY) forget();
            throw e;
        }
    }

    private GameIterates play(Task task, Limits limits) {
        recent.age();
        for (Subgame few : Subgame.narrow(system.alphabet, task.allowance() / POSITIONS_PER_ACTION)) {
            if (!task.verdictOnly() || !leavesOut(few, task)) continue;
            GameIterates narrow =
                    compile(task.allowing(task.allowance() / 4), few).solve(limits);
            if (narrow.isWon() || narrow.isComplete()) return narrow;
        }
        if (!task.rules().isOnPairs()) return compile(task, whole).solve(limits);
        PairGame game =
                new PairGame(task.rules().getClass(), task.start(), task.budget(), task.ceiling(), task.verdictOnly());
        GameIterates iterates = unfinished.get(game);
        if (iterates == null) iterates = compile(task, whole);
        unfinished.put(game, iterates);
        if (unfinished.size() > MOST_UNFINISHED) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        iterates.solve(limits);
        unfinished.remove(game);
        return iterates;
    }

    private boolean leavesOut(Subgame subgame, Task task) {
        if (!subgame.hasAllOf(system.alphabet)) return true;
        if (!task.rules().isOnPairs()) return false;
        SynchronousProduct product = product(task.rules().spectrum(), subgame);
        product.pairs(system.initial(0), subgame.sweeps());
        return !product.isComplete();
    }

    private <T> T under(Limits limits, Supplier<T> work) {
        return manager.under(limits, () -> manager.scoped(work));
    }

    private void closeFinishedGames() {
        List<Scope> needed =
                unfinished.values().stream().map(game -> game.scope).toList();
        scopes.stream().filter(scope -> !needed.contains(scope)).forEach(Scope::close);
        scopes.retainAll(needed);
    }

    private void forget() {
        unfinished.clear();
        closeFinishedGames();
        recent.age();
        recent.age();
    }

    @Override
    public boolean proves(Notion notion, int p, int q, Limits limits) {
        if (notion.spectrum() != Spectrum.STRONG) return false;
        return under(limits, () -> {
            Diagram pairs = product(Spectrum.STRONG, whole).pairs(space.diagram(p), whole.sweeps());
            return new BackwardSimulation(system, space.diagram(p), space.diagram(q), pairs, () -> {
                        if (simulation == null) {
                            simulation = system.registers.lasting(
                                    () -> simulation(p, q, limits).or(simulation(q, p, limits)));
                        }
                        return simulation;
                    })
                    .proves(notion);
        });
    }

    @Override
    public boolean copies(String notion, int p, int q, Limits limits) {
        return under(
                limits,
                () -> CommonVariables.agreeing(system)
                        .map(pairs ->
                                p == initial(0) ? pairs : system.registers.exchanged(Registers.P, Registers.Q, pairs))
                        .map(pairs -> compile(strongly(notion, p, q), new Start(pairs, Border.FENCED), whole))
                        .filter(game ->
                                game.hasStart() && !game.evaluate(true, limits).isWon())
                        .isPresent());
    }

    /** Of the pairs that one trace leads to from p and q, those in which the second simulates the first. */
    private Diagram simulation(int p, int q, Limits limits) {
        return compile(strongly("simulation", p, q), whole)
                .evaluate(false, limits)
                .defended();
    }

    private Task strongly(String notion, int p, int q) {
        GameRules rules = GameRules.onPairs(Spectrum.POLY);
        return new Task(
                rules,
                rules.start(space, p, q),
                Spectrum.POLY.find(notion).orElseThrow().coordinate(),
                2,
                UNLIMITED,
                true);
    }

    private SynchronousProduct product(Spectrum spectrum, Subgame subgame) {
        return products.computeIfAbsent(
                new Traces(spectrum == Spectrum.WEAK, subgame.actions()),
                key -> new SynchronousProduct(system, key.weak, key.actions));
    }

    private GameIterates compile(Task task, Subgame subgame) {
        Diagram first = space.diagram(task.start().p());
        if (!task.rules().isOnPairs()) return compile(task, new Start(first, Border.CLOSED), subgame);
        SynchronousProduct product = product(task.rules().spectrum(), subgame);
        Diagram pairs = product.pairs(first, subgame.sweeps());
        return compile(task, new Start(pairs, product.isComplete() ? Border.CLOSED : Border.OPEN), subgame);
    }

    private GameIterates compile(Task task, Start start, Subgame subgame) {
        FrontPreimages preimages = lattices.computeIfAbsent(
                new Cap(task.budget().dimensions(), task.ceiling()),
                key -> new FrontPreimages(system, space, task.fronts(), recent));
        closeFinishedGames();
        Scope scope = manager.scopes().detached();
        scopes.add(scope);
        return scope.call(() -> new GameIterates(
                system, space, task, new Exploration(task, start, subgame, system, space, images), preimages));
    }
}
