package org.emucalc.mucalc.solve;

import java.util.function.Supplier;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.engine.diagram.Reachability;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.eval.shortcut.Attractors;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.simplify.CutPoints;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** Finds a game's credit under one plan, with no regard for the states that cannot bear on it. */
final class InitialRun {
    /** Ends an evaluation whose outcome is known. */
    private static final class Certain extends RuntimeException {
        final Credit credit;

        Certain(Credit credit) {
            super(null, null, false, false);
            this.credit = credit;
        }
    }

    private final Settings settings;
    private final Objective objective;
    private final PositiveForm formula;
    private final Manager manager;
    private final EncodedGame game;
    private final Plan plan;
    private final Tally tally = new Tally();
    private Supplier<Bounds<Diagram>> known;

    private InitialRun(Game source, Plan plan, Settings settings) {
        this.settings = new Settings(
                settings.limits(),
                settings.observer(),
                credit -> {
                    throw new Certain(credit);
                },
                false,
                settings.threads());
        this.plan = plan;
        objective = source.objective();
        formula = new PositiveForm(Attractors.formula(objective));
        manager = new Manager(settings.limits());
        manager.setThreads(settings.threads().getAsInt());
        game = new EncodedGame(source, formula, manager, plan);
        known = () -> new Bounds<>(manager.bottom(), manager.top());
    }

    /** Throws {@link ArithmeticException} if a credit overflows. */
    static Verdict verdict(Game game, Plan plan, Settings settings) {
        InitialRun run = null;
        try {
            run = new InitialRun(
                    plan.substitution() == Plan.Substitution.LATE ? CutPoints.named(game) : game, plan, settings);
            Credit credit = run.credit();
            return Verdict.decided(credit, Caveats.of(run.game, credit), run.statistics());
        } catch (LimitException | OutOfMemoryError e) {
            LimitException limit = e instanceof LimitException met ? met : LimitException.outOfMemory();
            return run == null
                    ? Verdict.undecided(game, limit)
                    : Verdict.undecided(limit, run.proved(), run.statistics());
        }
    }

    private Credit credit() {
        try {
            Diagram ceiling = manager.top();
            if (game.game().energies().size() == 1
                    && objective.isNamed()
                    && !(objective instanceof Objective.Safe || objective instanceof Objective.Reach)) {
                // Whoever must play for ever must first of all keep going, which is cheap to find out.
                ceiling = value(
                        new PositiveForm(new Objective.Safe(Term.TRUE).formula()), game.algebra(), ceiling, ceiling);
            }
            Diagram states = reachable(ceiling.where(credit -> credit != Lattice.BOTTOM));
            DiagramAlgebra algebra = states.isTop() ? game.algebra() : game.algebraWithin(states);
            return game.credit(value(formula, algebra, states, states.ite(ceiling, manager.bottom())));
        } catch (Certain certain) {
            return certain.credit;
        }
    }

    /** Going forwards needs the functions as relations, which is what substituting them all is meant to avoid. */
    private Diagram reachable(Diagram within) {
        if (plan.substitution() == Plan.Substitution.AT_ONCE && objective instanceof Objective.Safe) return within;
        return Reachability.ifWorthwhile(() -> Reachability.of(game, within), within);
    }

    private Diagram value(PositiveForm form, DiagramAlgebra algebra, Diagram states, Diagram ceiling) {
        Evaluator<Diagram> evaluator = settings.evaluator(algebra, form, game, ceiling, tally);
        if (game.game().energies().size() > 1) {
            Squeeze squeeze = new Squeeze(game, form, evaluator, states, true);
            known = squeeze::bounds;
            return squeeze.value();
        }
        known = () -> Bounds.of(form.root(), evaluator);
        return evaluator.value(form.root());
    }

    private Statistics statistics() {
        return new Statistics(tally).with(manager);
    }

    private CreditRange proved() {
        manager.setLimits(Limits.none().withMemory(settings.limits().memory()).withTimeout(Solver.GRACE));
        try {
            return CreditRange.of(game, known.get());
        } catch (LimitException | OutOfMemoryError e) {
            return CreditRange.any(game.game());
        }
    }
}
