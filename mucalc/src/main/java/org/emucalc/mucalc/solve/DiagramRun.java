package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.Handle;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Reachability;
import org.emucalc.mucalc.engine.jdd.JddBackend;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.eval.shortcut.Attractors;
import org.emucalc.mucalc.eval.shortcut.CoreStates;
import org.emucalc.mucalc.extract.DiagramChooser;
import org.emucalc.mucalc.extract.Policy;
import org.emucalc.mucalc.extract.RankedPolicy;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.jspecify.annotations.Nullable;

/** A game over variables, in diagrams. */
final class DiagramRun implements Run<Diagram> {
    /** The other libraries recurse once for each variable, on the caller's stack. */
    private static final long STACK_BYTES = 512L << 20;

    private static final long SMALL_BOUND = 32;

    private final Settings settings;
    private final PositiveForm objective;
    private final Manager manager;
    private final EncodedGame game;
    private final int bits;
    private Supplier<Bounds<Diagram>> bounds;
    private Tally tally = new Tally();
    private @Nullable Diagram starts;

    DiagramRun(Game source, Settings settings) {
        this.settings = settings;
        objective = new PositiveForm(source.objective().formula());
        manager = new Manager(settings.limits());
        manager.setThreads(settings.threads().getAsInt());
        game = new EncodedGame(source, objective, manager);
        bits = manager.bits();
        bounds = () -> new Bounds<>(manager.bottom(), manager.top());
    }

    /** From now on the objective's value need be right only in the states that plays can reach from these. */
    void careFor(Diagram states) {
        starts = states;
    }

    /** Why an engine cannot solve a game, if it cannot. */
    static Optional<String> refusal(Engine engine, Game game) {
        if (engine == Engine.ADD) return Optional.empty();
        if (game.isUnbounded()) return Optional.of("it needs a finite bound");
        return backend(engine)
                .map(backend -> backend.refusal(game))
                .orElse(Optional.of("the module emu-native is missing"));
    }

    @Override
    public EncodedGame board() {
        return game;
    }

    @Override
    public Optional<String> refusal(Engine engine) {
        return refusal(engine, game.game());
    }

    @Override
    public Diagram evaluate(Engine engine) {
        if (engine != Engine.ADD) {
            return DeepStack.call(STACK_BYTES, () -> evaluateOn(backend(engine).orElseThrow()));
        }
        return Coarsening.evaluate(
                game,
                this::evaluateBelow,
                coarse -> settings.evaluator(game.algebraOf(coarse), objective, game, function -> function)
                        .value(objective.root()));
    }

    private Diagram evaluateBelow(Diagram ceiling) {
        PositiveForm formula = settings.plain()
                ? objective
                : new PositiveForm(Attractors.formula(game.game().objective()));
        Diagram from = starts;
        if (settings.plain()) return evaluateWithin(manager.top(), formula, ceiling);
        if (from != null) {
            return evaluateWithin(
                    Reachability.ifWorthwhile(() -> Reachability.of(game, from, manager.top()), manager.top()),
                    formula,
                    ceiling);
        }
        Diagram core = game.game().energies().size() > 1 ? null : game.core().orElse(null);
        if (core == null) return evaluateWithin(manager.top(), formula, ceiling);
        // Outside the core an iterate says nothing, so neither does the credit that it gives.
        Settings unheard = new Settings(settings.limits(), settings.observer(), null, false, settings.threads());
        Evaluator<Diagram> evaluator =
                start(unheard.evaluator(game.algebraWithin(core), formula, game, ceiling, new Tally()), formula, core);
        evaluator.value(formula.root());
        return new CoreStates<>(
                        evaluator.valuation, settings.evaluator(game.algebra(), formula, game, function -> function))
                .value(formula.root());
    }

    /** The value in a set of states that no move leaves. */
    private Diagram evaluateWithin(Diagram states, PositiveForm formula, Diagram ceiling) {
        DiagramAlgebra algebra = states.isTop() ? game.algebra() : game.algebraWithin(states);
        Evaluator<Diagram> evaluator = start(
                settings.evaluator(algebra, formula, game, states.ite(ceiling, manager.bottom()), new Tally()),
                formula,
                states);
        if (settings.plain() || game.game().energies().size() == 1) return evaluator.value(formula.root());
        Squeeze squeeze = new Squeeze(game, formula, evaluator, states, false);
        bounds = () -> within(states, squeeze.bounds());
        return squeeze.value();
    }

    /** What was found within some states says nothing of the others. */
    private Bounds<Diagram> within(Diagram states, Bounds<Diagram> found) {
        return new Bounds<>(states.ite(found.lower(), manager.bottom()), states.ite(found.upper(), manager.top()));
    }

    @Override
    public Diagram evaluate(Formula formula, Map<Formula, Diagram> known, Settings own) {
        PositiveForm form = new PositiveForm(formula);
        Evaluator<Diagram> evaluator =
                start(own.evaluator(game.algebra(), form, game, function -> function), form, manager.top());
        evaluator.valuation.assume(form, known);
        return evaluator.value(form.root());
    }

    @Override
    public Policy policy(Rules rules, Diagram value, Limits limits) {
        // A ranking takes every step of a climb, so it is made under small bounds that keep the credit.
        List<Bound> own =
                game.game().energies().stream().map(Game.Energy::bound).toList();
        Credit credit = game.credit(value);
        for (long most = SMALL_BOUND; own.size() > 1 && credit.isFinite() && most <= Bound.MAX; most *= 4) {
            long limit = most;
            List<Bound> smaller = own.stream()
                    .map(bound -> Bound.of(Math.min(bound.value(), limit)))
                    .toList();
            if (smaller.equals(own)) break;
            DiagramRun run = new DiagramRun(
                    rules.game().withBounds(smaller),
                    new Settings(limits, iterate -> {}, null, false, settings.threads()));
            Diagram enough = run.evaluate(Engine.ADD);
            if (run.game.credit(enough).equals(credit)) return run.ranked(rules, enough, limits);
        }
        return ranked(rules, value, limits);
    }

    private Policy ranked(Rules rules, Diagram value, Limits limits) {
        return new RankedPolicy<>(game, new DiagramChooser(game), rules.game().objective(), value, limits);
    }

    @Override
    public Bounds<Diagram> bounds() {
        return bounds.get();
    }

    @Override
    public Statistics statistics() {
        Statistics statistics = new Statistics(tally).with(manager).with("bits", bits);
        return game.arena().energies() instanceof Levels levels
                ? statistics.withSufficientBound(BigInteger.ONE.shiftLeft(bits), objective, levels.heaviest())
                : statistics;
    }

    @Override
    public void setLimits(Limits limits) {
        manager.setLimits(limits);
    }

    private Evaluator<Diagram> start(Evaluator<Diagram> evaluator, PositiveForm formula, Diagram core) {
        tally = evaluator.watch.tally;
        bounds = () -> within(core, Bounds.of(formula.root(), evaluator));
        return evaluator;
    }

    private Diagram evaluateOn(Backend backend) {
        try (Backend.Session session = backend.open(game, settings.limits())) {
            Evaluator<Handle> evaluator = settings.evaluator(session, objective, game, session::export);
            tally = evaluator.watch.tally;
            return session.export(evaluator.value(objective.root()));
        }
    }

    private static Optional<Backend> backend(Engine engine) {
        return engine == Engine.JDD
                ? Optional.of(new JddBackend())
                : ServiceLoader.load(Backend.class).findFirst();
    }
}
