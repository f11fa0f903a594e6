package org.emucalc.mucalc.controller.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.mucalc.engine.diagram.EarlyQuantification;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;

/** A transition system in BDDs. A path is a list of sets that hold one state each. */
final class Machine {
    private static final int CLUSTER_LIMIT = 2500;

    final Diagram initial;
    private final Manager manager;
    private final List<Diagram> parts;
    private final BitSet current = new BitSet();
    private final BitSet next = new BitSet();
    private final List<Diagram> clusters;

    /** The moves are the conjunction of the parts. A state has a value for each bit that the manager has now. */
    Machine(Diagram initial, List<Diagram> parts) {
        this.initial = initial;
        this.parts = parts;
        manager = initial.manager();
        for (int bit = 0; bit < manager.bits(); bit++) {
            current.set(Manager.current(bit));
            next.set(Manager.next(bit));
        }
        clusters = EarlyQuantification.clusters(manager, parts, current, Diagram::and, CLUSTER_LIMIT);
    }

    /** The product with something that watches the plays. */
    Machine with(Diagram start, List<Diagram> more) {
        return new Machine(
                initial.and(start), Stream.concat(parts.stream(), more.stream()).toList());
    }

    /** The targets of the moves that satisfy a condition. */
    Diagram targets(Diagram moves) {
        return manager.scoped(
                () -> EarlyQuantification.exists(moves, clusters, current).unprime());
    }

    /** The sources of the moves that satisfy a condition. */
    Diagram sources(Diagram moves) {
        return EarlyQuantification.exists(moves, clusters, next);
    }

    Diagram reachable(Diagram from) {
        return closure(from, this::targets);
    }

    /** The least set that holds a start and is closed under a step. */
    static Diagram closure(Diagram start, UnaryOperator<Diagram> step) {
        try (Scope temporaries = start.manager().scopes().open()) {
            Diagram all = start;
            for (Diagram fresh = start; !fresh.isBottom(); temporaries.keepOnly(all, fresh)) {
                start.manager().limits().check();
                fresh = step.apply(fresh).andNot(all);
                all = all.or(fresh);
            }
            return temporaries.result(all);
        }
    }

    /** A shortest path from one set to another, by moves that satisfy {@code allowed}; empty if there is none. */
    List<Diagram> path(Diagram from, Diagram to, Diagram allowed) {
        List<Diagram> layers = new ArrayList<>();
        Diagram layer = from;
        try (Scope temporaries = manager.scopes().open()) {
            for (Diagram seen = from; layer.and(to).isBottom(); temporaries.keepOnly(seen)) {
                manager.limits().check();
                if (layer.isBottom()) return List.of();
                layers.add(layer);
                layer = temporaries.result(targets(layer.and(allowed)).andNot(seen));
                seen = seen.or(layer);
            }
        }
        layers.add(one(layer.and(to)));
        for (int i = layers.size() - 2; i >= 0; i--) {
            layers.set(
                    i, one(sources(layers.get(i).and(layers.get(i + 1).prime()).and(allowed))));
        }
        return layers;
    }

    /** A shortest path from a set that ends with a move that satisfies a condition. */
    List<Diagram> pathThrough(Diagram from, Diagram move, Diagram allowed) {
        List<Diagram> path = new ArrayList<>(path(from, sources(move), allowed));
        path.add(one(targets(path.get(path.size() - 1).and(move))));
        return path;
    }

    private Diagram one(Diagram states) {
        return manager.cube(current, states.example()::get);
    }
}
