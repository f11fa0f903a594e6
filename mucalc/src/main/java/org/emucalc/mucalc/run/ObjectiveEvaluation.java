package org.emucalc.mucalc.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.FrontArithmetic;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.shortcut.EarlyTermination;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the objective of a {@link Run}, with all the shortcuts that hold for objectives, on any engine of emu's own.
 *
 * @param <F> energy functions
 */
final class ObjectiveEvaluation<F> {
    /** Where a credit overflows, weights are divided by this. */
    private static final long COARSENING = 1L << 24;

    /** The value under some bounds. No state needs less under smaller ones. */
    private record Earlier<F>(List<Bound> bounds, F value) {}

    private final Run<F> run;
    private final Deque<Earlier<F>> earlier = new ArrayDeque<>();
    private @Nullable Scope scope;
    private boolean wasStopped;

    ObjectiveEvaluation(Run<F> run) {
        this.run = run;
    }

    /**
     * The value under the game's own bounds. With none, the weights may be so heavy that a credit overflows before its
     * climb can be jumped over. With lighter weights, rounded in the system's favour, there is room to jump, and what is
     * lost then is lost.
     */
    F value() {
        EnergyAlgebra<F> algebra = run.plain().algebra();
        try {
            return value(run.game.bounds(), algebra.top());
        } catch (ArithmeticException overflow) {
            CreditArithmetic<F> numbers =
                    algebra.arithmetic().filter(one -> !one.bound().isFinite()).orElseThrow(() -> overflow);
            EnergyAlgebra<F> coarse = run.algebraOf(
                    run.game.withWeightsDividedBy(COARSENING), weights -> -Math.floorDiv(-weights[0], COARSENING));
            F won = numbers.support(run.evaluator(coarse, run.usual(), function -> function, run.settings)
                    .value(run.usual().root()));
            if (won.equals(algebra.bottom())) return won;
            if (won.equals(algebra.top())) throw overflow;
            return value(run.game.bounds(), won);
        }
    }

    /** The value under bounds at most the game's own. It starts from that under the last larger ones that were won. */
    F valueUnder(List<Bound> bounds) {
        while (!earlier.isEmpty() && !isAtMost(bounds, earlier.element().bounds)) {
            scope().drop(earlier.pop().value);
        }
        EnergyAlgebra<F> algebra = run.algebra(run.plain().algebra().top(), bounds);
        return value(bounds, earlier.isEmpty() ? algebra.top() : fitted(earlier.element().value, algebra));
    }

    private F value(List<Bound> bounds, F given) {
        run.formula = run.usual();
        wasStopped = false;
        F value = run.settings.plain()
                ? run.scoped(
                        () -> iterate(run.usual(), bounds, run.plain().algebra().top(), given))
                : quickly(bounds, given);
        if (!wasStopped && run.game.objective().isNamed()) {
            earlier.push(new Earlier<>(bounds, scope().keep(value)));
        }
        return value;
    }

    private F quickly(List<Bound> bounds, F given) {
        Objective objective = run.game.objective();
        EnergyAlgebra<F> algebra = run.plain().algebra();
        boolean endless =
                objective.isNamed() && !(objective instanceof Objective.Safe || objective instanceof Objective.Reach);
        // Whoever must play for ever must first of all keep going, which is cheap to find out.
        F ceiling = endless && bounds.size() == 1
                ? run.scoped(() -> iterate(
                        new PositiveForm(new Objective.Safe(Term.TRUE).formula()), bounds, algebra.top(), given))
                : given;
        run.known = () -> run.atMost(ceiling);
        if (isForGameAlone() && !run.plain().credit(ceiling).isFinite()) {
            wasStopped = true;
            return algebra.bottom();
        }
        return run.scoped(() -> iterate(run.quick(), bounds, run.ofInterest(ceiling), ceiling));
    }

    /** The value in some states, which a play can leave only for those that the ceiling shows to be lost. */
    private F iterate(PositiveForm form, List<Bound> bounds, F states, F ceiling) {
        EnergyAlgebra<F> algebra = run.algebra(states, bounds);
        Evaluator<F> evaluator = evaluator(algebra, form, run.within(states, ceiling, algebra.bottom()));
        Bracketing<F> bracketing = run.settings.plain() || bounds.size() == 1
                ? null
                : new Bracketing<>(run, form, evaluator, states, isForGameAlone());
        Supplier<Bounds<F>> found = bracketing == null ? () -> Bounds.of(form.root(), evaluator) : bracketing::bounds;
        // What was found in some states says nothing of the others.
        run.known = () -> new Bounds<>(
                run.within(states, found.get().lower(), algebra.bottom()),
                run.within(states, found.get().upper(), ceiling));
        Optional<F> value = (bracketing == null ? evaluator : bracketing.evaluator).valueUnlessStopped(form.root());
        wasStopped = value.isEmpty();
        return value.isPresent() ? value.get() : run.known.get().lower();
    }

    /** An evaluator of the game's objective. If that is one on plays, no state needs less than under the ceiling. */
    Evaluator<F> evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, F ceiling) {
        Settings settings = run.settings;
        List<Shortcut<F>> shortcuts = new ArrayList<>(
                settings.plain()
                        ? Shortcuts.plain(algebra)
                        : Shortcuts.of(run.game.objective(), formula.root(), ceiling, algebra.scopes()));
        boolean stops = isForGameAlone() && !settings.plain();
        if (stops || settings.listener() != null) {
            shortcuts.add(new EarlyTermination<>(formula.root(), run.board(), credit -> {
                if (stops) throw new Evaluator.Stop();
                requireNonNull(settings.listener()).accept(credit);
            }));
        }
        return new Evaluator<>(algebra, formula, shortcuts, run.watch(function -> function, settings));
    }

    /** Holds the earlier values. */
    private Scope scope() {
        if (scope == null) scope = run.plain().algebra().scopes().detached();
        return scope;
    }

    private boolean isForGameAlone() {
        return run.settings.interest() == Settings.Interest.GAME;
    }

    /** Without the credits that exceed the bounds of an algebra. */
    private F fitted(F function, EnergyAlgebra<F> algebra) {
        FrontArithmetic<F> vectors = algebra.frontArithmetic().orElse(null);
        if (vectors != null) {
            return vectors.combine(
                    function, function, (front, same) -> vectors.fronts().fit(front));
        }
        return algebra.arithmetic()
                .map(numbers -> numbers.map(function, new Levels(numbers.bound(), numbers.heaviest())::fit))
                .orElse(function);
    }

    private static boolean isAtMost(List<Bound> some, List<Bound> others) {
        return IntStream.range(0, some.size())
                .allMatch(k -> some.get(k).value() <= others.get(k).value());
    }
}
