package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.engine.diagram.Reachability;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.extract.DiagramChooser;
import org.emucalc.mucalc.extract.MonitoredStrategy;
import org.emucalc.mucalc.extract.OutputFunctions;
import org.emucalc.mucalc.extract.PolicyStrategy;
import org.emucalc.mucalc.extract.RankedPolicy;
import org.emucalc.mucalc.extract.Ranking;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** A game over variables, in diagrams. */
final class DiagramRun extends Run<Diagram> {
    private static final int BOUND_GROWTH = 4;

    private final Objective objective;
    private final PositiveForm usual;
    private final PositiveForm quick;
    private final Manager manager;
    private final EncodedGame game;
    private final Plan plan;
    private final int bits;
    private final @Nullable MonitoredBoard monitored;

    /** If the source is the plain game of some {@code monitors}, its functions are read as those of their game. */
    DiagramRun(Game source, @Nullable MonitoredGame monitors, Plan plan, Settings settings) {
        super(settings);
        this.plan = plan;
        objective = source.objective();
        usual = new PositiveForm(objective.formula());
        quick = objective instanceof Objective.Gr1 gr1 ? new PositiveForm(gr1.formulaWithAttractors()) : usual;
        manager = new Manager(settings.limits());
        manager.setThreads(settings.threads());
        game = new EncodedGame(source, usual, manager, plan);
        bits = manager.bits();
        monitored = monitors == null ? null : new MonitoredBoard(monitors, game);
    }

    @Override
    public Board<Diagram> board() {
        return monitored == null ? game : monitored;
    }

    @Override
    Diagram evaluate(@Nullable Backend backend) {
        formula = usual;
        if (backend != null) return DeepStack.call(() -> evaluateOn(backend));
        return Coarsening.evaluate(
                game,
                this::evaluateBelow,
                coarse -> evaluator(game.algebraOf(coarse), usual, function -> function, settings)
                        .value(usual.root()));
    }

    private Diagram evaluateBelow(Diagram given) {
        if (settings.plain()) return scoped(() -> iterate(usual, manager.top(), given));
        boolean endless =
                objective.isNamed() && !(objective instanceof Objective.Safe || objective instanceof Objective.Reach);
        // Whoever must play for ever must first of all keep going, which is cheap to find out.
        Diagram ceiling = endless && game.game().energies().size() == 1
                ? scoped(() -> iterate(new PositiveForm(new Objective.Safe(Term.TRUE).formula()), manager.top(), given))
                : given;
        known = () -> atMost(ceiling);
        if (!settings.allStates() && !game.credit(ceiling).isFinite()) return manager.bottom();
        return scoped(() -> iterate(quick, ofInterest(finite(ceiling)), ceiling));
    }

    /** Those of some states that can bear on what is asked, or more of them. */
    private Diagram ofInterest(Diagram states) {
        Diagram starts = !settings.allStates() ? game.starts() : monitored == null ? manager.top() : monitored.starts;
        // Going forwards needs the functions as relations, which is what substituting them all is meant to avoid.
        boolean isCircuit = plan.substitution() == Plan.Substitution.AT_ONCE && objective instanceof Objective.Safe;
        return starts.isTop() || isCircuit ? states : Reachability.ifWorthwhile(game, starts, states);
    }

    /** The value in some states, which a play can leave only for those that the ceiling shows to be lost. */
    private Diagram iterate(PositiveForm form, Diagram states, Diagram ceiling) {
        Evaluator<Diagram> evaluator = evaluator(game.algebraWithin(states), form, states.and(ceiling));
        Bracketing bracketing = settings.plain() || game.game().energies().size() == 1
                ? null
                : new Bracketing(game, form, evaluator, states, !settings.allStates());
        Supplier<Bounds<Diagram>> found =
                bracketing == null ? () -> Bounds.of(form.root(), evaluator) : bracketing::bounds;
        // What was found in some states says nothing of the others.
        known = () -> new Bounds<>(
                states.and(found.get().lower()), states.ite(found.get().upper(), ceiling));
        return (bracketing == null ? evaluator : bracketing.evaluator)
                .valueUnlessStopped(form.root())
                .orElseGet(() -> known.get().lower());
    }

    private Diagram evaluateOn(Backend backend) {
        try (Backend.Session session = backend.open(game, settings.limits())) {
            return session.export(
                    evaluator(session, usual, session::export, settings).value(usual.root()));
        }
    }

    @Override
    Strategy strategy(Game asked, Diagram value, Limits limits) {
        if (monitored == null) return plainStrategy(asked, value, limits);
        MonitoredGame monitors = monitored.monitors;
        boolean complete =
                game.credit(value).isFinite() || monitors.constraints().isEmpty();
        MonitoredGame named = (complete ? monitors : MonitoredGame.withAllMoves(asked, limits)).named();
        if (named.equals(monitors)) {
            return new MonitoredStrategy(named, plainStrategy(named.game(), value, limits), Rules.of(asked, limits));
        }
        // The plain game lacks moves that the environment must answer, or the memory of a strategy.
        Result again =
                Pipeline.solvePart(named.game(), named, false, settings.silent().with(limits, settings.threads()));
        if (again.limit() != null) throw again.limit();
        return again.parts().get(0).strategy(asked, limits);
    }

    private Strategy plainStrategy(Game asked, Diagram value, Limits limits) {
        Credit credit = game.credit(value);
        Ranked ranked = asked.energies().size() > 1 && credit.isFinite()
                ? underSmallBounds(asked.objective(), value, credit.vectors().get(0))
                : new Ranked(game.bounds(), value);
        return new PolicyStrategy(
                new RankedPolicy<>(
                        game,
                        game.algebra().withBounds(ranked.bounds),
                        new DiagramChooser(game),
                        asked.objective(),
                        ranked.value,
                        limits),
                Rules.of(asked, limits),
                credit);
    }

    /** The outputs of a system that starts with levels that suffice. */
    OutputFunctions outputFunctions(Diagram value, List<Long> credit) {
        Game source = game.game();
        Ranked ranked = source.isUnbounded()
                        || (source.isWeighted() && source.energies().size() > 1)
                ? underSmallBounds(objective, value, credit)
                : new Ranked(game.bounds(), value);
        Diagram states = Reachability.ifWorthwhile(game, game.starts(), finite(ranked.value));
        Ranking<Diagram> ranking = new Ranking<>(
                game.algebraWithin(states).withBounds(ranked.bounds),
                quick,
                states.and(ranked.value),
                Player.SYS,
                manager.limits());
        return new OutputFunctions(game, ranked.value, states, ranking, credit);
    }

    /** Bounds, and the value under them, from whose iterates a strategy is read. */
    private record Ranked(List<Bound> bounds, Diagram value) {}

    /** A ranking takes every step of a climb, so it is made under small bounds that keep the credit. */
    private Ranked underSmallBounds(Objective asked, Diagram value, List<Long> credit) {
        PositiveForm form = asked.equals(objective) ? quick : new PositiveForm(asked.formula());
        for (long most = Math.max(1, Collections.max(credit)); most <= Bound.MAX; most *= BOUND_GROWTH) {
            List<Bound> bounds = Bracketing.atMost(game.bounds(), most);
            if (bounds.equals(game.bounds())) break;
            Diagram enough = manager.scoped(() -> new Evaluator<>(
                            game.algebraWithin(finite(value)).withBounds(bounds),
                            form,
                            Shortcuts.onPlays(form.root(), value, manager.scopes()),
                            new Watch<>(manager.limits()))
                    .value(form.root()));
            if (game.credit(enough).within(credit).isPresent()) return new Ranked(bounds, enough);
        }
        return new Ranked(game.bounds(), value);
    }

    private static Diagram finite(Diagram function) {
        return function.where(credit -> credit != Lattice.BOTTOM);
    }

    @Override
    void count(Map<String, Long> counts) {
        Manager.Usage usage = manager.usage();
        counts.put("rivalPlans", plan.substitution() == Plan.Substitution.NEVER ? 1L : 0L);
        counts.put("bits", (long) bits);
        counts.put("steps", usage.steps());
        counts.put("peakNodes", (long) usage.peakNodes());
        counts.put("tableBytes", usage.bytes());
        counts.put("collections", (long) usage.collections());
        counts.put("reorderings", (long) usage.reorderings());
    }

    @Override
    Objective objective() {
        return objective;
    }

    @Override
    BigInteger states() {
        return BigInteger.ONE.shiftLeft(bits);
    }

    @Override
    public void setLimits(Limits limits) {
        manager.setLimits(limits);
    }
}
