package org.emucalc.spectroscopy.symbolic.game;

import static java.util.Objects.requireNonNull;
import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.scope.Scope;

/** Runs the two initial states side by side, in registers P and Q, to find the pairs that one trace leads to. */
final class SynchronousProduct {
    private final DiagramSystem system;
    private final boolean weak;
    private final IntList actions;
    private final Scope scope;
    private Diagram pairs;

    /** The pairs after 1, 2, 4 and so on sweeps over the actions. */
    private final NavigableMap<Long, Diagram> earlier = new TreeMap<>();

    /** How many actions have been taken, and how many of this sweep have found nothing new. */
    private long taken;

    private int idle;
    private boolean started;

    /** If {@code weak}, each side takes silent steps alone. */
    SynchronousProduct(DiagramSystem system, boolean weak, BitSet actions) {
        this.system = system;
        this.weak = weak;
        this.actions = IntArrayList.toList(actions.stream().filter(action -> !weak || action != Alphabet.SILENT));
        scope = system.manager.scopes().detached();
        pairs = scope.keep(system.initial(0).and(system.registers.moved(system.initial(1), now(Q))));
    }

    /**
     * All pairs if they are known or so many sweeps find them, and else some that those find. Register P starts in
     * {@code first}, one of the initial states. After a limit, another call goes on.
     */
    Diagram pairs(Diagram first, int sweeps) {
        if (!started) pairs = scope.replace(pairs, closed(pairs));
        started = true;
        while (!isComplete() && taken < (long) sweeps * actions.size()) {
            system.manager.scopes().run(this::take);
        }
        Diagram found = isComplete()
                ? pairs
                : requireNonNull(earlier.floorEntry((long) sweeps)).getValue();
        return first.equals(system.initial(0)) ? found : system.registers.exchanged(P, Q, found);
    }

    /** Whether none of the actions leads to further pairs. */
    boolean isComplete() {
        return started && idle == actions.size();
    }

    private void take() {
        long sweep = taken / actions.size();
        int place = (int) (taken % actions.size());
        // Going back and forth lets a change travel far in one sweep.
        int action = actions.getInt(sweep % 2 == 0 ? place : actions.size() - 1 - place);
        Diagram more = closed(pairs.or(system.after(action, Q, system.after(action, P, pairs))));
        idle = (place == 0 ? 0 : idle) + (more.equals(pairs) ? 1 : 0);
        pairs = scope.replace(pairs, more);
        taken++;
        if (place == actions.size() - 1 && Long.bitCount(sweep + 1) == 1) earlier.put(sweep + 1, scope.keep(pairs));
    }

    private Diagram closed(Diagram some) {
        return weak ? system.silentlyAfter(system.silentlyAfter(some, P), Q) : some;
    }
}
