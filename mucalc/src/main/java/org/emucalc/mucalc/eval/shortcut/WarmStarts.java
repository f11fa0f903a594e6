package org.emucalc.mucalc.eval.shortcut;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;

/**
 * Starts a fixpoint from an earlier result.
 *
 * <p>A fixpoint is monotone in its inputs. If they have all risen, the old result of a μ is below the new one
 * and below its own image, so iteration from it ends at the new one; dually for ν. That is checked on the functions
 * themselves, so any candidate is safe to try. Two are tried: the result in the same round of the enclosing fixpoint,
 * the last time that one ran [BrowneEtAl97], and the latest result [EmersonLei86].
 *
 * <p>If the inputs of a μ need more credit than before, but at most d more, the old strategy still wins with d more, as
 * long as that fits under the bound all the way. The μ then starts from its latest result plus d.
 */
public final class WarmStarts<F> implements Shortcut<F> {
    /** Later rounds share the last slot, which bounds the memory that old results hold. */
    private static final int ROUNDS_KEPT = 32;

    private static final long INFINITE = CreditArithmetic.INFINITE;

    /** The value can be won even if the bound is only {@code capacity}. */
    private record Result<F>(List<F> inputs, F value, long capacity) {
        List<Object> functions() {
            return List.of(inputs, value);
        }
    }

    private record Running(Subformula fixpoint, int round) {}

    private final Map<Subformula, Result<F>> latest = new HashMap<>();
    private final Map<Subformula, NavigableMap<Integer, Result<F>>> byRound = new HashMap<>();
    private final Map<Integer, Running> running = new HashMap<>();

    private final Scopes scopes;
    private final Scope scope;

    /** The highest finite credit that a result rests on: in any iterate of a μ, or in the last one of a ν. */
    private long capacity;

    public WarmStarts(Scopes scopes) {
        this.scopes = scopes;
        scope = scopes.current();
    }

    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        List<F> inputs = Evaluator.each(fixpoint.inputs(), evaluator::value);
        Result<F> last = latest.get(fixpoint);
        if (last != null && last.inputs.equals(inputs)) return new Iteration<>(last.value, UnaryOperator.identity());
        F first = candidates(fixpoint)
                .filter(old -> mayStartFrom(fixpoint, old.inputs, inputs, evaluator.algebra))
                .map(old -> evaluator.algebra.further(fixpoint, old.value, iteration.first()))
                .findFirst()
                .or(() -> Optional.ofNullable(last).flatMap(old -> shifted(fixpoint, old, inputs, evaluator)))
                .orElse(iteration.first());
        running.put(fixpoint.variable, new Running(fixpoint, -1));
        return new Iteration<>(first, iterate -> {
            running.computeIfPresent(
                    fixpoint.variable, (variable, now) -> new Running(fixpoint, Math.min(now.round + 1, ROUNDS_KEPT)));
            F next = iteration.next().apply(iterate);
            boolean done = next.equals(iterate);
            if (fixpoint.free.length > 0 && (fixpoint.isLeast() || done)) {
                shiftable(evaluator).ifPresent(numbers -> raiseCapacity(numbers, next));
            }
            if (done) record(fixpoint, new Result<>(inputs, iterate, capacity));
            return next;
        });
    }

    /** Only the latest results hold in a trial's game too. */
    @Override
    public WarmStarts<F> branch() {
        WarmStarts<F> copy = new WarmStarts<>(scopes);
        latest.forEach((fixpoint, result) -> copy.store(copy.latest, fixpoint, result));
        copy.running.putAll(running);
        return copy;
    }

    private Optional<F> shifted(Subformula fixpoint, Result<F> old, List<F> inputs, Evaluator<F> evaluator) {
        CreditArithmetic<F> numbers = shiftable(evaluator).orElse(null);
        if (numbers == null || !fixpoint.isLeast()) return Optional.empty();
        long room = Math.min(numbers.bound().value(), Bound.MAX) - old.capacity;
        long rise = 0;
        for (int i = 0; i < inputs.size() && rise < room; i++) {
            long[] rises = numbers.values(numbers.combine(
                    old.inputs.get(i),
                    inputs.get(i),
                    (before, now) -> now <= before ? 0 : now == INFINITE ? INFINITE : now - before));
            rise = Math.max(rise, rises[rises.length - 1]);
        }
        if (rise >= room || !movesOnlyIntoIterates(fixpoint)) return Optional.empty();
        long shift = rise;
        capacity = Math.max(capacity, old.capacity + shift);
        return Optional.of(numbers.map(old.value, credit -> credit == INFINITE ? INFINITE : credit + shift));
    }

    /** A work list shows none of its iterates, and a trial plays another game. */
    private Optional<CreditArithmetic<F>> shiftable(Evaluator<F> evaluator) {
        boolean isTrial = evaluator instanceof Trial || evaluator instanceof SteadyTrial;
        return isTrial || evaluator.algebra.workList().isPresent() ? Optional.empty() : evaluator.algebra.arithmetic();
    }

    private void raiseCapacity(CreditArithmetic<F> numbers, F iterate) {
        if (capacity >= numbers.bound().value()) return;
        for (long credit : numbers.values(iterate)) {
            if (credit != INFINITE) capacity = Math.max(capacity, credit);
        }
    }

    /** Else a play may need a credit that no iterate shows: between two modalities, or amid {@link EagerGoals}. */
    private static boolean movesOnlyIntoIterates(Subformula psi) {
        if (psi.free.length == 0) return true;
        long fixpoints = psi.operands.stream().filter(Subformula::isFixpoint).count();
        return switch (psi.kind) {
                    case SYS -> psi.operands.stream().allMatch(operand -> operand.kind == Subformula.Kind.VARIABLE);
                    case ENV -> false;
                    case OR -> fixpoints < 2 || fixpoints == psi.operands.size();
                    default -> true;
                }
                && psi.operands.stream().allMatch(WarmStarts::movesOnlyIntoIterates);
    }

    private Stream<Result<F>> candidates(Subformula fixpoint) {
        NavigableMap<Integer, Result<F>> history = byRound.getOrDefault(fixpoint, Collections.emptyNavigableMap());
        return Stream.concat(
                Stream.ofNullable(history.floorEntry(opposingRound(fixpoint))).map(Map.Entry::getValue),
                Stream.ofNullable(latest.get(fixpoint)));
    }

    private void record(Subformula fixpoint, Result<F> result) {
        store(latest, fixpoint, result);
        int round = opposingRound(fixpoint);
        if (round < 0) return;
        store(byRound.computeIfAbsent(fixpoint, key -> new TreeMap<>()), round, result);
    }

    private <K> void store(Map<K, Result<F>> results, K key, Result<F> result) {
        Result<F> old = results.put(key, result);
        scope.replace(old == null ? null : old.functions(), result.functions());
    }

    /** The round of the innermost fixpoint of the other kind that this one reads, if that may run again; else -1. */
    private int opposingRound(Subformula fixpoint) {
        for (int i = fixpoint.free.length - 1; i >= 0; i--) {
            Running outer = running.get(fixpoint.free[i]);
            if (outer == null) break;
            if (outer.fixpoint.kind != fixpoint.kind) return outer.fixpoint.free.length > 0 ? outer.round : -1;
        }
        return -1;
    }

    private boolean mayStartFrom(Subformula fixpoint, List<F> old, List<F> now, EnergyAlgebra<F> algebra) {
        for (int i = old.size() - 1; i >= 0; i--) {
            F lower = fixpoint.isLeast() ? old.get(i) : now.get(i);
            F upper = fixpoint.isLeast() ? now.get(i) : old.get(i);
            if (!algebra.isBelow(lower, upper)) return false;
        }
        return true;
    }
}
