package org.emucalc.spectroscopy.format.sigref;

import java.util.BitSet;
import org.emucalc.spectroscopy.model.EncodedNodes;
import org.emucalc.symbolic.limit.Limits;

/** Reads the nodes of a file, and checks that they form ordered diagrams over the variables that its header declares. */
final class NodeReader {
    /** The variable of the most significant bit of a label's number. */
    static final int FIRST_ACTION_VARIABLE = 1_000_000;

    private static final int INDEX_BITS = 40;
    private static final long INDEX = (1L << INDEX_BITS) - 1;

    final EncodedNodes nodes = new EncodedNodes();
    private final Bytes in;
    private final int bits;
    private final int actionBits;
    private final Limits limits;

    /** How many nodes came before the one that the file numbers 1. */
    private int earlier;

    NodeReader(Bytes in, int bits, int actionBits, Limits limits) {
        this.in = in;
        this.bits = bits;
        this.actionBits = actionBits;
        this.limits = limits;
    }

    /** Reads a run of nodes that goes on with the numbers of the last, and then an edge. */
    int continued() {
        readNodes();
        return edge();
    }

    /** Reads a run of nodes that is numbered on its own, and its one root. */
    int separate() {
        earlier = nodes.size() - 1;
        readNodes();
        in.integer("the number of diagrams", 1, 1);
        return edge();
    }

    int edge() {
        return edge(in.word("an edge"));
    }

    /** Checks that a diagram is a set of states. */
    int states(int root) {
        for (int edge : nodes.reached(root, EncodedNodes.NONE)) {
            int variable = nodes.variable(edge);
            if (variable != EncodedNodes.NONE && (variable % 2 == 1 || variable >= FIRST_ACTION_VARIABLE)) {
                throw in.error("a set of states depends on variable " + variable + ", which is no bit of a state");
            }
        }
        return root;
    }

    /** The bits that a conjunction of variables names. */
    BitSet cube(int root) {
        BitSet named = new BitSet();
        for (int edge = root; edge != EncodedNodes.TRUE; edge = nodes.child(edge, nodes.variable(edge), true)) {
            int variable = nodes.variable(edge);
            if (edge == EncodedNodes.FALSE && edge == root) break;
            if (edge == EncodedNodes.FALSE || nodes.child(edge, variable, false) != EncodedNodes.FALSE) {
                throw in.error("the variables of a relation are not given as a conjunction");
            }
            if (variable < FIRST_ACTION_VARIABLE) named.set(variable / 2);
        }
        return named;
    }

    private void readNodes() {
        for (int left = in.longCount("nodes", 2 * Long.BYTES); left > 0; left--) {
            limits.check();
            int high = edge(in.word("a node") & (Long.MIN_VALUE | INDEX));
            long word = in.word("a node");
            int low = edge(word & INDEX);
            int variable = (int) (word >>> INDEX_BITS);
            boolean ofAction = variable >= FIRST_ACTION_VARIABLE && variable < FIRST_ACTION_VARIABLE + actionBits;
            if (variable >= 2 * bits && !ofAction) {
                throw in.error("a node tests variable " + variable + ", but the header declares " + bits
                        + " bits of state and " + actionBits + " of action");
            }
            if (variable >= Math.min(nodes.variable(low), nodes.variable(high))) {
                throw in.error("a node tests variable " + variable + ", and its child no later one");
            }
            if (low == high) throw in.error("a node has the same child twice");
            nodes.add(variable, low, high);
        }
    }

    private int edge(long word) {
        long index = word & Long.MAX_VALUE;
        if (index >= nodes.size() - earlier) {
            throw in.error(
                    "an edge leads to node " + index + ", but only " + (nodes.size() - earlier - 1) + " came before");
        }
        return (index == 0 ? 0 : 2 * (earlier + (int) index)) + (word < 0 ? 1 : 0);
    }
}
