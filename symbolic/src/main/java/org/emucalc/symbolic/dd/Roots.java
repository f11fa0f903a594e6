package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.scope.Scopes;

/** The diagrams that scopes hold, at most one for each node, and the bare nodes that are pinned. */
final class Roots {
    final Scopes scopes = new Scopes();
    private Int2ObjectMap<Diagram> byNode = new Int2ObjectOpenHashMap<>();
    private final List<int[]> pinned = new ArrayList<>();
    private int made;

    /** The diagram of a node, which the current scope holds from now on. */
    Diagram diagram(Manager manager, int node) {
        Diagram diagram = byNode.get(node);
        if (diagram == null) {
            diagram = new Diagram(manager, node, made++);
            byNode.put(node, diagram);
        }
        return scopes.current().keep(diagram);
    }

    void release(int node) {
        byNode.remove(node);
    }

    /** Keeps the nodes in an array alive, and up to date, until it is unpinned. */
    void pin(int[] nodes) {
        pinned.add(nodes);
    }

    void unpin(int[] nodes) {
        pinned.remove(nodes);
    }

    int[] nodes() {
        IntArrayList nodes = new IntArrayList(byNode.size());
        for (Diagram diagram : byNode.values()) nodes.add(diagram.node());
        for (int[] array : pinned) nodes.addElements(nodes.size(), array);
        return nodes.toIntArray();
    }

    /** Hands all live nodes to {@code relocation}, which returns where each has gone. */
    void relocate(UnaryOperator<int[]> relocation) {
        Int2ObjectMap<Diagram> moved = new Int2ObjectOpenHashMap<>(byNode.size());
        int[] nodes = relocation.apply(nodes());
        int at = 0;
        for (Diagram diagram : byNode.values()) {
            diagram.moveTo(nodes[at]);
            moved.put(nodes[at++], diagram);
        }
        for (int[] array : pinned) {
            System.arraycopy(nodes, at, array, 0, array.length);
            at += array.length;
        }
        byNode = moved;
    }
}
