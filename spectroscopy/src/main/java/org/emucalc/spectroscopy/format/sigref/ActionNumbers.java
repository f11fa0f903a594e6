package org.emucalc.spectroscopy.format.sigref;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.model.EncodedNodes;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.symbolic.limit.Limits;

/** Finds the actions that relations carry in their last variables, and numbers them as they turn up. */
final class ActionNumbers {
    private static final int MOST = 1 << 16;

    private final Bytes in;
    private final EncodedNodes nodes;
    private final int actionBits;
    private final Limits limits;
    private final Map<Integer, Integer> labelOf = new LinkedHashMap<>();

    ActionNumbers(Bytes in, EncodedNodes nodes, int actionBits, Limits limits) {
        this.in = in;
        this.nodes = nodes;
        this.actionBits = actionBits;
        this.limits = limits;
    }

    /** The file's numbers of the actions so far. */
    IntStream found() {
        return labelOf.keySet().stream().mapToInt(Integer::intValue);
    }

    EncodedSystem.Relation relation(int root, BitSet written) {
        Int2ObjectMap<BitSet> labels = new Int2ObjectOpenHashMap<>();
        for (int edge : nodes.reached(root, NodeReader.FIRST_ACTION_VARIABLE)) {
            limits.check();
            int variable = nodes.variable(edge);
            BitSet below = new BitSet();
            if (variable >= NodeReader.FIRST_ACTION_VARIABLE) {
                collect(edge, 0, 0, below);
            } else if (variable % 2 == 1 && !written.get(variable / 2)) {
                throw in.error("a relation sets bit " + variable / 2 + ", which is not among its variables");
            } else {
                below.or(labels.get(nodes.child(edge, variable, false)));
                below.or(labels.get(nodes.child(edge, variable, true)));
            }
            labels.put(edge, below);
        }
        return new EncodedSystem.Relation(root, written, labels);
    }

    private void collect(int edge, int place, int number, BitSet labels) {
        if (edge == EncodedNodes.FALSE) return;
        if (place == actionBits) {
            labels.set(labelOf.computeIfAbsent(number, key -> labelOf.size()));
            if (labelOf.size() > MOST) throw in.error("the relations have more than " + MOST + " different actions");

            return;
        }
        for (int value = 0; value < 2; value++) {
            int rest = nodes.child(edge, NodeReader.FIRST_ACTION_VARIABLE + place, value == 1);
            collect(rest, place + 1, 2 * number + value, labels);
        }
    }
}
