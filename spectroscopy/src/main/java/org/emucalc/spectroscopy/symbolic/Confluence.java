package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.LocalRelation;
import org.emucalc.symbolic.dd.image.Saturation;

/**
 * Skips confluent silent steps. A part is taken to be confluent if it is deterministic, and every other part either has
 * nothing to do with its bits or is never enabled together with it. Its steps then commute with all others, so they lead
 * to stability-respecting branching bisimilar states. A state from which they come to an end is replaced by that end.
 */
final class Confluence {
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
    static Optional<Skeleton> ifWorthwhile(DiagramSystem system) {
        BigInteger states = system.count(system.states());
        return system.manager
                .within(states.min(MOST_STEPS).longValue(), () -> skeleton(system))
                .flatMap(found -> found)
                .filter(found -> system.count(found.states()).compareTo(states.shiftRight(2)) <= 0);
    }

    /** What is left of a single system, if it has confluent steps. */
    static Optional<Skeleton> skeleton(DiagramSystem system) {
        Confluence confluence = new Confluence(system);
        List<Footprint> confluent =
                confluence.footprints.stream().filter(confluence::isConfluent).toList();
        return confluent.isEmpty() ? Optional.empty() : Optional.of(confluence.compressed(confluent));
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

    private Skeleton compressed(List<Footprint> confluent) {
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
        Layout layout = system.layout;
        Diagram starts = kept.and(system.on(0)).and(layout.equal(now(P), now(Q)));
        BitSet sources = layout.variables(now(Q));
        UnaryOperator<Diagram> asRelation = manager.renaming(v -> sources.get(v) ? v - now(Q) : v + 1);
        List<Part> parts = new ArrayList<>();
        for (Part part : system.parts()) {
            Diagram relation = asRelation.apply(ends.apply(system.after(system.framed(part), starts)));
            parts.add(new Part(0, part.action(), relation, layout.variables(then(P))));
        }
        return new Skeleton(kept, ends.apply(system.initial(0)), parts);
    }
}
