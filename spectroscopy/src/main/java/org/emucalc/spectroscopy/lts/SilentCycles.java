package org.emucalc.spectroscopy.lts;

import java.util.BitSet;
import org.emucalc.symbolic.graph.Components;

/** The strongly connected components of the silent steps. */
public final class SilentCycles {
    private SilentCycles() {}

    /** Each state's component. A silent step never leads to a component with a higher number. */
    public static int[] components(Lts lts) {
        return Components.of(
                lts.states(),
                (s, i) -> lts.has(s, lts.first(s) + i, Alphabet.SILENT) ? lts.target(lts.first(s) + i) : -1);
    }

    /** The states that lie on a cycle of silent steps. */
    public static BitSet members(Lts lts) {
        int[] component = components(lts);
        BitSet members = new BitSet();
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); lts.has(s, t, Alphabet.SILENT); t++) {
                if (component[s] == component[lts.target(t)]) members.set(s);
            }
        }
        return members;
    }
}
