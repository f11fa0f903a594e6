package org.emucalc.mucalc.controller.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/** A path, and the states that can follow it again and again, which end in its last. There are none for a finite play. */
record Lasso(List<Diagram> stem, List<Diagram> loop) {
    /**
     * A play that, from some point on, makes only moves that satisfy {@code always}, and again and again one for each
     * of {@code sometimes}. The algorithm is that of [EmersonLei86].
     */
    static Optional<Lasso> find(Machine machine, Diagram reachable, Diagram always, List<Diagram> sometimes) {
        List<Diagram> goals = sometimes.isEmpty()
                ? List.of(always)
                : sometimes.stream().map(always::and).toList();
        Manager manager = reachable.manager();
        Diagram hull = manager.fixpoint(
                reachable,
                all -> manager.fold(
                        all,
                        goals,
                        (some, goal) -> sometimes.isEmpty()
                                ? some.and(machine.targets(some.and(goal)))
                                : after(machine, some, goal, always)));
        if (hull.isBottom()) return Optional.empty();
        // Each of those states has such a past. Some have no such future.
        hull = manager.fixpoint(
                hull, all -> manager.fold(all, goals, (some, goal) -> leadingTo(machine, some, goal, always)));
        return Optional.of(within(machine, hull, always, goals));
    }

    /** The states of the hull that follow a goal in it. */
    private static Diagram after(Machine machine, Diagram hull, Diagram goal, Diagram always) {
        return Machine.closure(
                hull.and(machine.targets(hull.and(goal))), states -> hull.and(machine.targets(states.and(always))));
    }

    /** The states of the hull that lead to a goal in it. */
    private static Diagram leadingTo(Machine machine, Diagram hull, Diagram goal, Diagram always) {
        return Machine.closure(
                machine.sources(hull.and(goal).and(hull.prime())),
                states -> machine.sources(hull.and(always).and(states.prime())));
    }

    /** Visits the goals in turn. If there is then no way back, the next try starts in a lower component. */
    private static Lasso within(Machine machine, Diagram hull, Diagram always, List<Diagram> goals) {
        Diagram anywhere = hull.manager().top();
        Diagram inside = hull.prime();
        Diagram start = last(machine.path(machine.initial, hull, anywhere));
        while (true) {
            List<Diagram> loop = new ArrayList<>(List.of(start));
            for (Diagram goal : goals) {
                extend(loop, machine.pathThrough(last(loop), hull.and(goal).and(inside), always.and(inside)));
            }
            List<Diagram> back = machine.path(last(loop), start, always.and(inside));
            if (!back.isEmpty()) {
                extend(loop, back);
                return new Lasso(machine.path(machine.initial, start, anywhere), loop.subList(1, loop.size()));
            }
            start = last(loop);
        }
    }

    private static void extend(List<Diagram> path, List<Diagram> more) {
        path.addAll(more.subList(1, more.size()));
    }

    static Diagram last(List<Diagram> path) {
        return path.get(path.size() - 1);
    }
}
