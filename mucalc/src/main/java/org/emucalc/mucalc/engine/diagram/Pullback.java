package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Takes credits back over the edges of one location, each only if what lies behind it has changed. */
final class Pullback {
    private final Location location;
    private final Scope scope;
    private final Operator choice;
    private final Diagram lost;

    /** The credits with no move. */
    private final Diagram stuck;

    private final @Nullable Diagram[] targets;
    private final List<Diagram> edges;
    private @Nullable Diagram credits;

    Pullback(Location location, Operator join, Operator meet, Scope scope) {
        this.location = location;
        this.scope = scope;
        choice = location.system() ? join : meet;
        lost = location.states().manager().bottom();
        stuck = location.system() ? lost : location.states();
        targets = new Diagram[location.edges().size()];
        edges = scope.keep(new ArrayList<>(Collections.nCopies(targets.length, stuck)));
    }

    /** The location's credits, given those of each target. */
    Diagram credits(IntFunction<Diagram> behind) {
        for (int index = 0; index < targets.length; index++) pull(index, behind);
        if (credits == null) credits = scope.keep(confined(lost.manager().reduce(choice, edges, stuck)));
        return credits;
    }

    /** The credits that one edge alone gives. */
    Diagram credits(int index, IntFunction<Diagram> behind) {
        pull(index, behind);
        return confined(edges.get(index));
    }

    private void pull(int index, IntFunction<Diagram> behind) {
        Location.Edge edge = location.edges().get(index);
        Diagram target = edge.target() == Location.LOST ? lost : behind.apply(edge.target());
        if (target.equals(targets[index])) return;
        lost.manager().scopes().run(() -> {
            Diagram moved =
                    edge.relation().before(location.states(), edge.undo().apply(target));
            Diagram before = edge.guard().ite(moved, stuck);
            targets[index] = scope.replace(targets[index], target);
            if (before.equals(edges.get(index))) return;
            scope.replace(edges.set(index, before), before);
            scope.drop(credits);
            credits = null;
        });
    }

    private Diagram confined(Diagram some) {
        return location.system() ? some.and(location.states()) : some;
    }
}
