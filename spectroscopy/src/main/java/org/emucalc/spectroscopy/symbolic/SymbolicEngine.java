package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Valuation;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.game.Update;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** Solves a spectroscopy game as {@code mu X. <sys> X}, with the evaluator that solves every other game. */
public final class SymbolicEngine implements Engine {
    private static final int POSITIONS_PER_ACTION = 5000;
    private static final BigInteger FEW_STATES = BigInteger.valueOf(1000);

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Hops hops;

    /** A pair game answers for all pairs, so the other direction of a comparison needs no game of its own. */
    private final Map<PairGame, Iterates> pairGames = new HashMap<>();

    private @Nullable Diagram simulation;

    private record PairGame(Class<?> rules, Set<Position> starts, Price budget, int ceiling, boolean verdictOnly) {}

    private record Iterates(Exploration exploration, Fronts fronts, List<Diagram> values) {}

    public SymbolicEngine(DiagramSystem system) {
        this.system = system;
        space = new DiagramSpace(system);
        hops = new Hops(system, space);
    }

    /** The memory that its diagrams take. */
    public long bytes() {
        return system.bytes();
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
        return system.under(limits, () -> new Result(iterates(task, limits), task.start(), !task.verdictOnly()));
    }

    @Override
    public boolean proves(Notion notion, int p, int q, Limits limits) {
        return notion.spectrum() == Spectrum.STRONG
                && system.under(
                        limits,
                        () -> new BackwardSimulation(
                                        system,
                                        space.diagram(p),
                                        space.diagram(q),
                                        () -> simulation == null ? simulation(p, q, limits) : simulation)
                                .proves(notion));
    }

    /** The pairs in which q simulates p. */
    private Diagram simulation(int p, int q, Limits limits) {
        Rules rules = Rules.onPairs(Spectrum.POLY);
        Price budget = Price.of(Price.INFINITE, 0, 0);
        Task task = new Task(rules, rules.start(space, p, q), budget, 2, UNLIMITED, true);
        Iterates iterates = iterate(task, system.alphabet.size(), List.of(), limits);
        Diagram lost = iterates.values
                .get(iterates.values.size() - 1)
                .where(front -> !Solved.suffices(budget, iterates.fronts, front));
        BitSet context = new BitSet();
        context.set(0, 2 * Layout.CONTEXT_BITS);
        simulation = lost.andExists(system.manager.cube(context, variable -> false), context)
                .and(system.pairs(false));
        return simulation;
    }

    private Iterates iterates(Task task, Limits limits) {
        if (!task.rules().isOnPairs()) return onSets(task, limits);
        Position start = task.start();
        Position converse = new Position(start.context(), start.q(), start.p(), 0);
        PairGame game = new PairGame(
                task.rules().getClass(),
                new HashSet<>(List.of(start, converse)),
                task.budget(),
                task.ceiling(),
                task.verdictOnly());
        // Only the latest is kept, as its iterates take much memory.
        pairGames.keySet().retainAll(Set.of(game));
        List<Position> goals = task.verdictOnly() ? List.of(start, converse) : List.of();
        return pairGames.computeIfAbsent(game, key -> iterate(task, system.alphabet.size(), goals, limits));
    }

    /**
     * An attacker with a few actions gets much deeper for the same work. That pays where a system has many like parts,
     * since what can be seen in one of them can be seen in the first.
     */
    private Iterates onSets(Task task, Limits limits) {
        int few = task.allowance() / POSITIONS_PER_ACTION;
        List<Position> goals = task.verdictOnly() ? List.of(task.start()) : List.of();
        if (task.verdictOnly() && 2 * few < system.alphabet.size()) {
            Iterates narrow = iterate(task.allowing(task.allowance() / 4), few, goals, limits);
            if (isWon(narrow, task.start(), task.budget())) return narrow;
        }
        return iterate(task, system.alphabet.size(), goals, limits);
    }

    /** Leaves a dimension uncounted if the budget has no end of it and no move caps it by one that is counted. */
    private static long[] ceilings(Task task, Exploration exploration) {
        List<Update> updates = exploration.nodes.values().stream()
                .flatMap(node -> node.moves.keySet().stream())
                .map(Move::update)
                .distinct()
                .toList();
        long[] ceilings = new long[task.budget().dimensions()];
        Arrays.setAll(ceilings, k -> task.budget().isInfinite(k + 1) ? 0 : task.ceiling());
        for (int round = 0; round < ceilings.length; round++) {
            for (Update update : updates) {
                if (update.capped() > 0 && ceilings[update.by() - 1] > 0) {
                    ceilings[update.capped() - 1] = task.ceiling();
                }
            }
        }
        return ceilings;
    }

    /** Iterates to the fixpoint, or until the attacker has won all {@code goals} if there are any. */
    private Iterates iterate(Task task, int lastAction, List<Position> goals, Limits limits) {
        Exploration exploration = new Exploration(task, lastAction, system, space, hops);
        Fronts fronts = task.verdictOnly() ? Fronts.capped(ceilings(task, exploration)) : task.fronts();
        EnergyAlgebra<Diagram> algebra = new GameCompiler(exploration, hops, system.layout, fronts).algebra(system);
        PositiveForm formula = new PositiveForm(Formula.mu("X", Formula.sys(Formula.variable("X"))));
        List<Diagram> values = new ArrayList<>();
        Iterates iterates = new Iterates(exploration, fronts, values);
        Watch<Diagram> watch = new Watch<>(limits, (fixpoint, depth, round, value) -> {
            values.add(value);
            if (!goals.isEmpty() && goals.stream().allMatch(goal -> isWon(iterates, goal, task.budget()))) {
                throw new Won();
            }
        });
        try {
            new Evaluator<>(algebra, new Valuation<>(formula, algebra.top()), List.of(), watch).value(formula.root());
            return iterates;
        } catch (Won won) {
            return iterates;
        }
    }

    private boolean isWon(Iterates iterates, Position start, Price budget) {
        return new Result(iterates, start, false).budgets().stream().anyMatch(least -> least.isWithin(budget));
    }

    /** Ends an evaluation that can tell nothing more of interest. */
    private static final class Won extends RuntimeException {
        Won() {
            super(null, null, false, false);
        }
    }

    /** A budget wins since the first iterate that says so. */
    private final class Result implements Solved {
        private final Iterates iterates;
        private final Position start;
        private final boolean countsAll;

        Result(Iterates iterates, Position start, boolean countsAll) {
            this.iterates = iterates;
            this.start = start;
            this.countsAll = countsAll;
        }

        @Override
        public boolean countsAll() {
            return countsAll;
        }

        @Override
        public boolean isComplete() {
            return iterates.exploration.isComplete();
        }

        @Override
        public List<Price> budgets() {
            if (!iterates.exploration.nodes.containsKey(start.context())) return List.of();
            return Solved.prices(
                    iterates.fronts,
                    iterates.values.get(iterates.values.size() - 1).valueAt(bits(start)::get));
        }

        @Override
        public int since(Position position, Price budget) {
            if (!iterates.exploration.nodes.containsKey(position.context())) return NEVER;
            BitSet bits = bits(position);
            int low = 0;
            int high = iterates.values.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (Solved.suffices(
                        budget, iterates.fronts, iterates.values.get(middle).valueAt(bits::get))) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low < iterates.values.size() ? low : NEVER;
        }

        @Override
        public Optional<Position> earlierAfterSilence(Position position, Price budget) {
            BitSet others = new BitSet();
            others.set(0, 2 * system.manager.bits());
            others.andNot(system.layout.variables(Layout.now(Layout.P)));
            Diagram won = iterates.values
                    .get(since(position, budget) - 1)
                    .andExists(system.manager.cube(others, bits(position)::get), others)
                    .where(front -> Solved.suffices(budget, iterates.fronts, front))
                    .and(space.diagram(space.closure(position.p())));
            return won.isBottom()
                    ? Optional.empty()
                    : Optional.of(new Position(position.context(), space.any(won), position.q(), position.r()));
        }

        @Override
        public Price exploredWith(Position position, Price budget) {
            return requireNonNull(node(position).exploredWith);
        }

        @Override
        public int size() {
            return iterates.exploration.nodes.size();
        }

        private Exploration.Node node(Position position) {
            return requireNonNull(iterates.exploration.nodes.get(position.context()));
        }

        private BitSet bits(Position position) {
            BitSet bits = new BitSet();
            int number = node(position).number;
            for (int place = 0; place < Layout.CONTEXT_BITS; place++) {
                bits.set(Manager.current(Layout.contextBit(place)), (number >> place & 1) == 1);
            }
            int[] states = {position.p(), position.q(), position.r()};
            for (int register = Layout.P; register <= Layout.R; register++) {
                int slot = Layout.now(register);
                if (states[register] != Space.EMPTY) {
                    space.diagram(states[register]).example().stream().forEach(variable -> bits.set(variable + slot));
                }
            }
            return bits;
        }
    }
}
