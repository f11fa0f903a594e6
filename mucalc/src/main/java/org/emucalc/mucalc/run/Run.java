package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.extract.Chooser;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.MonitoredStrategy;
import org.emucalc.mucalc.extract.PolicyStrategy;
import org.emucalc.mucalc.extract.RankedPolicy;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A game made ready for an engine, with the work that has been done on it.
 *
 * @param <F> energy functions
 */
public abstract class Run<F> {
    private static final int BOUND_GROWTH = 4;

    /** The game that is evaluated. Its objective is never a temporal one. */
    final Game game;

    /** If that is the plain game of some monitors, its functions are read as those of their game. */
    final @Nullable MonitoredGame monitors;

    final ObjectiveEvaluation<F> evaluation = new ObjectiveEvaluation<>(this);
    Settings settings;
    Tally tally = new Tally();

    /** What the evaluation has proved so far of the value that it is after. */
    Supplier<Bounds<F>> known = () -> atMost(plain().algebra().top());

    /** The formula that was last evaluated. */
    @Nullable
    PositiveForm formula;

    private @Nullable PositiveForm usual;
    private @Nullable PositiveForm quick;

    Run(Game game, @Nullable MonitoredGame monitors, Settings settings) {
        this.game = game;
        this.monitors = monitors;
        this.settings = settings;
    }

    /** The board of the game that is evaluated. */
    abstract Board<F> plain();

    /** The board of the game that was asked about. */
    public Board<F> board() {
        return monitors == null ? plain() : new MonitoredBoard<>(monitors, plain(), this::counted);
    }

    /** The algebra of the game with other bounds, in which only some states need be told. */
    abstract EnergyAlgebra<F> algebra(F states, List<Bound> bounds);

    /** The algebra of a game of one energy with the same moves, each of which weighs that function of its weights here. */
    abstract EnergyAlgebra<F> algebraOf(Game other, ToLongFunction<long[]> weight);

    abstract Chooser<F> chooser(Rules rules);

    /** What a controller is made of, given the value under some bounds and levels to start with that suffice. */
    abstract Extraction extraction(F value, List<Bound> bounds, List<Long> credit);

    /** Adds the engine's own counts of its work. */
    abstract void count(Map<String, Long> counts);

    /** Lets later work on the board run under other limits. */
    public abstract void setLimits(Limits limits);

    /** The limits that were last set. */
    abstract Limits limits();

    /** The work since the last call that the engine has not told its limits of. */
    long uncounted() {
        return 0;
    }

    /** The states that can bear on what is asked, or more of them. No state needs less than under the ceiling. */
    F ofInterest(F ceiling) {
        return plain().algebra().top();
    }

    /** One function in some states, which are all or are {@link #ofInterest}, and another elsewhere. */
    F within(F states, F inside, F outside) {
        return inside;
    }

    /** A function in which the plain board counts only the states where the monitors have their initial values. */
    F counted(F function) {
        return function;
    }

    /**
     * The value of the game's objective, on another library's engine if one is given. It is exact in the states of
     * interest, or for the game's credit alone where that depends on it. Elsewhere it is only enough to win with.
     */
    F evaluate(@Nullable Backend backend) {
        return evaluation.value();
    }

    /** For a graph: where the owner of a vertex goes, if it wins there with no need of memory. */
    OptionalInt successor(F value, int vertex) {
        return OptionalInt.empty();
    }

    /** The objective's own formula. */
    final PositiveForm usual() {
        if (usual == null) usual = new PositiveForm(game.objective().formula());
        return usual;
    }

    /** One with the same value that is quicker to evaluate. */
    final PositiveForm quick() {
        if (quick == null) {
            quick = game.objective() instanceof Objective.Gr1 gr1
                    ? new PositiveForm(gr1.formulaWithAttractors())
                    : usual();
        }
        return quick;
    }

    /** The strategy of whoever wins, given the value of a named objective. */
    Strategy strategy(Game asked, F value, Limits limits) {
        if (monitors == null) return plainStrategy(asked, value, limits);
        boolean complete =
                plain().credit(value).isFinite() || monitors.constraints().isEmpty();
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

    private Strategy plainStrategy(Game asked, F value, Limits limits) {
        Credit credit = plain().credit(value);
        Ranked<F> ranked = asked.energies().size() > 1 && credit.isFinite()
                ? underSmallBounds(asked.objective(), value, credit.vectors().get(0))
                : new Ranked<>(game.bounds(), value);
        Rules rules = Rules.of(asked, limits);
        EnergyAlgebra<F> algebra = algebra(plain().algebra().top(), ranked.bounds);
        return new PolicyStrategy(
                new RankedPolicy<>(plain(), algebra, chooser(rules), asked.objective(), ranked.value, limits),
                rules,
                credit);
    }

    /** What the controller of a system is made of that starts with levels that suffice. */
    final Extraction extraction(F value, List<Long> credit) {
        Ranked<F> ranked =
                game.isUnbounded() || (game.isWeighted() && game.energies().size() > 1)
                        ? underSmallBounds(game.objective(), value, credit)
                        : new Ranked<>(game.bounds(), value);
        return extraction(ranked.value, ranked.bounds, credit);
    }

    /** Bounds, and the value under them, from whose iterates a strategy is read. */
    private record Ranked<F>(List<Bound> bounds, F value) {}

    /** A ranking takes every step of a climb, so it is made under small bounds that keep the credit. */
    private Ranked<F> underSmallBounds(Objective asked, F value, List<Long> credit) {
        PositiveForm form = asked.equals(game.objective()) ? quick() : new PositiveForm(asked.formula());
        Scopes scopes = plain().algebra().scopes();
        for (long most = Math.max(1, Collections.max(credit)); most <= Bound.MAX; most *= BOUND_GROWTH) {
            List<Bound> bounds = Bracketing.atMost(game.bounds(), most);
            if (bounds.equals(game.bounds())) break;
            F enough = scopes.call(() -> new Evaluator<>(
                            algebra(support(value), bounds),
                            form,
                            Shortcuts.onPlays(form.root(), value, scopes),
                            new Watch<>(limits()))
                    .value(form.root()));
            if (plain().credit(enough).within(credit).isPresent()) return new Ranked<>(bounds, enough);
        }
        return new Ranked<>(game.bounds(), value);
    }

    /** The states with a finite credit, or more of them. */
    F support(F function) {
        return plain().algebra().top();
    }

    Figures figures() {
        Map<String, Long> counts = Figures.of(tally);
        count(counts);
        long heaviest =
                plain().algebra().arithmetic().map(CreditArithmetic::heaviest).orElse(0L);
        if (formula == null || heaviest == 0 || formula.has(Subformula.Kind.ENV)) return new Figures(counts, null);
        BigInteger states = states();
        // The bound of Thm. 4.1 is (d + 1)((N² + N)m − 1)K.
        return new Figures(
                counts,
                states.pow(2)
                        .add(states)
                        .multiply(BigInteger.valueOf(formula.size()))
                        .subtract(BigInteger.ONE)
                        .multiply(BigInteger.valueOf(formula.alternationDepth() + 1L))
                        .multiply(BigInteger.valueOf(heaviest)));
    }

    /** The number of states, spare bit patterns included. */
    BigInteger states() {
        return BigInteger.ONE.shiftLeft(bits(game));
    }

    static int bits(Game game) {
        int bits = 0;
        for (Variable variable : game.variables()) bits += variable.type().width();
        return bits;
    }

    /** The value of any formula, on emu's own engine. Those of {@code given} need not be worked out again. */
    public F evaluate(PositiveForm other, Map<Formula, F> given, Settings own) {
        tally = new Tally();
        formula = other;
        return scoped(() -> {
            Evaluator<F> evaluator = evaluator(plain().algebra(), other, function -> function, own);
            evaluator.valuation.assume(other, given);
            known = () -> Bounds.of(other.root(), evaluator);
            return evaluator.value(other.root());
        });
    }

    /** Frees all that an evaluation has made but its value. After a limit it all stays, to tell what is {@link #known}. */
    F scoped(Supplier<F> work) {
        Scopes scopes = plain().algebra().scopes();
        Scope own = scopes.detached();
        F value = scopes.current().keep(own.call(work));
        known = () -> atMost(plain().algebra().top());
        own.close();
        return value;
    }

    /** Only that no state needs less than under a ceiling. */
    Bounds<F> atMost(F ceiling) {
        return new Bounds<>(plain().algebra().bottom(), ceiling);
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

    <G> Watch<G> watch(Function<G, F> shown, Settings own) {
        return new Watch<>(
                own.limits(),
                (fixpoint, depth, round, value) -> {
                    own.limits().spend(uncounted());
                    own.observer().iterate(fixpoint, depth, round, () -> board().histogram(shown.apply(value)));
                },
                tally);
    }
}
