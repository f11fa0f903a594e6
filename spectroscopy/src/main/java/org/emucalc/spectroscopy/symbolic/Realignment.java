package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.Limits;

/**
 * A second try at laying two systems out together, for when their pairs have outgrown the first: without their
 * confluent steps, which relate many states to one, and in the order that a {@link Pilot} finds.
 */
public final class Realignment {
    private static final int FEW_NODES = 20_000;
    private static final int OUTGROWN = 4;

    private final List<Blueprint> systems;
    private final Pilot pilot;

    /** If {@code weak}, the layout is good only for the weak spectrum. */
    public Realignment(List<Blueprint> originals, boolean weak, Limits limits) {
        systems = originals.stream()
                .map(system -> weak ? compressed(system, limits) : system)
                .toList();
        pilot = new Pilot(systems, Interleaving.groups(systems), weak, limits);
    }

    /** Whether the systems have rules to go by, and their pairs take many more nodes than they do themselves. */
    public static boolean mayHelp(List<Blueprint> systems, SymbolicEngine engine, Spectrum spectrum) {
        long own = systems.stream()
                .mapToLong(system -> requireNonNull(system.states()).size())
                .sum();
        return systems.stream().allMatch(system -> system.component() instanceof RuleComponent)
                && engine.pairNodes(spectrum) > Math.max(FEW_NODES, OUTGROWN * own);
    }

    /** The number of nodes that the pairs now take. Throws {@link LimitException} at a limit; another call goes on. */
    public int run(Limits limits) {
        return pilot.finish(limits);
    }

    public DiagramSystem system(Limits limits) {
        return DiagramSystem.inOrder(systems, pilot.order(limits), limits);
    }

    private static Blueprint compressed(Blueprint original, Limits limits) {
        if (!original.view().marks().isEmpty()) return original;
        DiagramSystem system = DiagramSystem.joint(List.of(original), limits);
        return Confluence.ifWorthwhile(system)
                .map(skeleton -> SkeletonComponent.of(system, skeleton))
                .orElse(original);
    }
}
