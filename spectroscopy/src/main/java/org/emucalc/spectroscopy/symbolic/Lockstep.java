package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;

/** Runs the two initial states side by side, in registers P and Q, to find the pairs that one trace leads to. */
final class Lockstep {
    private final DiagramSystem system;
    private final boolean weak;
    private final int mostSweeps;
    private final IntList actions;
    private Diagram pairs;

    /** How many actions have been taken, and how many of this sweep have found nothing new. */
    private long taken;

    private int idle;
    private boolean started;

    /** If {@code weak}, each side takes silent steps alone. */
    Lockstep(DiagramSystem system, boolean weak, Repertoire repertoire) {
        this.system = system;
        this.weak = weak;
        mostSweeps = repertoire.sweeps();
        actions =
                IntArrayList.toList(repertoire.actions().stream().filter(action -> !weak || action != Alphabet.SILENT));
        pairs = system.initial(0).and(system.layout.moved(system.initial(1), now(Q)));
    }

    /** The pairs, with register P starting in one of the initial states. After a limit, another call goes on. */
    Diagram pairs(Diagram first) {
        if (!started) pairs = closed(pairs);
        started = true;
        for (; !isComplete() && taken < (long) mostSweeps * actions.size(); taken++) {
            // Going back and forth lets a change travel far in one sweep.
            int place = (int) (taken % actions.size());
            if (place == 0) idle = 0;
            int action = actions.getInt(taken / actions.size() % 2 == 0 ? place : actions.size() - 1 - place);
            Diagram more = closed(pairs.or(system.after(action, Q, system.after(action, P, pairs))));
            if (more.equals(pairs)) idle++;
            pairs = more;
        }
        return first.equals(system.initial(0)) ? pairs : system.layout.exchanged(P, Q, pairs);
    }

    /** Whether no action of the repertoire leads to further pairs. */
    boolean isComplete() {
        return started && idle == actions.size();
    }

    /** The number of nodes that the pairs found so far take. */
    int size() {
        return pairs.size();
    }

    private Diagram closed(Diagram some) {
        return weak ? system.silentlyAfter(system.silentlyAfter(some, P), Q) : some;
    }
}
