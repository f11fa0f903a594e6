package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.add.Arena;
import org.emucalc.mucalc.add.DiagramAlgebra;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;

/** Solves a spectroscopy game as {@code mu X. <sys> X}, with the evaluator that solves every other game. */
public final class SymbolicEngine implements Engine {
    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Hops hops;

    /** A pair game answers for all pairs, so the other direction of a comparison needs no game of its own. */
    private final Map<Price, Iterates> pairGames = new HashMap<>();

    private record Iterates(Exploration exploration, Fronts fronts, int ceiling, List<Diagram> values) {}

    public SymbolicEngine(DiagramSystem system) {
        this.system = system;
        space = new DiagramSpace(system);
        hops = new Hops(system, space);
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
    public boolean isBoundedByAllowance() {
        return false;
    }

    @Override
    public Solved solve(Task task, Limits limits) {
        return system.under(limits, () -> new Result(iterates(task, limits), task.start()));
    }

    @Override
    public boolean proves(Notion notion, int p, int q, Limits limits) {
        return notion.spectrum() == Spectrum.STRONG
                && system.under(
                        limits,
                        () -> new BackwardSimulation(
                                        system, space.diagram(p), space.diagram(q), () -> simulation(p, q, limits))
                                .proves(notion));
    }

    /** The pairs in which q simulates p. */
    private Diagram simulation(int p, int q, Limits limits) {
        Rules rules = Rules.onPairs(Spectrum.POLY);
        Price budget = Price.of(Price.INFINITE, 0, 0);
        Iterates iterates = iterates(new Task(rules, rules.start(space, p, q), budget, 2, UNLIMITED, true), limits);
        Diagram lost = iterates.values
                .get(iterates.values.size() - 1)
                .where(front -> !Solved.suffices(budget, iterates.fronts, front));
        BitSet context = new BitSet();
        context.set(0, 2 * Layout.CONTEXT_BITS);
        return lost.andExists(system.manager.cube(context, variable -> false), context)
                .and(system.pairs());
    }

    private Iterates iterates(Task task, Limits limits) {
        Iterates iterates = task.rules().isOnPairs() ? pairGames.get(task.budget()) : null;
        if (iterates == null || iterates.ceiling != task.ceiling()) iterates = iterate(task, limits);
        if (task.rules().isOnPairs()) pairGames.put(task.budget(), iterates);
        return iterates;
    }

    private Iterates iterate(Task task, Limits limits) {
        Exploration exploration = new Exploration(task, system, space, hops);
        Fronts fronts = task.fronts();
        Arena arena = new GameCompiler(exploration, hops, system.layout, fronts).arena();
        DiagramAlgebra algebra = new DiagramAlgebra(arena, truth -> system.manager.top());
        Evaluator<Diagram> evaluator =
                new Evaluator<>(algebra, new PositiveForm(Formula.mu("X", Formula.sys(Formula.variable("X")))), limits);
        List<Diagram> values = new ArrayList<>();
        evaluator.observe((least, variable, depth, round, value) -> values.add(value));
        evaluator.evaluate();
        return new Iterates(exploration, fronts, task.ceiling(), values);
    }

    /** A budget wins since the first iterate that says so. */
    private final class Result implements Solved {
        private final Iterates iterates;
        private final Position start;

        Result(Iterates iterates, Position start) {
            this.iterates = iterates;
            this.start = start;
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
