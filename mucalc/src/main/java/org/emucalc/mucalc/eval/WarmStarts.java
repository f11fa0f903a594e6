package org.emucalc.mucalc.eval;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.Subformula.Kind;

/**
 * Earlier results from which a fixpoint may start.
 *
 * <p>A fixpoint is monotone in its inputs. If they have all risen, the old result of a μ is below the new one
 * and below its own image, so iteration from it ends at the new one; dually for ν. That is checked on the functions
 * themselves, so any candidate is safe to try. Two are tried: the result in the same round of the enclosing fixpoint,
 * the last time that one ran (Browne et al.), and the latest result (Emerson and Lei).
 */
final class WarmStarts<F> {
    /** Later rounds share the last slot, which bounds the memory that old results hold. */
    private static final int ROUNDS_KEPT = 32;

    private final EnergyAlgebra<F> algebra;
    private final Map<Subformula, Evaluation<F>> latest = new HashMap<>();
    private final Map<Subformula, NavigableMap<Integer, Evaluation<F>>> byRound = new HashMap<>();
    private final Map<Integer, Running> running = new HashMap<>();

    private record Running(Subformula fixpoint, int round) {}

    WarmStarts(EnergyAlgebra<F> algebra) {
        this.algebra = algebra;
    }

    /** A copy for a trial. Only the latest results hold in its game too. */
    WarmStarts<F> branch() {
        WarmStarts<F> copy = new WarmStarts<>(algebra);
        copy.latest.putAll(latest);
        copy.running.putAll(running);
        return copy;
    }

    /** Notes that a fixpoint begins a round. */
    void enter(Subformula fixpoint, long round) {
        running.put(fixpoint.variable, new Running(fixpoint, (int) Math.min(round, ROUNDS_KEPT)));
    }

    /** The latest result, if the inputs are still what they were. */
    Optional<F> result(Subformula fixpoint, List<F> inputs) {
        return Optional.ofNullable(latest.get(fixpoint))
                .filter(old -> old.arguments().equals(inputs))
                .map(Evaluation::value);
    }

    Optional<F> start(Subformula fixpoint, List<F> arguments) {
        NavigableMap<Integer, Evaluation<F>> history = byRound.getOrDefault(fixpoint, Collections.emptyNavigableMap());
        return Stream.concat(
                        Stream.ofNullable(history.floorEntry(opposingRound(fixpoint)))
                                .map(Map.Entry::getValue),
                        Stream.ofNullable(latest.get(fixpoint)))
                .filter(old -> mayStartFrom(fixpoint, old.arguments(), arguments))
                .map(Evaluation::value)
                .findFirst();
    }

    void record(Subformula fixpoint, Evaluation<F> evaluation) {
        latest.put(fixpoint, evaluation);
        int round = opposingRound(fixpoint);
        if (round >= 0) {

            byRound.computeIfAbsent(fixpoint, key -> new TreeMap<>()).put(round, evaluation);
        }
    }

    /** The round of the innermost fixpoint of the other kind that this one reads, if that may run again; else -1. */
    private int opposingRound(Subformula fixpoint) {
        for (int i = fixpoint.free.length - 1; i >= 0; i--) {
            Running outer = requireNonNull(running.get(fixpoint.free[i]));
            if (outer.fixpoint.kind != fixpoint.kind) return outer.fixpoint.free.length > 0 ? outer.round : -1;
        }
        return -1;
    }

    private boolean mayStartFrom(Subformula fixpoint, List<F> old, List<F> now) {
        for (int i = old.size() - 1; i >= 0; i--) {
            F lower = fixpoint.kind == Kind.MU ? old.get(i) : now.get(i);
            F upper = fixpoint.kind == Kind.MU ? now.get(i) : old.get(i);
            if (!algebra.isBelow(lower, upper)) return false;
        }
        return true;
    }
}
