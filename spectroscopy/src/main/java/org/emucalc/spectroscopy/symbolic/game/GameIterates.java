package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.R;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.engine.diagram.LocatedAlgebra;
import org.emucalc.mucalc.engine.diagram.LocatedAlgebra.Pace;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.symbolic.game.Exploration.Node;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;

/** The evaluator's iterates for a compiled game. A budget wins since the first that says so. */
final class GameIterates implements Solved {
    /** Holds all its diagrams. */
    final Scope scope;

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final GameEngine.Task task;
    private final Exploration exploration;
    private final GameCompiler compiler;
    private final Fronts fronts;

    private final List<List<Diagram>> values = new ArrayList<>();
    private final LocatedAlgebra algebra;
    private Pace pace;

    /** Where and when a win was found. */
    private record Win(Node node, int round, int since) {}

    GameIterates(
            DiagramSystem system,
            DiagramSpace space,
            GameEngine.Task task,
            Exploration exploration,
            FrontPreimages preimages) {
        this.system = system;
        this.space = space;
        this.task = task;
        this.exploration = exploration;
        fronts = preimages.fronts;
        compiler = new GameCompiler(exploration, preimages, task);
        scope = system.manager.scopes().current();
        // Such a game is likely to be a proof, which needs no iterate but the last.
        boolean mayProve = task.verdictOnly() && task.rules().isOnPairs() && exploration.isComplete();
        pace = mayProve ? Pace.SWEEPS : Pace.ROUNDS;
        algebra = new LocatedAlgebra(system.manager, compiler.locations(), preimages.join, preimages.meet, pace);
        values.add(scope.keep(algebra.bottom()));
    }

    /**
     * Solves {@code mu X. <sys> X}. Iterates only grow, so with {@code untilWon} it stops once the start is won. After a
     * limit, another call goes on from the last iterate.
     */
    GameIterates evaluate(boolean untilWon, Limits limits) {
        PositiveForm formula = new PositiveForm(Formula.mu("X", Formula.sys(Formula.variable("X"))));
        Watch<List<Diagram>> watch = new Watch<>(limits, (fixpoint, depth, round, value) -> {
            if (round == 0) return;
            if (pace == Pace.SWEEPS) forgetValues();
            values.add(scope.keep(value));
            if (untilWon && isWon()) throw new Evaluator.Stop();
        });
        List<Diagram> first = values.get(values.size() - 1);
        Shortcut<List<Diagram>> resume = (iteration, fixpoint, evaluator) -> new Iteration<>(first, iteration.next());
        new Evaluator<>(algebra, formula, List.of(resume), watch).valueUnlessStopped(formula.root());
        return this;
    }

    /** As {@link #evaluate}, but a win comes with the iterates that its formula needs. */
    GameIterates solve(Limits limits) {
        system.manager.scopes().run(() -> evaluate(task.verdictOnly(), limits));
        if (pace == Pace.ROUNDS || !isWon()) return this;
        pace = Pace.ROUNDS;
        algebra.restart(pace);
        system.manager.scopes().run(this::forgetValues);
        values.add(scope.keep(algebra.bottom()));
        return evaluate(true, limits);
    }

    /** Whether the task's start is among the positions at all. */
    boolean hasStart() {
        return size() > 0 && exploration.nodes().get(0).explored.valueAt(bits(task.start())::get) == Lattice.TOP;
    }

    boolean isWon() {
        return budgets().stream().anyMatch(least -> least.isWithin(task.budget()));
    }

    /** The positions of the start's context that the task's budget does not win. */
    Diagram defended() {
        Node start = exploration.nodes().get(0);
        return start.explored.and(values.get(values.size() - 1)
                .get(GameCompiler.entry(start))
                .where(front -> !Solved.suffices(task.budget(), fronts, front)));
    }

    @Override
    public boolean countsAll() {
        return !task.verdictOnly();
    }

    @Override
    public boolean isComplete() {
        return exploration.isComplete();
    }

    @Override
    public List<Price> budgets() {
        if (size() == 0) return List.of();
        Diagram start = values.get(values.size() - 1)
                .get(GameCompiler.entry(exploration.nodes().get(0)));
        return Solved.prices(fronts, start.valueAt(bits(task.start())::get));
    }

    @Override
    public int since(GamePosition position, Price budget) {
        return win(position, budget).map(Win::since).orElse(NEVER);
    }

    @Override
    public Optional<GamePosition> earlierAfterSilence(GamePosition position, Price budget) {
        Win win = win(position, budget).orElseThrow();
        BitSet others = system.registers.variables(now(Q), now(R));
        int earlier = space.number(() -> values.get(win.round)
                .get(GameCompiler.settled(win.node))
                .andExists(system.manager.cube(others, bits(position)::get), others)
                .where(front -> Solved.suffices(budget, fronts, front))
                .and(space.diagram(space.closure(position.p())))
                .andNot(space.diagram(position.p())));
        return earlier == Space.EMPTY
                ? Optional.empty()
                : Optional.of(new GamePosition(position.context(), space.any(earlier), position.q(), position.r()));
    }

    @Override
    public Price exploredWith(GamePosition position, Price budget) {
        return win(position, budget).orElseThrow().node.exploredWith;
    }

    @Override
    public int size() {
        return exploration.nodes().size();
    }

    private Optional<Win> win(GamePosition position, Price budget) {
        if (pace == Pace.SWEEPS) throw new IllegalStateException("sweeps do not say when a position was won");
        BitSet bits = bits(position);
        List<Win> wins = new ArrayList<>();
        for (Node node : exploration.nodes(position.context())) {
            if (!compiler.least(node).isWithin(budget)) continue;
            // The attacker may stay where it is, but the defender need not.
            int last = position.context().kind().isDefender() ? GameCompiler.entry(node) : GameCompiler.settled(node);
            for (int location = GameCompiler.entry(node); location <= last; location++) {
                int round = firstRound(location, bits, budget);
                if (round == values.size()) continue;
                wins.add(new Win(node, round, Math.toIntExact(2L * size() * round + algebra.place(location))));
            }
        }
        return wins.stream().min(Comparator.comparingInt(Win::since));
    }

    private void forgetValues() {
        scope.drop(values);
        values.clear();
    }

    private int firstRound(int location, BitSet bits, Price budget) {
        int low = 0;
        int high = values.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Solved.suffices(budget, fronts, values.get(middle).get(location).valueAt(bits::get))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private BitSet bits(GamePosition position) {
        Kind kind = position.context().kind();
        int[] states = {position.p(), kind.hasQ() ? position.q() : Space.EMPTY, kind.hasR() ? position.r() : Space.EMPTY
        };
        BitSet bits = new BitSet();
        for (int register = P; register <= R; register++) {
            int slot = now(register);
            if (states[register] != Space.EMPTY) {
                space.diagram(states[register]).example().stream().forEach(variable -> bits.set(variable + slot));
            }
        }
        return bits;
    }
}
