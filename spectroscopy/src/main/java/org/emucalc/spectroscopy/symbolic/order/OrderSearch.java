package org.emucalc.spectroscopy.symbolic.order;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.quotient.Confluence;
import org.emucalc.spectroscopy.symbolic.system.Component;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.symbolic.system.RuleComponent;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.Portfolio;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** Looks for variable orders in which the states of a system, or the pairs of two, take few nodes. */
public final class OrderSearch {
    /** Work of this many steps is not worth improving. */
    private static final long FEW_STEPS = 500_000;

    /** Nor is a diagram of this many nodes for each bit. */
    private static final int FEW_NODES = 40;

    /** Each guess at a joint order gets so many steps, and the one that comes furthest goes on. */
    private static final long HEAD_START = 300_000;

    private static final int GROWTH = 4;
    private static final int PASSES = 50;

    private final OrderedSystem suggested;
    private @Nullable SiftingRun sifting;

    private OrderSearch(OrderedSystem suggested) {
        this.suggested = suggested;
    }

    /**
     * Encodes a system and finds its reachable states. The order that its rules suggest is kept if it is cheap. If not, it
     * takes turns with one from a {@link SiftingRun}, and the winner is held against its own reverse, under which
     * saturation works from the other end.
     */
    public static DiagramSystem encode(View view, long firstAllowance, Limits limits) {
        OrderedSystem suggested = OrderedSystem.of(view, Component.of(view.model(), limits), limits);
        // A file of diagrams has had its order chosen, and a list has a single variable.
        if (!(suggested.component() instanceof RuleComponent)) return DiagramSystem.of(suggested, limits);
        OrderSearch search = new OrderSearch(suggested);
        DiagramSystem best = new Portfolio<DiagramSystem>(firstAllowance, GROWTH)
                .add(search::inSuggestedOrder, limits, 0)
                .add(search::inSiftedOrder, limits, 0)
                .run();
        if (best.work() <= FEW_STEPS) return best;
        List<List<Variable>> reverse = new ArrayList<>(best.source().order());
        Collections.reverse(reverse);
        return cheaper(best, () -> search.trial(reverse, new Allowance(best.work() / 2, limits)));
    }

    /**
     * Encodes two systems of rules in an order that suits the pairs of their states. If {@code weak}, their confluent
     * steps are skipped, since those relate many states to one; the result is then good only for the weak spectrum.
     */
    public static DiagramSystem encodePairs(List<OrderedSystem> systems, boolean weak, Limits limits) {
        List<OrderedSystem> smaller = systems.stream()
                .map(system -> weak ? Confluence.skipped(system, limits) : system)
                .toList();
        return new DiagramSystem(smaller, jointOrder(smaller, weak, limits), limits);
    }

    private static List<List<Variable>> jointOrder(List<OrderedSystem> systems, boolean weak, Limits limits) {
        return Interleaving.guesses(systems).stream()
                .map(order -> new SiftingRun(systems, order, weak, limits).advance(HEAD_START))
                .max(Comparator.comparing(SiftingRun::progress))
                .orElseThrow()
                .advance(Long.MAX_VALUE)
                .order();
    }

    private Optional<DiagramSystem> inSuggestedOrder(Allowance allowance) {
        return trial(suggested.order(), allowance)
                .map(own -> nodes(own) <= FEW_NODES * own.bits() ? own : cheaper(own, () -> inSiftedOrder(allowance)));
    }

    private Optional<DiagramSystem> inSiftedOrder(Allowance allowance) {
        Limits half = allowance.limits().withMemory(allowance.limits().memory() / 2);
        if (sifting == null) sifting = new SiftingRun(List.of(suggested), suggested.order(), false, half);
        return trial(sifting.advance(allowance.work()).order(), allowance);
    }

    private Optional<DiagramSystem> trial(List<List<Variable>> order, Allowance allowance) {
        return allowance.run(limits -> DiagramSystem.of(suggested.in(order), limits));
    }

    /** A rival that runs out of memory has lost. */
    private static DiagramSystem cheaper(DiagramSystem best, Supplier<Optional<DiagramSystem>> rival) {
        try {
            return rival.get().filter(other -> cost(other) < cost(best)).orElse(best);
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.MEMORY) throw e;
            return best;
        }
    }

    /** Games follow silent paths as the search for states did, and pass over those states many times. */
    private static long cost(DiagramSystem system) {
        return system.work() + (long) PASSES * nodes(system);
    }

    private static int nodes(DiagramSystem system) {
        return requireNonNull(system.source().states()).size();
    }
}
