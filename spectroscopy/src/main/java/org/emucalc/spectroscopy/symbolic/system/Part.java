package org.emucalc.spectroscopy.symbolic.system;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.image.LocalRelation;

/**
 * Transitions of one of the systems with one action. The relation speaks only of what they read and write: neither of
 * the side, nor of the bits that stay.
 *
 * @param written the next variables, in register P, of the bits that may change
 */
public record Part(int side, int action, Diagram relation, BitSet written) {
    public static List<LocalRelation> steps(Stream<Part> parts) {
        return parts.flatMap(part -> LocalRelation.of(part.relation, part.written, part.action).stream())
                .toList();
    }

    public static List<Diagram> relations(List<Part> parts) {
        return parts.stream().map(Part::relation).toList();
    }

    /** The states, on any side, that have such a transition. */
    public Diagram enabled() {
        return relation.exists(written);
    }

    Part from(Diagram sources) {
        return new Part(side, action, relation.and(sources), written);
    }
}
