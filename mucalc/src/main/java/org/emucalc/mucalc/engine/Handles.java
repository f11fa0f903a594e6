package org.emucalc.mucalc.engine;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;

/** Keeps another library's reference counts in step with the handles that the evaluator holds. */
public final class Handles implements AutoCloseable {
    /** The JVM's collector gets at most one part in this many of the time. */
    private static final int PATIENCE = 20;

    private final Map<Long, WeakReference<Handle>> byNode = new HashMap<>();
    private final LongConsumer reference;
    private final LongConsumer release;
    private long nextSweep = System.nanoTime() + 200_000_000;

    public Handles(LongConsumer reference, LongConsumer release) {
        this.reference = reference;
        this.release = release;
    }

    /** The handle of a node, which need not be referenced yet. */
    public Handle of(long node) {
        WeakReference<Handle> known = byNode.get(node);
        Handle handle = known == null ? null : known.get();
        if (handle != null) return handle;
        handle = new Handle(node);
        byNode.put(node, new WeakReference<>(handle));
        if (known == null) reference.accept(node);
        return handle;
    }

    /** Now and then releases the nodes of dropped handles. The caller must hold no bare node. */
    public void sweep() {
        long start = System.nanoTime();
        if (start - nextSweep < 0) return;
        System.gc();
        byNode.entrySet().removeIf(entry -> {
            if (entry.getValue().get() != null) return false;
            release.accept(entry.getKey());
            return true;
        });
        nextSweep = start + PATIENCE * (System.nanoTime() - start);
    }

    @Override
    public void close() {
        byNode.keySet().forEach(release::accept);
        byNode.clear();
    }
}
