package org.emucalc.mucalc.run;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.engine.diagram.Reachability;
import org.emucalc.mucalc.extract.Chooser;
import org.emucalc.mucalc.extract.DiagramChooser;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.OutputFunctions;
import org.emucalc.mucalc.extract.Ranking;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.jspecify.annotations.Nullable;

/** A game over variables, in diagrams. */
final class DiagramRun extends Run<Diagram> {
    private final Manager manager;
    private final EncodedGame encoded;
    private final Plan plan;

    /** Where the monitors have their initial values. */
    private final Diagram atStart;

    DiagramRun(Game game, @Nullable MonitoredGame monitors, Plan plan, Settings settings) {
        super(game, monitors, settings);
        this.plan = plan;
        manager = new Manager(settings.limits());
        manager.setThreads(settings.threads());
        encoded = new EncodedGame(game, usual(), manager, plan);
        atStart = monitors == null ? manager.top() : encoded.encoding().bool(monitors.atStart());
    }

    @Override
    EncodedGame plain() {
        return encoded;
    }

    @Override
    DiagramAlgebra algebra(Diagram states, List<Bound> bounds) {
        DiagramAlgebra algebra = encoded.algebraWithin(states);
        return bounds.equals(game.bounds()) ? algebra : algebra.withBounds(bounds);
    }

    @Override
    DiagramAlgebra algebraOf(Game other, ToLongFunction<long[]> weight) {
        return encoded.algebraOf(other);
    }

    @Override
    Diagram evaluate(@Nullable Backend backend) {
        return backend == null ? super.evaluate(null) : DeepStack.call(() -> evaluateOn(backend));
    }

    private Diagram evaluateOn(Backend backend) {
        formula = usual();
        try (Backend.Session session = backend.open(encoded, settings.limits())) {
            return session.export(
                    evaluator(session, usual(), session::export, settings).value(usual().root()));
        }
    }

    /** The kernel counts an operation on two fronts as one step, however long they are. */
    @Override
    long uncounted() {
        return encoded.arena().energies() instanceof Fronts fronts ? fronts.takeWork() : 0;
    }

    @Override
    Diagram ofInterest(Diagram ceiling) {
        Diagram starts = settings.interest() == Settings.Interest.ALL_STATES ? atStart : encoded.starts();
        // Going forwards needs the functions as relations, which is what substituting them all is meant to avoid.
        boolean isCircuit =
                plan.substitution() == Plan.Substitution.AT_ONCE && game.objective() instanceof Objective.Safe;
        // The plays of a counter-strategy go on where the system has lost, and may come back from there.
        Diagram states = settings.interest() == Settings.Interest.PLAYS ? manager.top() : support(ceiling);
        return starts.isTop() || isCircuit ? states : Reachability.ifWorthwhile(encoded, starts, states);
    }

    @Override
    Diagram within(Diagram states, Diagram inside, Diagram outside) {
        return states.ite(inside, outside);
    }

    @Override
    Diagram support(Diagram function) {
        return function.where(credit -> credit != Lattice.BOTTOM);
    }

    @Override
    Diagram counted(Diagram function) {
        return atStart.ite(function, manager.leaf(Operator.EXCUSED));
    }

    @Override
    Chooser<Diagram> chooser(Rules rules) {
        return new DiagramChooser(encoded);
    }

    @Override
    Extraction extraction(Diagram value, List<Bound> bounds, List<Long> credit) {
        Diagram states = Reachability.ifWorthwhile(encoded, encoded.starts(), support(value));
        Ranking<Diagram> ranking =
                new Ranking<>(algebra(states, bounds), quick(), states.and(value), Player.SYS, limits());
        return new OutputFunctions(encoded, value, states, ranking, credit);
    }

    @Override
    void count(Map<String, Long> counts) {
        counts.put("rivalPlans", plan.substitution() == Plan.Substitution.NEVER ? 1L : 0L);
        count(game, manager.usage(), counts);
    }

    static void count(Game game, Manager.Usage usage, Map<String, Long> counts) {
        counts.put("bits", (long) bits(game));
        counts.put("steps", usage.steps());
        counts.put("peakNodes", (long) usage.peakNodes());
        counts.put("tableBytes", usage.bytes());
        counts.put("collections", (long) usage.collections());
        counts.put("reorderings", (long) usage.reorderings());
    }

    @Override
    public void setLimits(Limits limits) {
        manager.setLimits(limits);
    }

    @Override
    Limits limits() {
        return manager.limits();
    }
}
