package org.emucalc.mucalc.extract;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;

/**
 * Picks one small function for each of some variables, so that together they satisfy a relation wherever it can be
 * satisfied. The variables are fixed one at a time, as in [BloemEtAl07].
 */
final class Determiniser {
    /** What an attempt to make a function smaller may cost: this many steps, and some for each node. */
    private static final long STEPS = 200_000;

    private static final long STEPS_PER_NODE = 100;

    /** Where a function must hold, and where it must not. */
    private record Interval(Diagram on, Diagram off) {
        int size() {
            return on.size() + off.size();
        }

        Diagram smallest() {
            Diagram care = on.or(off);
            Diagram restricted = on.restrict(care);
            return Stream.of(restricted, on, off.not())
                    .min(Comparator.comparingInt(Diagram::size))
                    .orElseThrow();
        }
    }

    private final Manager manager;
    private final List<Diagram> cares;

    /** The functions matter only where all the {@code cares} hold. */
    Determiniser(Manager manager, List<Diagram> cares) {
        this.manager = manager;
        this.cares = cares;
    }

    /** No function reads any of the variables. */
    Map<Integer, Diagram> functions(Diagram relation, BitSet variables) {
        Map<Integer, Diagram> functions = new LinkedHashMap<>();
        BitSet later = (BitSet) variables.clone();
        Diagram rest = relation;
        try (Scope temporaries = manager.scopes().open()) {
            for (int variable : variables.stream().toArray()) {
                later.clear(variable);
                Diagram high = rest.andExists(manager.variable(variable), only(variable));
                Diagram low = rest.andExists(manager.variable(variable).not(), only(variable));
                Diagram set = high.exists(later);
                Diagram clear = low.exists(later);
                Diagram function = within(new Interval(set.andNot(clear), clear.andNot(set)));
                functions.put(variable, temporaries.result(function));
                rest = function.ite(high, low);
                temporaries.keepOnly(rest);
            }
        }
        return functions;
    }

    private Diagram within(Interval exact) {
        Diagram best = exact.smallest();
        if (best.isLeaf()) return best;
        Interval interval = exact;
        for (Diagram care : cares) {
            Interval before = interval;
            interval = manager.within(
                            STEPS + STEPS_PER_NODE * before.size(),
                            () -> new Interval(before.on.and(care), before.off.and(care)))
                    .orElse(before);
        }
        Interval cared = interval;
        Diagram other = manager.within(
                        STEPS + STEPS_PER_NODE * cared.size(),
                        () -> narrowed(cared).smallest())
                .orElseGet(cared::smallest);
        return other.size() < best.size() ? other : best;
    }

    /** Without the variables that the function can do without. */
    private Interval narrowed(Interval start) {
        Interval interval = start;
        BitSet support = start.on.support();
        support.or(start.off.support());

        try (Scope temporaries = manager.scopes().open()) {
            for (int variable : support.stream()
                    .boxed()
                    .sorted(Comparator.comparingInt(manager::level))
                    .toList()) {
                Diagram on = interval.on.exists(only(variable));
                if (on.and(interval.off).isBottom()) interval = new Interval(on, interval.off.exists(only(variable)));
                temporaries.keepOnly(interval.on, interval.off);
            }
            temporaries.result(List.of(interval.on, interval.off));
            return interval;
        }
    }

    private static BitSet only(int variable) {
        BitSet set = new BitSet();
        set.set(variable);
        return set;
    }
}
