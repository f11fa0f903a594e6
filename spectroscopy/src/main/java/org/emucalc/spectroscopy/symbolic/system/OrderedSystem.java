package org.emucalc.spectroscopy.symbolic.system;

import java.util.List;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.encoding.VariableOrder;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to lay a system out as diagrams, alone or beside another.
 *
 * @param order its variables from the top down. The bits of a group are interleaved.
 * @param states its reachable states, if they have been found and checked before
 */
public record OrderedSystem(
        View view,
        Component component,
        List<List<Variable>> order,
        @Nullable Snapshot states) {
    /** Interleaving the bits of such small variables would only part them from those that control them. */
    private static final int NARROW = 6;

    /** The order is the one that the rules suggest. */
    public static OrderedSystem of(View view, Component component, Limits limits) {
        List<Term> constraints =
                component.constraints().values().stream().flatMap(List::stream).toList();
        return new OrderedSystem(
                view, component, VariableOrder.groups(component.variables(), constraints, NARROW, limits), null);
    }

    public OrderedSystem in(List<List<Variable>> other) {
        return new OrderedSystem(view, component, other, states);
    }
}
