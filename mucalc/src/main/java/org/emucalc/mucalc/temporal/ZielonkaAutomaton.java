package org.emucalc.mucalc.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.emucalc.mucalc.temporal.ZielonkaTree.Node;
import org.emucalc.symbolic.graph.Numbering;

/**
 * The deterministic parity automaton of a Zielonka tree [CasaresEtAl21]. It reads sets of colours, and
 * the greatest priority that recurs is even just if the condition holds. Its states are the tree's branches, numbered
 * as they are met; it starts in state 0.
 */
public final class ZielonkaAutomaton {
    /** Where a letter leads, and the priority on the way. */
    public record Step(int state, int priority) {}

    private final BitSet relevant;
    private final int rootPriority;
    private final Numbering<List<Node>> branches = new Numbering<>();

    public ZielonkaAutomaton(ZielonkaTree tree) {
        Node root = tree.root();
        relevant = root.colours();
        // Each level drops a colour, so no priority falls below 0.
        int deepest = relevant.cardinality();
        rootPriority = (deepest % 2 == 0) == root.isAccepting() ? deepest : deepest + 1;
        leftmost(List.of(), root);
    }

    /** The deepest node of the branch that has all the colours gives the priority, and passes to its next child. */
    public Step step(int state, BitSet colours) {
        BitSet seen = (BitSet) colours.clone();
        seen.and(relevant);
        List<Node> branch = branches.get(state);
        int depth = branch.size() - 1;
        while (!branch.get(depth).covers(seen)) depth--;
        List<Node> children = branch.get(depth).children();
        if (children.isEmpty()) return new Step(state, rootPriority - depth);
        Node next = children.get((children.indexOf(branch.get(depth + 1)) + 1) % children.size());
        return new Step(leftmost(branch.subList(0, depth + 1), next), rootPriority - depth);
    }

    private int leftmost(List<Node> above, Node from) {
        List<Node> branch = new ArrayList<>(above);
        branch.add(from);
        for (Node node = from; !node.children().isEmpty(); branch.add(node)) {
            node = node.children().get(0);
        }
        return branches.of(branch);
    }
}
