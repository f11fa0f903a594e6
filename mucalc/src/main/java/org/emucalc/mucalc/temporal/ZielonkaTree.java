package org.emucalc.mucalc.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The Zielonka tree of a condition. A node is a set of colours, and its children are the largest subsets on which the
 * condition has the other value. The tree can be of factorial size, so equal subtrees are one object, and children are
 * found when they are first asked for.
 */
public final class ZielonkaTree {
    public static final int MOST_CHILDREN = 10_000;

    /** A set of colours, which may be empty. Nodes compare by identity. */
    public final class Node {
        private final BitSet colours;
        private @Nullable List<Node> children;

        private Node(BitSet colours) {
            this.colours = colours;
        }

        public BitSet colours() {
            return (BitSet) colours.clone();
        }

        public boolean covers(BitSet others) {
            return isSubset(others, colours);
        }

        /** Whether a play is accepted in which just these colours recur. */
        public boolean isAccepting() {
            return accepted.valueAt(variable -> colours.get(colourOf(variable))) == Lattice.TOP;
        }

        public List<Node> children() {
            if (children == null) {
                children = largestModels(isAccepting() ? accepted.not() : accepted, colours).stream()
                        .sorted(Comparator.comparing(BitSet::toString))
                        .map(ZielonkaTree.this::node)
                        .toList();
            }
            return children;
        }
    }

    private final Limits limits;
    private final Manager manager;
    private final int[] colourOfBit;
    private final Diagram accepted;
    private final Map<BitSet, Node> nodes = new HashMap<>();
    private final Node root;

    /** The tree over those of the {@code possible} colours that the condition mentions. No other colour may occur. */
    public ZielonkaTree(Condition condition, BitSet possible, Limits limits) {
        this.limits = limits;
        manager = new Manager(limits);
        // Colours that stand together in the condition get neighbouring bits.
        colourOfBit = condition.colours().distinct().filter(possible::get).toArray();
        Map<Integer, Diagram> recurs = new HashMap<>();
        BitSet all = new BitSet();
        for (int bit = 0; bit < colourOfBit.length; bit++) {
            manager.addBit();
            recurs.put(colourOfBit[bit], manager.variable(Manager.current(bit)));
            all.set(colourOfBit[bit]);
        }
        accepted = condition.diagram(manager, colour -> recurs.getOrDefault(colour, manager.bottom()));
        root = new Node(all);
    }

    public Node root() {
        return root;
    }

    private Node node(BitSet colours) {
        return nodes.computeIfAbsent(colours, Node::new);
    }

    private int colourOf(int variable) {
        return colourOfBit[variable / 2];
    }

    /** The largest subsets of {@code within} that satisfy a function. */
    private List<BitSet> largestModels(Diagram function, BitSet within) {
        BitSet absent = new BitSet();
        for (int bit = 0; bit < colourOfBit.length; bit++) {
            absent.set(Manager.current(bit), !within.get(colourOfBit[bit]));
        }
        return function.andExists(manager.cube(absent, variable -> false), absent)
                .<List<BitSet>>fold(
                        leaf -> leaf == Lattice.TOP ? List.of(within) : List.of(),
                        (variable, low, high) -> largest(colourOf(variable), low, high));
    }

    /** A model without the colour is among the largest unless one with the colour holds it. */
    private List<BitSet> largest(int colour, List<BitSet> without, List<BitSet> with) {
        List<BitSet> models = new ArrayList<>(with);
        for (BitSet model : without) {
            limits.check();
            if (with.stream().anyMatch(larger -> isSubset(model, larger))) continue;
            BitSet smaller = (BitSet) model.clone();
            smaller.clear(colour);
            models.add(smaller);
        }
        if (models.size() > MOST_CHILDREN) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    "a node of the condition's Zielonka tree has more than " + MOST_CHILDREN + " children");
        }
        return models;
    }

    private static boolean isSubset(BitSet part, BitSet whole) {
        for (int colour = part.nextSetBit(0); colour >= 0; colour = part.nextSetBit(colour + 1)) {
            if (!whole.get(colour)) return false;
        }
        return true;
    }
}
