package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The strongly connected components of the silent steps, by Tarjan's algorithm without recursion. */
public final class SilentCycles {
    private SilentCycles() {}

    /** Each state's component. A silent step never leads to a component with a higher number. */
    public static int[] components(Lts lts) {
        int[] component = new int[lts.states()];
        Arrays.fill(component, -1);
        int[] index = new int[lts.states()];
        int[] low = new int[lts.states()];
        int[] cursor = new int[lts.states()];
        IntArrayList path = new IntArrayList();
        IntArrayList open = new IntArrayList();
        int visited = 0;
        int components = 0;
        for (int root = 0; root < lts.states(); root++) {
            if (index[root] == 0) path.push(root);
            while (!path.isEmpty()) {
                int s = path.topInt();
                if (index[s] == 0) {
                    index[s] = ++visited;
                    low[s] = visited;
                    cursor[s] = lts.first(s);
                    open.push(s);
                }
                if (!lts.has(s, cursor[s], Alphabet.SILENT)) {
                    path.popInt();
                    if (low[s] < index[s]) continue;
                    while (component[s] < 0) component[open.popInt()] = components;
                    components++;
                } else if (index[lts.target(cursor[s])] == 0) {
                    path.push(lts.target(cursor[s]));
                } else {
                    int next = lts.target(cursor[s]++);
                    if (component[next] < 0) low[s] = Math.min(low[s], low[next]);
                }
            }
        }
        return component;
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
