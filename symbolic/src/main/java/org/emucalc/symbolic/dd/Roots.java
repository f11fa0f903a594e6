package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The diagrams that client code may still hold: at most one for each node, and held weakly. */
final class Roots {
    /** The JVM's collector gets at most one part in this many of the time, unless memory is short. */
    private static final int PATIENCE = 10;

    private Int2ObjectMap<WeakReference<Diagram>> byNode = new Int2ObjectOpenHashMap<>();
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

    /** Has the JVM find the dropped diagrams. It cannot see that the node table is full, so it must be asked. */
    void flush(boolean urgent) {
        long start = System.nanoTime();
        if (!urgent && start - nextFlush < 0) return;
        System.gc();
        nextFlush = start + PATIENCE * (System.nanoTime() - start);
    }

    /** Hands the nodes of all live diagrams to {@code relocation}, which returns where each has gone. */
    void relocate(UnaryOperator<int[]> relocation) {
        List<Diagram> live = new ArrayList<>();
        for (WeakReference<Diagram> reference : byNode.values()) {
            Diagram diagram = reference.get();
            if (diagram != null) live.add(diagram);
        }
        Int2ObjectMap<WeakReference<Diagram>> moved = new Int2ObjectOpenHashMap<>(live.size());
        int[] nodes =
                relocation.apply(live.stream().mapToInt(diagram -> diagram.node).toArray());
        for (int i = 0; i < nodes.length; i++) {
            moved.put(nodes[i], byNode.get(live.get(i).node));
            live.get(i).node = nodes[i];
        }
        byNode = moved;
    }
}
