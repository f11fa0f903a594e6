package org.emucalc.spectroscopy.symbolic;

import java.util.List;
import org.emucalc.symbolic.dd.Diagram;

/** Some states of a single system and steps between them, such that each of its states is equivalent to one of these. */
record Skeleton(Diagram states, Diagram initial, List<Part> parts) {
    static Skeleton whole(DiagramSystem system) {
        return new Skeleton(system.states(), system.initial(0), system.parts());
    }
}
