package org.emucalc.spectroscopy.symbolic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.symbolic.Exploration.Border;
import org.emucalc.spectroscopy.symbolic.Exploration.Start;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** Solves a spectroscopy game as {@code mu X. <sys> X}, with the evaluator that solves every other game. */
public final class SymbolicEngine implements Engine {
    private static final int POSITIONS_PER_ACTION = 5000;
    private static final BigInteger FEW_STATES = BigInteger.valueOf(1000);

    private static final int MOST_UNFINISHED = 8;

    private record PairGame(Class<?> rules, Position start, Price budget, int ceiling, boolean verdictOnly) {}

    private record Traces(boolean weak, BitSet actions) {}

    private record Cap(int dimensions, int ceiling) {}

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Recent recent = new Recent();
    private final Hops hops;
    private final Repertoire whole;
    private final Map<Traces, Lockstep> locksteps = new HashMap<>();
    private final Map<Cap, Predecessors> lattices = new HashMap<>();

    /** The games that have run out of time, the latest last. Each goes on where it stopped. */
    private final Map<PairGame, Iterates> unfinished = new LinkedHashMap<>(MOST_UNFINISHED, 1, true);

    private @Nullable Diagram simulation;

    public SymbolicEngine(DiagramSystem system) {
        this.system = system;
        space = new DiagramSpace(system);
        hops = new Hops(system, space, recent);
        whole = Repertoire.whole(system.alphabet);
    }

    /** The memory that its diagrams take. */
    public long bytes() {
        return system.bytes();
    }

    /** The number of nodes that the pairs of a spectrum's games take; the largest int while they are not all found. */
    public int pairNodes(Spectrum spectrum) {
        Lockstep lockstep = lockstep(spectrum, whole);
        return lockstep.isComplete() ? lockstep.size() : Integer.MAX_VALUE;
    }

    /** The initial state of one of the systems. */
    public int initial(int index) {
        return space.number(system.initial(index));
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public boolean sharesGames() {
        // Fronts in all dimensions make large diagrams much larger.
        return system.count(system.states()).compareTo(FEW_STATES) <= 0;
    }

    @Override
    public boolean isBoundedByAllowance() {
        return false;
    }

    @Override
    public Solved solve(Task task, Limits limits) {
        try {
            return system.under(limits, () -> play(task, limits));
        } catch (LimitException e) {
            if (e.kind() == LimitException.Kind.MEMORY) forget();
            throw e;
        }
    }

    private Iterates play(Task task, Limits limits) {
        recent.age();
        for (Repertoire few : Repertoire.narrow(system.alphabet, task.allowance() / POSITIONS_PER_ACTION)) {
            if (!task.verdictOnly() || !leavesOut(few, task)) continue;
            Iterates narrow = compile(task.allowing(task.allowance() / 4), few).solve(limits);
            if (narrow.isWon() || narrow.isComplete()) return narrow;
        }
        if (!task.rules().isOnPairs()) return compile(task, whole).solve(limits);
        PairGame game =
                new PairGame(task.rules().getClass(), task.start(), task.budget(), task.ceiling(), task.verdictOnly());
        Iterates iterates = unfinished.computeIfAbsent(game, key -> compile(task, whole));
        if (unfinished.size() > MOST_UNFINISHED) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        iterates.solve(limits);
        unfinished.remove(game);
        return iterates;
    }

    private boolean leavesOut(Repertoire repertoire, Task task) {
        if (!repertoire.hasAllOf(system.alphabet)) return true;
        if (!task.rules().isOnPairs()) return false;
        Lockstep lockstep = lockstep(task.rules().spectrum(), repertoire);
        lockstep.pairs(system.initial(0), repertoire.sweeps());
        return !lockstep.isComplete();
    }

    private void forget() {
        unfinished.clear();
        recent.age();
        recent.age();
    }

    @Override
    public boolean proves(Notion notion, int p, int q, Limits limits) {
        if (notion.spectrum() != Spectrum.STRONG) return false;
        return system.under(limits, () -> {
            Diagram pairs = lockstep(Spectrum.STRONG, whole).pairs(space.diagram(p), whole.sweeps());
            return new BackwardSimulation(system, space.diagram(p), space.diagram(q), pairs, () -> {
                        if (simulation == null) {
                            simulation = simulation(p, q, limits).or(simulation(q, p, limits));
                        }
                        return simulation;
                    })
                    .proves(notion);
        });
    }

    @Override
    public boolean copies(String notion, int p, int q, Limits limits) {
        return system.under(
                limits,
                () -> Twins.agreeing(system)
                        .map(pairs -> p == initial(0) ? pairs : system.layout.exchanged(Layout.P, Layout.Q, pairs))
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
        Rules rules = Rules.onPairs(Spectrum.POLY);
        return new Task(
                rules,
                rules.start(space, p, q),
                Spectrum.POLY.find(notion).orElseThrow().coordinate(),
                2,
                UNLIMITED,
                true);
    }

    private Lockstep lockstep(Spectrum spectrum, Repertoire repertoire) {
        return locksteps.computeIfAbsent(
                new Traces(spectrum == Spectrum.WEAK, repertoire.actions()),
                key -> new Lockstep(system, key.weak, key.actions));
    }

    private Iterates compile(Task task, Repertoire repertoire) {
        Diagram first = space.diagram(task.start().p());
        if (!task.rules().isOnPairs()) return compile(task, new Start(first, Border.CLOSED), repertoire);
        Lockstep lockstep = lockstep(task.rules().spectrum(), repertoire);
        Diagram pairs = lockstep.pairs(first, repertoire.sweeps());
        return compile(task, new Start(pairs, lockstep.isComplete() ? Border.CLOSED : Border.OPEN), repertoire);
    }

    private Iterates compile(Task task, Start start, Repertoire repertoire) {
        Predecessors predecessors = lattices.computeIfAbsent(
                new Cap(task.budget().dimensions(), task.ceiling()),
                key -> new Predecessors(system, space, task.fronts(), recent));
        return new Iterates(
                system, space, task, new Exploration(task, start, repertoire, system, space, hops), predecessors);
    }
}
