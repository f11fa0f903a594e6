package org.emucalc.spectroscopy.symbolic;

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
record Part(int side, int action, Diagram relation, BitSet written) {
    static List<LocalRelation> steps(Stream<Part> parts) {
        return parts.flatMap(part -> LocalRelation.of(part.relation, part.written, part.action).stream())
                .toList();
    }

    /** The states, on any side, that have such a transition. */
    Diagram enabled() {
        return relation.exists(written);
    }

    Part from(Diagram sources) {
        return new Part(side, action, relation.and(sources), written);
    }
}
