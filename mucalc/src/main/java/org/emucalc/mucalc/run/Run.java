package org.emucalc.mucalc.run;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * A game made ready for an engine, with the work that has been done on it.
 *
 * @param <F> energy functions
 */
public abstract class Run<F> {
    final Settings settings;
    Tally tally = new Tally();

    /** What the evaluation has proved so far of the value that it is after. */
    Supplier<Bounds<F>> known = () -> atMost(board().algebra().top());

    /** The formula that was last evaluated. */
    @Nullable
    PositiveForm formula;

    private boolean hasTold;

    Run(Settings settings) {
        this.settings = settings;
    }

    public abstract Board<F> board();

    /**
     * The value of the game's objective, on another library's engine if one is given. Unless all states are of interest,
     * it is only enough to win with, and exact where the game's credit depends on it.
     */
    abstract F evaluate(@Nullable Backend backend);

    /** The strategy of whoever wins, given the value of a named objective. */
    abstract Strategy strategy(Game game, F value, Limits limits);

    /** For a graph: where the owner of a vertex goes, if it wins there with no need of memory. */
    OptionalInt successor(F value, int vertex) {
        return OptionalInt.empty();
    }

    /** Adds the engine's own counts of its work. */
    abstract void count(Map<String, Long> counts);

    Figures figures() {
        Map<String, Long> counts = Figures.of(tally);
        count(counts);
        long heaviest =
                board().algebra().arithmetic().map(CreditArithmetic::heaviest).orElse(0L);
        if (formula == null || heaviest == 0 || formula.has(Subformula.Kind.ENV)) return new Figures(counts, null);
        // The bound of Thm. 4.1 is (d + 1)((N² + N)m − 1)K.
        return new Figures(
                counts,
                states().pow(2)
                        .add(states())
                        .multiply(BigInteger.valueOf(formula.size()))
                        .subtract(BigInteger.ONE)
                        .multiply(BigInteger.valueOf(formula.alternationDepth() + 1L))
                        .multiply(BigInteger.valueOf(heaviest)));
    }

    /** The objective that is evaluated. It is never a temporal one. */
    abstract Objective objective();

    /** The number of states as the engine sees them. */
    abstract BigInteger states();

    /** Lets later work on the board run under other limits. */
    public void setLimits(Limits limits) {}

    /** The value of any formula, on emu's own engine. Those of {@code given} need not be worked out again. */
    public F evaluate(PositiveForm other, Map<Formula, F> given, Settings own) {
        tally = new Tally();
        formula = other;
        return scoped(() -> {
            Evaluator<F> evaluator = evaluator(board().algebra(), other, function -> function, own);
            evaluator.valuation.assume(other, given);
            known = () -> Bounds.of(other.root(), evaluator);
            return evaluator.value(other.root());
        });
    }

    /** Frees all that an evaluation has made but its value. After a limit it all stays, to tell what is {@link #known}. */
    F scoped(Supplier<F> evaluation) {
        Scopes scopes = board().algebra().scopes();
        Scope own = scopes.detached();
        F value = scopes.current().keep(own.call(evaluation));
        known = () -> atMost(board().algebra().top());
        own.close();
        return value;
    }

    /** Only that no state needs less than under a ceiling. */
    Bounds<F> atMost(F ceiling) {
        return new Bounds<>(board().algebra().bottom(), ceiling);
    }

    Limits untimed() {
        return Limits.none().withMemory(settings.limits().memory());
    }

    /** An evaluator of any formula, whose iterates are shown as functions of the board. */
    <G> Evaluator<G> evaluator(EnergyAlgebra<G> algebra, PositiveForm formula, Function<G, F> shown, Settings own) {
        return new Evaluator<>(
                algebra,
                formula,
                own.plain() ? Shortcuts.plain(algebra) : Shortcuts.all(algebra.scopes()),
                watch(shown, own));
    }

    /** An evaluator of the game's objective. If that is one on plays, no state needs less than under the ceiling. */
    Evaluator<F> evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, F ceiling) {
        List<Shortcut<F>> shortcuts = new ArrayList<>(
                settings.plain()
                        ? Shortcuts.plain(algebra)
                        : Shortcuts.of(objective(), formula.root(), ceiling, algebra.scopes()));
        boolean stops = !settings.allStates() && !settings.plain();
        if (stops || settings.listener() != null) {
            shortcuts.add(new EarlyTermination<>(formula.root(), board(), credit -> {
                if (stops) throw new Evaluator.Stop();
                if (!hasTold) requireNonNull(settings.listener()).accept(credit);
                hasTold = true;
            }));
        }
        return new Evaluator<>(algebra, formula, shortcuts, watch(function -> function, settings));
    }

    private <G> Watch<G> watch(Function<G, F> shown, Settings own) {
        return new Watch<>(
                own.limits(),
                (fixpoint, depth, round, value) ->
                        own.observer().iterate(fixpoint, depth, round, () -> board().histogram(shown.apply(value))),
                tally);
    }
}
