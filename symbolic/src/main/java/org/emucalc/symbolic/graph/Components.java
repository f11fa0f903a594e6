package org.emucalc.symbolic.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Tarjan's strongly connected components, without recursion. */
public final class Components {
    private static final int UNSEEN = -1;

    private Components() {}

    public static int[] of(int[][] successors) {
        return of(successors.length, (v, i) -> i < successors[v].length ? successors[v][i] : -1);
    }

    /**
     * The component of each vertex. Edges lead only to components with the same number or a smaller one.
     *
     * @param successor the i-th successor of a vertex, and -1 after the last
     */
    public static int[] of(int count, IntBinaryOperator successor) {
        int[] component = new int[count];
        Arrays.fill(component, UNSEEN);
        int[] order = component.clone();
        int[] low = new int[count];
        int[] followed = new int[count];
        IntArrayList path = new IntArrayList();
        IntArrayList open = new IntArrayList();
        int seen = 0;
        int found = 0;
        for (int root = 0; root < count; root++) {
            if (order[root] == UNSEEN) path.push(root);
            while (!path.isEmpty()) {
                int v = path.topInt();
                if (order[v] == UNSEEN) {
                    order[v] = seen++;
                    low[v] = order[v];
                    open.push(v);
                }
                int w = successor.applyAsInt(v, followed[v]);
                if (w >= 0) {
                    if (order[w] == UNSEEN) {
                        path.push(w);
                    } else {
                        if (component[w] == UNSEEN) low[v] = Math.min(low[v], low[w]);
                        followed[v]++;
                    }
                    continue;
                }
                path.popInt();
                if (low[v] < order[v]) continue;
                while (component[v] == UNSEEN) component[open.popInt()] = found;
                found++;
            }
        }
        return component;
    }
}
