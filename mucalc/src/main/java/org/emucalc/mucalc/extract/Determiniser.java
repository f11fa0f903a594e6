package org.emucalc.mucalc.extract;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/**
 * Picks one small function for each of some variables, so that together they satisfy a relation wherever it can be
 * satisfied. The variables are fixed one at a time, as in Bloem et al., <i>Specify, compile, run</i>.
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
        int[] order = variables.stream().toArray();
        Diagram[] prefixes = new Diagram[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            prefixes[i] = i == order.length - 1 ? relation : prefixes[i + 1].exists(only(order[i + 1]));
        }
        Map<Integer, Diagram> functions = new LinkedHashMap<>();
        for (int i = 0; i < order.length; i++) {
            Diagram options = prefixes[i].substitute(functions, false);
            Diagram set = options.andExists(manager.variable(order[i]), only(order[i]));
            Diagram clear = options.andExists(manager.variable(order[i]).not(), only(order[i]));
            functions.put(order[i], within(new Interval(set.andNot(clear), clear.andNot(set))));
        }
        return functions;
    }

    /** A function that equals this one where it matters, and is no larger. */
    Diagram simplified(Diagram function) {
        return within(new Interval(function, function.not()));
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
        for (int variable : support.stream()
                .boxed()
                .sorted(Comparator.comparingInt(manager::level))
                .toList()) {
            Diagram on = interval.on.exists(only(variable));
            if (on.and(interval.off).isBottom()) interval = new Interval(on, interval.off.exists(only(variable)));
        }
        return interval;
    }

    private static BitSet only(int variable) {
        BitSet set = new BitSet();
        set.set(variable);
        return set;
    }
}
