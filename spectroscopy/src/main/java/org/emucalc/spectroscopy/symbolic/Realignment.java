package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A second try at laying two systems out together, for when their pairs have outgrown the first: without their
 * confluent steps, which relate many states to one, and in the order that a {@link Pilot} finds.
 */
public final class Realignment {
    private static final int FEW_NODES = 20_000;
    private static final int OUTGROWN = 4;

    /** Each guess at an order gets so many steps, and the one that comes furthest goes on. */
    private static final long HEAD_START = 300_000;

    private final List<Blueprint> systems;
    private final boolean weak;
    private List<Blueprint> smaller = List.of();
    private List<List<Variable>> order = List.of();
    private @Nullable Pilot pilot;

    /** If {@code weak}, the layout is good only for the weak spectrum. */
    public Realignment(List<Blueprint> systems, boolean weak) {
        this.systems = systems;
        this.weak = weak;
    }

    /** Whether the systems have rules and variables of their own, and their pairs take many more nodes than they do themselves. */
    public static boolean mayHelp(List<Blueprint> systems, int pairNodes) {
        long own = systems.stream()
                .mapToLong(system -> requireNonNull(system.states()).size())
                .sum();
        return systems.stream().allMatch(system -> system.component() instanceof RuleComponent)
                && Collections.disjoint(
                        systems.get(0).component().variables(),
                        Set.copyOf(systems.get(1).component().variables()))
                && pairNodes > Math.max(FEW_NODES, OUTGROWN * own);
    }

    /** The number of nodes that the pairs now take. Throws {@link LimitException} at a limit; another call goes on. */
    public int run(Limits limits) {
        if (pilot == null) {
            smaller = systems.stream()
                    .map(system -> weak ? compressed(system, limits) : system)
                    .toList();
            List<Pilot> pilots = Interleaving.guesses(smaller).stream()
                    .map(order -> new Pilot(smaller, order, weak, limits))
                    .toList();
            pilots.forEach(each -> each.advance(HEAD_START, limits));
            pilot = Collections.max(pilots, Comparator.comparing(Pilot::progress));
        }
        int nodes = pilot.finish(limits);
        order = pilot.order(limits);
        pilot = null;
        return nodes;
    }

    /** The new layout, once {@link #run} has ended. */
    public DiagramSystem system(Limits limits) {
        return DiagramSystem.inOrder(smaller, order, limits);
    }

    private static Blueprint compressed(Blueprint original, Limits limits) {
        if (!original.view().marks().isEmpty()) return original;
        DiagramSystem system = DiagramSystem.joint(List.of(original), limits);
        return Confluence.ifWorthwhile(system)
                .map(skeleton -> SkeletonComponent.of(system, skeleton))
                .orElse(original);
    }
}
