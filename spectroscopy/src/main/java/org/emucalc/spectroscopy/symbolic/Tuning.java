package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reachable states of a system, and on the way an order that suits them. The order that its rules suggest is
 * kept if it is cheap. If not, it races one from a {@link Pilot}, and the winner races its own reverse, under which
 * saturation works from the other end.
 */
final class Tuning {
    /** Work of this many steps is not worth improving. */
    private static final long FEW_STEPS = 500_000;

    /** Nor is a diagram of this many nodes for each bit. */
    private static final int FEW_NODES = 40;

    private static final long FIRST_ALLOWANCE = 3_000_000;
    private static final int GROWTH = 4;
    private static final int PASSES = 50;

    private final Blueprint suggested;
    private final Limits limits;
    private @Nullable Pilot pilot;
    private int tooLarge;

    private Tuning(Blueprint suggested, Limits limits) {
        this.suggested = suggested;
        this.limits = limits;
    }

    static DiagramSystem of(View view, Limits limits) {
        Blueprint blueprint = Blueprint.of(view, Component.of(view.model(), limits), limits);
        // A file of diagrams has had its order chosen, and a list has a single variable.
        if (!(blueprint.component() instanceof RuleComponent)) return DiagramSystem.joint(List.of(blueprint), limits);
        return new Tuning(blueprint, limits).run();
    }

    private DiagramSystem run() {
        Optional<DiagramSystem> found = Optional.empty();
        for (long allowance = FIRST_ALLOWANCE; found.isEmpty(); allowance *= GROWTH) found = race(allowance);
        pilot = null;
        DiagramSystem best = found.get();
        if (best.work() <= FEW_STEPS) return best;
        List<List<Variable>> reverse = new ArrayList<>(best.blueprint().order());
        Collections.reverse(reverse);
        return trial(reverse, best.work() / 2)
                .filter(other -> cost(other) < cost(best))
                .orElse(best);
    }

    /** An order that runs out of memory has lost. That is an error only once both have. */
    private Optional<DiagramSystem> race(long allowance) {
        tooLarge = 0;
        Optional<DiagramSystem> own = trial(suggested.order(), allowance);
        if (own.filter(system -> nodes(system) <= FEW_NODES * system.bits()).isPresent()) return own;
        Optional<DiagramSystem> rival = piloted(allowance).flatMap(order -> trial(order, allowance));
        if (tooLarge == 2) throw LimitException.outOfMemory();
        return own.isEmpty()
                ? rival
                : rival.filter(system -> cost(system) < cost(own.get())).or(() -> own);
    }

    private Optional<List<List<Variable>>> piloted(long allowance) {
        return unlessTooLarge(() -> {
            Limits half = limits.withMemory(limits.memory() / 2);
            if (pilot == null) pilot = new Pilot(List.of(suggested), suggested.order(), false, half);
            pilot.advance(allowance, half);
            return Optional.of(pilot.order(half));
        });
    }

    private Optional<DiagramSystem> trial(List<List<Variable>> order, long steps) {
        return unlessTooLarge(() -> DiagramSystem.within(steps, suggested.in(order), limits));
    }

    private <T> Optional<T> unlessTooLarge(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.MEMORY) throw e;
            tooLarge++;
            return Optional.empty();
        }
    }

    /** Games follow silent paths as the search for states did, and pass over those states many times. */
    private static long cost(DiagramSystem system) {
        return system.work() + (long) PASSES * nodes(system);
    }

    private static int nodes(DiagramSystem system) {
        return requireNonNull(system.blueprint().states()).size();
    }
}
