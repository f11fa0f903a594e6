package org.emucalc.spectroscopy.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Binary decision diagrams as a file holds them. An edge is twice a node's number, plus 1 if it negates the node. A
 * node comes after its children, and tests an earlier variable than they do.
 */
public final class EncodedNodes {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** The variable of the constants. */
    public static final int NONE = Integer.MAX_VALUE;

    private final IntArrayList fields = IntArrayList.of(NONE, FALSE, FALSE);

    /** The number that the next node gets. */
    public int size() {
        return fields.size() / 3;
    }

    public void add(int variable, int low, int high) {
        fields.add(variable);
        fields.add(low);
        fields.add(high);
    }

    public int variable(int edge) {
        return fields.getInt(3 * (edge >> 1));
    }

    /** Where an edge leads if a variable, its own or an earlier one, has a value. */
    public int child(int edge, int variable, boolean value) {
        return variable(edge) == variable ? fields.getInt(3 * (edge >> 1) + (value ? 2 : 1)) ^ (edge & 1) : edge;
    }

    /** The edges that can be reached from one past variables before {@code end}, each after its children. */
    public int[] reached(int root, int end) {
        BitSet seen = new BitSet();
        IntArrayList pending = IntArrayList.of(root);
        while (!pending.isEmpty()) {
            int edge = pending.popInt();
            boolean ends = seen.get(edge) || variable(edge) >= end;
            seen.set(edge);
            if (ends) continue;
            pending.push(child(edge, variable(edge), false));
            pending.push(child(edge, variable(edge), true));
        }
        return seen.stream().toArray();
    }
}
