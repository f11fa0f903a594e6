package org.emucalc.mucalc.extract;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.engine.diagram.Reachability;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Attractors;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** A game with finite bounds and a named objective, solved on the states that plays can reach. */
public final class SolvedGame {
    private static final long FIRST_STEPS = 100_000_000;

    private final EncodedGame game;
    private final Manager manager;
    private final Diagram value;

    private SolvedGame(Game source, Plan plan, Manager manager) {
        Objective objective = source.objective();
        PositiveForm formula = new PositiveForm(Attractors.formula(objective));
        this.manager = manager;
        game = new EncodedGame(source, formula, manager, plan);
        if (objective instanceof Objective.Safe) {
            value = evaluate(formula, game.algebra(), manager.top());
            return;
        }
        Diagram ceiling = objective instanceof Objective.Reach
                ? manager.top()
                : evaluate(new PositiveForm(new Objective.Safe(Term.TRUE).formula()), game.algebra(), manager.top());
        Diagram states = reachable(ceiling);
        value = evaluate(formula, game.algebraWithin(states), states.ite(ceiling, manager.bottom()));
    }

    /** Tries two plans in turn, with more and more steps, since either can be far slower than the other. */
    public static SolvedGame of(Game source, Limits limits) {
        Plan first = Plan.first(source);
        for (long steps = FIRST_STEPS; ; steps *= 4) {
            for (Plan plan : List.of(first, first.rival())) {
                Manager manager = new Manager(limits);
                Optional<SolvedGame> solved = manager.within(steps, () -> new SolvedGame(source, plan, manager));
                if (solved.isPresent()) return solved.get();
            }
        }
    }

    public EncodedGame game() {
        return game;
    }

    public Diagram value() {
        return value;
    }

    public Credit credit() {
        return game.credit(value);
    }

    /** The states in which a function is finite: if that is cheap to tell, just those that plays reach among them. */
    Diagram reachable(Diagram function) {
        Diagram finite = function.where(credit -> credit != Lattice.BOTTOM);
        return Reachability.ifWorthwhile(() -> Reachability.of(game, finite), finite);
    }

    private Diagram evaluate(PositiveForm formula, DiagramAlgebra algebra, Diagram ceiling) {
        return new Evaluator<>(
                        algebra,
                        formula,
                        Shortcuts.onPlays(formula.root(), ceiling, algebra.scopes()),
                        new Watch<>(manager.limits()))
                .value(formula.root());
    }
}
