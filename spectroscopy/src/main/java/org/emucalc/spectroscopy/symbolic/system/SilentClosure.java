package org.emucalc.spectroscopy.symbolic.system;

import java.util.List;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.LocalRelation;
import org.emucalc.symbolic.dd.image.Saturation;

/** Gives each state of register P the join of the values along its silent paths. Their relation is never built. */
public final class SilentClosure {
    private final Manager manager;
    private final boolean isIdle;
    private final Saturation saturation;
    private final Operator enter;
    private final Operator leave;

    public SilentClosure(DiagramSystem system, Lattice lattice) {
        manager = system.manager;
        List<LocalRelation> silent = system.steps(Alphabet.SILENT);
        isIdle = silent.isEmpty();
        // Inside the set another leaf stands for the bottom, so that no value flows out to unreachable states.
        saturation = Saturation.confined(
                manager,
                silent,
                Image.Course.BACKWARDS,
                (labels, source, target) -> source == Operator.EXCUSED ? target : lattice.join(source, target));
        enter = manager.operator((leaf, unused) -> leaf == Lattice.BOTTOM ? Operator.EXCUSED : leaf);
        leave = manager.operator((leaf, unused) -> leaf == Operator.EXCUSED ? Lattice.BOTTOM : leaf);
    }

    /** Follows only the paths that stay in a set. Outside it, the result is the bottom. */
    public Diagram within(Diagram set, Diagram values) {
        if (isIdle || values.isBottom()) return set.and(values);
        return saturation.apply(set.and(values.apply(enter, manager.top()))).apply(leave, manager.top());
    }
}
