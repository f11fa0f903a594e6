package org.emucalc.spectroscopy.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Flow;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Saturation;
import org.emucalc.symbolic.dd.Steps;

/** Lets values flow along all silent paths of one register, by saturation. The relation of those paths is never built. */
final class Closure {
    private record Side(Diagram here, Saturation saturation) {}

    private final Manager manager;
    private final List<Side> sides = new ArrayList<>();
    private final Operator enter;
    private final Operator leave;

    private Closure(DiagramSystem system, int register, Function<List<Steps>, Saturation> saturation) {
        manager = system.manager;
        for (int side = 0; side < system.sides(); side++) {
            List<Steps> steps = system.silentSteps(side);
            if (steps.isEmpty()) continue;
            sides.add(new Side(system.layout.moved(system.on(side), Layout.now(register)), saturation.apply(steps)));
        }
        enter = manager.operator((leaf, unused) -> leaf == Lattice.BOTTOM ? Operator.EXCUSED : leaf);
        leave = manager.operator((leaf, unused) -> leaf == Operator.EXCUSED ? Lattice.BOTTOM : leaf);
    }

    /** Adds to a set what its members reach. */
    static Closure forwards(DiagramSystem system, int register) {
        Flow.Course course = new Flow.Course(true, register);
        return new Closure(
                system, register, steps -> Saturation.of(system.manager, steps, course, system.manager.or()));
    }

    /** Gives each state the meet of the values of all that it reaches. */
    static Closure meeting(DiagramSystem system, int register, Lattice lattice) {
        Flow.Course course = new Flow.Course(false, register);
        Operator meet = system.manager.meet(lattice);
        return new Closure(system, register, steps -> Saturation.of(system.manager, steps, course, meet));
    }

    /** Gives each state of register P the join of the values of all that it reaches, through {@link #within}. */
    static Closure joining(DiagramSystem system, Lattice lattice) {
        Flow.Intake join =
                (labels, source, target) -> source == Operator.EXCUSED ? target : lattice.join(source, target);
        return new Closure(
                system, Layout.P, steps -> Saturation.confined(system.manager, steps, Flow.Course.BACKWARDS, join));
    }

    Diagram apply(Diagram values) {
        Diagram closed = values;
        for (Side side : sides) {
            closed = side.here.ite(side.saturation.apply(side.here.ite(values, manager.bottom())), closed);
        }
        return closed;
    }

    /** Follows only the paths that stay in a set. Outside it, the result is the bottom. */
    Diagram within(Diagram set, Diagram values) {
        if (sides.isEmpty()) return set.ite(values, manager.bottom());
        return apply(set.ite(values.apply(enter, manager.top()), manager.bottom()))
                .apply(leave, manager.top());
    }
}
