package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;

/** Runs the two initial states side by side, in registers P and Q. */
final class Lockstep {
    private record Traces(boolean weak, int lastAction) {}

    private final DiagramSystem system;
    private final Map<Traces, Diagram> known = new HashMap<>();

    /** How far a run had come when it met a limit. */
    private final Map<Traces, Diagram> partial = new HashMap<>();

    Lockstep(DiagramSystem system) {
        this.system = system;
    }

    /**
     * The pairs that one trace leads to, if it has no action after {@code lastAction}. If {@code weak}, each side takes
     * silent steps alone. Register P starts in {@code first}, which is one of the initial states.
     */
    Diagram pairs(Diagram first, boolean weak, int lastAction) {
        Traces traces = new Traces(weak, Math.min(lastAction, system.alphabet.size() - 1));
        Diagram pairs = known.computeIfAbsent(traces, this::run);
        return first.equals(system.initial(0)) ? pairs : system.layout.exchanged(P, Q, pairs);
    }

    private Diagram run(Traces traces) {
        IntList actions =
                IntArrayList.toList(IntStream.rangeClosed(traces.weak ? Alphabet.SILENT + 1 : 0, traces.lastAction));
        UnaryOperator<Diagram> closure =
                pairs -> traces.weak ? system.silentlyAfter(system.silentlyAfter(pairs, P), Q) : pairs;
        Diagram start = system.initial(0).and(system.layout.moved(system.initial(1), now(Q)));
        Diagram pairs = closure.apply(partial.getOrDefault(traces, start));
        // Going back and forth lets a change travel far in one sweep.
        for (Diagram old = system.manager.bottom(); !pairs.equals(old); Collections.reverse(actions)) {
            old = pairs;
            for (int action : actions) {
                pairs = closure.apply(pairs.or(system.after(action, Q, system.after(action, P, pairs))));
                partial.put(traces, pairs);
            }
        }
        return pairs;
    }
}
