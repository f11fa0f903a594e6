package org.emucalc.spectroscopy.symbolic.quotient;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;
import static org.emucalc.spectroscopy.symbolic.system.Registers.then;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.symbolic.system.Part;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.LocalRelation;
import org.emucalc.symbolic.dd.image.Saturation;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;

/**
 * Skips confluent silent steps [GrooteVanDePol00]. A part is taken to be confluent if it is deterministic, and every other part either has
 * nothing to do with its bits or is never enabled together with it. Its steps then commute with all others, so they lead
 * to stability-respecting branching bisimilar states. A state from which they come to an end is replaced by that end.
 */
public final class Confluence {
    private static final BigInteger MOST_STEPS = BigInteger.valueOf(2_000_000);

    private record Footprint(Part part, BitSet written, BitSet touched, Diagram enabled) {
        static Footprint of(Part part) {
            BitSet touched = bits(part.relation().support());
            touched.or(bits(part.written()));
            return new Footprint(part, bits(part.written()), touched, part.enabled());
        }

        boolean meets(Footprint other) {
            return written.intersects(other.touched) || touched.intersects(other.written);
        }

        private static BitSet bits(BitSet variables) {
            BitSet bits = new BitSet();
            variables.stream().forEach(variable -> bits.set(variable / 2));
            return bits;
        }
    }

    private final DiagramSystem system;
    private final Manager manager;
    private final List<Footprint> footprints;

    private Confluence(DiagramSystem system) {
        this.system = system;
        manager = system.manager;
        footprints = system.parts().stream().map(Footprint::of).toList();
    }

    /** Skipping confluent steps makes the others less local, so it must spare most states, and be quick to do. */
    static Optional<ReducedSystem> ifWorthwhile(DiagramSystem system) {
        BigInteger states = system.count(system.states());
        return system.manager
                .within(states.min(MOST_STEPS).longValue(), () -> reduced(system))
                .flatMap(found -> found)
                .filter(found -> system.count(found.states()).compareTo(states.shiftRight(2)) <= 0);
    }

    /** A system without its confluent steps if that is worthwhile, and else as it is. */
    public static OrderedSystem skipped(OrderedSystem original, Limits limits) {
        if (!original.view().marks().isEmpty()) return original;
        DiagramSystem system = DiagramSystem.of(original, limits);
        return ifWorthwhile(system)
                .map(reduced -> ReducedComponent.of(system, reduced))
                .orElse(original);
    }

    /** What is left of a single system, if it has confluent steps. */
    static Optional<ReducedSystem> reduced(DiagramSystem system) {
        try (Scope scope = system.manager.scopes().open()) {
            Confluence confluence = new Confluence(system);
            List<Footprint> confluent = confluence.footprints.stream()
                    .filter(own -> system.manager.scoped(() -> confluence.isConfluent(own)))
                    .toList();
            if (confluent.isEmpty()) return Optional.empty();
            ReducedSystem reduced = confluence.compressed(confluent);
            scope.result(List.of(reduced.states(), reduced.initial(), Part.relations(reduced.parts())));
            return Optional.of(reduced);
        }
    }

    private boolean isConfluent(Footprint own) {
        if (own.part.action() != Alphabet.SILENT) return false;
        Diagram sources = system.states().and(own.enabled);
        for (Footprint other : footprints) {
            if (!other.equals(own)
                    && own.meets(other)
                    && !sources.and(other.enabled).isBottom()) {
                return false;
            }
        }
        // A part that can repeat itself for ever would keep all others from coming to an end.
        Diagram steps = own.part.relation().and(sources);
        return isDeterministic(steps, own.part.written())
                && system.after(system.framed(own.part), sources)
                        .and(own.enabled)
                        .isBottom();
    }

    private boolean isDeterministic(Diagram steps, BitSet written) {
        return written.stream()
                .mapToObj(manager::variable)
                .allMatch(bit -> steps.andExists(bit, written)
                        .and(steps.andExists(bit.not(), written))
                        .isBottom());
    }

    private ReducedSystem compressed(List<Footprint> confluent) {
        Diagram busy =
                manager.any(confluent.stream().map(Footprint::enabled).toList()).and(system.on(0));
        List<LocalRelation> steps = Part.steps(confluent.stream().map(Footprint::part));
        Diagram ending = Saturation.of(manager, steps, Image.Course.BACKWARDS, manager.or())
                .apply(busy.not());
        Diagram skipped = system.states().and(busy).and(ending);
        Diagram kept = system.states().andNot(skipped);
        Saturation onwards = Saturation.of(manager, steps, Image.Course.FORWARDS, manager.or());
        UnaryOperator<Diagram> ends =
                set -> set.andNot(skipped).or(onwards.apply(set.and(skipped)).andNot(busy));

        // Register Q keeps the source while register P moves on.
        Registers registers = system.registers;
        Diagram starts = kept.and(system.on(0)).and(registers.equal(now(P), now(Q)));
        BitSet sources = registers.variables(now(Q));
        UnaryOperator<Diagram> asRelation = manager.renaming(v -> sources.get(v) ? v - now(Q) : v + 1);
        List<Part> parts = new ArrayList<>();
        for (Part part : system.parts()) {
            Diagram relation =
                    manager.scoped(() -> asRelation.apply(ends.apply(system.after(system.framed(part), starts))));
            parts.add(new Part(0, part.action(), relation, registers.variables(then(P))));
        }
        return new ReducedSystem(kept, ends.apply(system.initial(0)), parts);
    }
}
