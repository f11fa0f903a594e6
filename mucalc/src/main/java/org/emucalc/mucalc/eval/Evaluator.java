package org.emucalc.mucalc.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.Subformula.Kind;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Def. 3.3. A subformula is evaluated again only when one of its free variables has changed, so a closed one is
 * evaluated once.
 *
 * @param <F> energy functions
 */
public final class Evaluator<F> {
    /** Sees each iterate of each fixpoint; {@code depth} counts the fixpoints being iterated around it. */
    @FunctionalInterface
    public interface Observer<F> {
        void iterate(boolean least, String variable, int depth, long round, F value);
    }

    /** What is known of the formula's value: {@code lower} ⪯ value ⪯ {@code upper}. */
    public record Bounds<F>(F lower, F upper) {}

    /** With no bound, plain iteration need not end, so it too may jump after this many rounds. */
    private static final int PLAIN_ROUNDS = 256;

    private static final int CHEAP_ROUNDS = 4;

    private final EnergyAlgebra<F> algebra;
    private final PositiveForm formula;
    private final Limits limits;
    private final List<F> valuation;
    private final List<@Nullable Evaluation<F>> latest;
    private final WarmStarts<F> warmStarts;
    private final Tally tally;

    /** In a trial: the evaluations from which it set out. A modality stays ∞ where it was then. */
    private final List<@Nullable Evaluation<F>> outset;

    private final Map<Subformula, F> supports = new HashMap<>();
    private Observer<F> observer = (least, variable, depth, round, value) -> {};

    private boolean plain;
    private int depth;

    public Evaluator(EnergyAlgebra<F> algebra, PositiveForm formula, Limits limits) {
        this.algebra = algebra;
        this.formula = formula;
        this.limits = limits;
        valuation = new ArrayList<>(Collections.nCopies(formula.variables(), algebra.top()));
        latest = new ArrayList<>(Collections.nCopies(formula.size(), null));
        warmStarts = new WarmStarts<>(algebra);
        tally = new Tally();
        outset = List.of();
    }

    private Evaluator(Evaluator<F> outer, EnergyAlgebra<F> unbounded) {
        algebra = unbounded;
        formula = outer.formula;
        limits = outer.limits;
        valuation = new ArrayList<>(outer.valuation);
        latest = new ArrayList<>(outer.latest);
        warmStarts = outer.warmStarts.branch();
        tally = outer.tally;
        outset = new ArrayList<>(latest);
    }

    public void observe(Observer<F> listener) {
        observer = listener;
    }

    /** Whether to compute exactly the iterates of Def. 3.3, with no shortcut. */
    public void setPlain(boolean on) {
        plain = on;
    }

    /** Takes the value of a closed formula as given, wherever that very object occurs without a negation. */
    public void assume(Formula closed, F value) {
        formula.find(closed).ifPresent(psi -> latest.set(psi.id, new Evaluation<>(List.of(), value)));
    }

    public F evaluate() {
        return value(formula.root());
    }

    /** After an evaluation was cut short: the outermost fixpoint's last iterate bounds it from one side. */
    public Bounds<F> bounds() {
        Subformula root = formula.root();
        boolean begun = root.isFixpoint() && tally.rounds > 0;
        return new Bounds<>(
                begun && root.kind == Kind.MU ? valuation.get(root.variable) : algebra.bottom(),
                begun && root.kind == Kind.NU ? valuation.get(root.variable) : algebra.top());
    }

    /**
     * After {@link #evaluate} on a part of a game that holds the targets of all moves: the formula's value in the whole
     * game. No move leads to the other states, so one more step of each modality settles them.
     */
    public F extendTo(EnergyAlgebra<F> whole) {
        return new Extension<>(this, new Evaluator<>(whole, formula, limits), whole).value(formula.root());
    }

    public Tally tally() {
        return tally;
    }

    /** An evaluator in which a {@link Jump} tries its guess, on the game that the last round left and with no bound. */
    Evaluator<F> trial(CreditArithmetic<F> numbers) {
        return new Evaluator<>(this, numbers.unbounded());
    }

    /** Gives the variables values, so that a subformula can be evaluated by itself. */
    Evaluator<F> under(List<F> values) {
        Collections.copy(valuation, values);
        formula.fixpoints().forEach(psi -> warmStarts.enter(psi, 0));
        return this;
    }

    List<F> valuation() {
        return List.copyOf(valuation);
    }

    /** The last value of each subformula, as they are now. */
    Function<Subformula, F> lastValues() {
        List<@Nullable Evaluation<F>> copy = new ArrayList<>(latest);
        return psi -> requireNonNull(copy.get(psi.id)).value();
    }

    /** One round of a fixpoint. */
    F body(Subformula psi, F iterate) {
        if (!outset.isEmpty()) limits.check();
        valuation.set(psi.variable, iterate);
        tally.rounds++;
        depth++;
        F next = value(psi.body());
        depth--;
        return next;
    }

    F lastValue(Subformula psi) {
        return requireNonNull(latest.get(psi.id)).value();
    }

    /** The last values of the modalities and the closed subformulas inside a fixpoint. */
    Stream<F> modalValuesWithin(Subformula psi) {
        return psi.sources().stream().map(this::lastValue);
    }

    /** Those, and the values of its free variables. */
    Stream<F> valuesWithin(Subformula psi) {
        return Stream.concat(modalValuesWithin(psi), Arrays.stream(psi.free).mapToObj(valuation::get));
    }

    F value(Subformula psi) {
        List<F> arguments = new ArrayList<>(psi.free.length);
        for (int variable : psi.free) arguments.add(valuation.get(variable));
        Evaluation<F> known = latest.get(psi.id);

        if (known != null && known.arguments().equals(arguments)) return known.value();
        F value = switch (psi.kind) {
            case VARIABLE -> valuation.get(psi.variable);
            case MU -> fixpoint(psi, algebra.bottom());
            case NU -> fixpoint(psi, algebra.top());
            default -> operator(psi, values(psi.operands));
        };
        latest.set(psi.id, new Evaluation<>(arguments, value));
        return value;
    }

    /** The value of a subformula that neither binds nor is a variable, given those of its operands. */
    F operator(Subformula psi, List<F> operands) {
        return switch (psi.kind) {
            case ASSERTION -> algebra.assertion(psi.terms.get(0));
            case OR -> operands.stream().reduce(algebra::min).orElse(algebra.bottom());
            case AND -> operands.stream().reduce(algebra::max).orElse(algebra.top());
            case SYS -> ecpre(psi, operands);
            case ENV ->
                algebra.negate(ecpre(psi, operands.stream().map(algebra::negate).toList()));
            default -> throw new IllegalArgumentException(psi.kind + " is no operator");
        };
    }

    private List<F> values(List<Subformula> formulas) {
        List<F> values = new ArrayList<>();
        for (Subformula psi : formulas) values.add(value(psi));
        return values;
    }

    private F ecpre(Subformula modality, List<F> operands) {
        tally.predecessors++;
        F value = algebra.ecpre(modality.terms, operands);
        if (outset.isEmpty()) return value;
        return algebra.max(
                value,
                supports.computeIfAbsent(
                        modality,
                        key -> algebra.arithmetic()
                                .orElseThrow()
                                .support(requireNonNull(outset.get(key.id)).value())));
    }

    private F fixpoint(Subformula psi, F cold) {
        List<F> inputs = plain ? List.of() : values(psi.inputs());
        Optional<F> unchanged = warmStarts.result(psi, inputs);
        if (unchanged.isPresent()) return unchanged.get();
        F iterate = warmStarts.start(psi, inputs).orElse(cold);
        UnaryOperator<F> shortcut = shortcut(psi, iterate);
        for (long round = 0; ; round++) {
            valuation.set(psi.variable, iterate);
            limits.check();
            observer.iterate(psi.kind == Kind.MU, psi.name, depth, round, iterate);
            warmStarts.enter(psi, round);
            long before = tally.rounds;
            F next = plain ? body(psi, iterate) : eagerBody(psi, iterate);
            if (next.equals(iterate)) break;
            iterate = shortcut.apply(plain ? next : relaxed(psi, next, tally.rounds - before));
        }
        if (!plain) warmStarts.record(psi, new Evaluation<>(inputs, iterate));
        return iterate;
    }

    /** A round in which each conjunct of a ν, or disjunct of a μ, already sees what the fixpoints before it found. */
    private F eagerBody(Subformula psi, F iterate) {
        boolean least = psi.kind == Kind.MU;
        List<Subformula> parts = psi.body().operands;
        if (psi.body().kind != (least ? Kind.OR : Kind.AND)
                || parts.stream().filter(Subformula::isFixpoint).count() < 2) {
            return body(psi, iterate);
        }
        F current = iterate;
        tally.rounds++;
        depth++;
        for (Subformula part : parts) {
            current = least ? algebra.min(current, value(part)) : algebra.max(current, value(part));
            valuation.set(psi.variable, current);
        }
        depth--;
        return current.equals(iterate) ? body(psi, iterate) : current;
    }

    /** Follows a round that took {@code cost} inner rounds with at most a few times as many cheap ones. */
    private F relaxed(Subformula psi, F iterate, long cost) {
        if (cost <= CHEAP_ROUNDS) return iterate;
        Relaxation<F> relaxation = new Relaxation<>(this, psi);
        F current = iterate;
        for (long round = 0; round < CHEAP_ROUNDS * cost; round++) {
            limits.check();
            F next = relaxation.round(current);
            next = psi.kind == Kind.MU ? algebra.min(current, next) : algebra.max(current, next);
            if (next.equals(current)) break;
            current = next;
        }
        return current;
    }

    /** What to do with each new iterate: nothing, or watch for a climb and jump over it. */
    private UnaryOperator<F> shortcut(Subformula psi, F start) {
        CreditArithmetic<F> numbers = algebra.arithmetic().orElse(null);
        if (numbers == null || psi.hasEnv || (plain && numbers.bound().isFinite())) return UnaryOperator.identity();
        return new Climb<>(numbers, start, plain ? PLAIN_ROUNDS : 0, (iterate, moves, rounds) -> {
            Optional<F> ahead = new Jump<>(this, numbers, psi, iterate, moves, rounds).attempt();
            if (ahead.isPresent()) tally.jumps++;
            return ahead;
        })::after;
    }
}
