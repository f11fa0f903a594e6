package org.emucalc.spectroscopy.symbolic.order;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.quotient.Confluence;
import org.emucalc.spectroscopy.symbolic.system.Component;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.symbolic.system.RuleComponent;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.Portfolio;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** Looks for variable orders in which the states of a system, or the pairs of two, take few nodes. */
public final class OrderSearch {
    /** Each guess at a joint order gets so many steps, and the one that comes furthest goes on. */
    private static final long HEAD_START = 300_000;

    /** After so many more it takes the order as it is, lest it hold up a method that waits for its memory. */
    private static final long MOST_STEPS = 100_000_000;

    private static final int GROWTH = 4;

    private final OrderedSystem suggested;
    private @Nullable SiftingRun sifting;

    private OrderSearch(OrderedSystem suggested) {
        this.suggested = suggested;
    }

    /**
     * Encodes a system and finds its reachable states. The order that its rules suggest takes turns with the best
     * that a {@link SiftingRun} has found so far.
     */
    public static DiagramSystem encode(View view, long firstAllowance, Limits limits) {
        OrderedSystem suggested = OrderedSystem.of(view, Component.of(view.model(), limits), limits);
        // A file of diagrams has had its order chosen, and a list has a single variable.
        if (!(suggested.component() instanceof RuleComponent)) return DiagramSystem.of(suggested, limits);
        OrderSearch search = new OrderSearch(suggested);
        return new Portfolio<DiagramSystem>(firstAllowance, GROWTH)
                .add(allowance -> search.trial(suggested.order(), allowance), limits, 0)
                .add(search::inSiftedOrder, limits, 0)
                .run();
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
                .advance(MOST_STEPS)
                .order();
    }

    private Optional<DiagramSystem> inSiftedOrder(Allowance allowance) {
        Limits half = allowance.limits().withMemory(allowance.limits().memory() / 2);
        if (sifting == null) sifting = new SiftingRun(List.of(suggested), suggested.order(), false, half);
        return trial(sifting.advance(allowance.work()).order(), allowance);
    }

    private Optional<DiagramSystem> trial(List<List<Variable>> order, Allowance allowance) {
        return allowance.run(limits -> DiagramSystem.of(suggested.in(order), limits));
    }
}
