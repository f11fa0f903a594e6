package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Map;
import org.emucalc.symbolic.dd.table.Census;
import org.emucalc.symbolic.dd.table.NodeTable;

/**
 * Replaces many variables at once by Boolean diagrams. Each node is an operation of its own, so a collection or a
 * reordering on the way loses no work, and sees what has been built.
 */
final class Substitution {
    private final Manager manager;

    /** The nodes of the argument, children first, as they were at the start: variable, low and high, or a leaf. */
    private final int[] variables;

    private final int[] lows;
    private final int[] highs;
    private final int[] lastParent;

    /** What each node has become, until its last parent is done. */
    private final int[] results;

    Substitution(Diagram argument, boolean primed) {
        manager = argument.manager();
        NodeTable table = manager.table;
        int[] nodes = Census.nodes(table, argument.node());
        Int2IntOpenHashMap place = new Int2IntOpenHashMap(nodes.length);
        variables = new int[nodes.length];
        lows = new int[nodes.length];
        highs = new int[nodes.length];
        lastParent = new int[nodes.length];
        results = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            place.put(nodes[i], i);
            if (table.isLeaf(nodes[i])) {
                variables[i] = -1;
                results[i] = nodes[i];
            } else {
                variables[i] = manager.order.variable(table.level(nodes[i]) | (primed ? 1 : 0));
                lows[i] = place.get(table.low(nodes[i]));
                highs[i] = place.get(table.high(nodes[i]));
                lastParent[lows[i]] = i;
                lastParent[highs[i]] = i;
            }
        }
    }

    Diagram with(Map<Integer, Diagram> replacements) {
        manager.roots.pin(results);
        try {
            for (int i = 0; i < results.length; i++) {
                if (variables[i] < 0) continue;
                int variable = variables[i];
                Diagram function = replacements.get(variable);
                int low = lows[i];
                int high = highs[i];
                results[i] = manager.node(w -> function != null
                        ? w.ite(function.node(), results[high], results[low], 0)
                        : w.branch(manager.level(variable), results[low], results[high], 0));
                if (lastParent[low] == i) results[low] = NodeTable.BOTTOM;
                if (lastParent[high] == i) results[high] = NodeTable.BOTTOM;
            }
            return manager.diagram(results[results.length - 1]);
        } finally {
            manager.roots.unpin(results);
        }
    }
}
