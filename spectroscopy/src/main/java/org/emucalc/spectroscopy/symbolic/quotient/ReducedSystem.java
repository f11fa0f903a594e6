package org.emucalc.spectroscopy.symbolic.quotient;

import java.util.List;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Part;
import org.emucalc.symbolic.dd.Diagram;

/** Some states of a single system and steps between them, such that each of its states is equivalent to one of these. */
record ReducedSystem(Diagram states, Diagram initial, List<Part> parts) {
    static ReducedSystem whole(DiagramSystem system) {
        return new ReducedSystem(system.states(), system.initial(0), system.parts());
    }
}
