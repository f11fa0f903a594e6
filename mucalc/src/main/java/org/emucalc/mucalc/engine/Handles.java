package org.emucalc.mucalc.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.emucalc.symbolic.scope.Scopes;

/** Keeps another library's reference counts in step with the handles that scopes hold. */
public final class Handles implements AutoCloseable {
    public final Scopes scopes = new Scopes();
    private final Map<Long, Handle> byNode = new HashMap<>();
    private final LongConsumer reference;
    private final LongConsumer release;

    public Handles(LongConsumer reference, LongConsumer release) {
        this.reference = reference;
        this.release = release;
    }

    /** The handle of a node, which need not be referenced yet. */
    public Handle of(long node) {
        return scopes.current().keep(byNode.computeIfAbsent(node, key -> {
            reference.accept(node);
            return new Handle(node, this::release);
        }));
    }

    private void release(long node) {
        byNode.remove(node);
        release.accept(node);
    }

    @Override
    public void close() {
        byNode.keySet().forEach(release::accept);
        byNode.clear();
    }
}
