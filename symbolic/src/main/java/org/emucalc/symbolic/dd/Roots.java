package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The diagrams that client code may still hold: at most one for each node, and held weakly. */
final class Roots {
    /** The JVM's collector gets at most one part in this many of the time, unless memory is short. */
    private static final int PATIENCE = 10;

    private Int2ObjectMap<WeakReference<Diagram>> byNode = new Int2ObjectOpenHashMap<>();
    private final List<int[]> pinned = new ArrayList<>();
    private long nextFlush = System.nanoTime();

    Diagram diagram(Manager manager, int node) {
        WeakReference<Diagram> known = byNode.get(node);
        Diagram diagram = known == null ? null : known.get();
        if (diagram == null) {
            diagram = new Diagram(manager, node);
            byNode.put(node, new WeakReference<>(diagram));
        }
        return diagram;
    }

    /** Keeps the nodes in an array alive, and up to date, until it is unpinned. */
    void pin(int[] nodes) {
        pinned.add(nodes);
    }

    void unpin(int[] nodes) {
        pinned.remove(nodes);
    }

    /**
     * Has the JVM find the dropped diagrams, and says whether it did. It cannot see that the node table is full, so it
     * must be asked.
     */
    boolean flush(boolean urgent) {
        long start = System.nanoTime();
        if (!urgent && start - nextFlush < 0) return false;
        System.gc();
        nextFlush = start + PATIENCE * (System.nanoTime() - start);
        return true;
    }

    int[] nodes() {
        return nodes(live());
    }

    /** Hands all live nodes to {@code relocation}, which returns where each has gone. */
    void relocate(UnaryOperator<int[]> relocation) {
        List<Diagram> live = live();
        Int2ObjectMap<WeakReference<Diagram>> moved = new Int2ObjectOpenHashMap<>(live.size());
        int[] nodes = relocation.apply(nodes(live));
        int at = 0;
        for (Diagram diagram : live) {
            moved.put(nodes[at], byNode.get(diagram.node));
            diagram.node = nodes[at++];
        }
        for (int[] array : pinned) {
            System.arraycopy(nodes, at, array, 0, array.length);
            at += array.length;
        }
        byNode = moved;
    }

    private List<Diagram> live() {
        List<Diagram> live = new ArrayList<>();
        for (WeakReference<Diagram> reference : byNode.values()) {
            Diagram diagram = reference.get();
            if (diagram != null) live.add(diagram);
        }
        return live;
    }

    private int[] nodes(List<Diagram> live) {
        IntArrayList nodes = new IntArrayList();
        for (Diagram diagram : live) nodes.add(diagram.node);
        for (int[] array : pinned) nodes.addElements(nodes.size(), array);
        return nodes.toIntArray();
    }
}
