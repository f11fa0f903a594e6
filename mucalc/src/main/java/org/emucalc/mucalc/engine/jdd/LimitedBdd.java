package org.emucalc.mucalc.engine.jdd;

import java.lang.ref.Reference;
import jdd.bdd.BDD;
import jdd.util.Configuration;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** JDD knows no limits, and ends the JVM if its table cannot grow. So it is watched where it makes nodes and grows. */
final class LimitedBdd extends BDD {
    private static final int FIRST_NODES = 1 << 18;
    private static final int BYTES_PER_NODE = 22;

    /** JDD keeps three numbers for each node in one array. */
    private static final int MOST_NODES = Integer.MAX_VALUE / 4;

    /** Null while JDD's constructor runs. */
    private final @Nullable Limits limits;

    private int made;

    LimitedBdd(Limits limits) {
        super(FIRST_NODES, FIRST_NODES);
        this.limits = limits;
    }

    @Override
    public int createVar() {
        if (limits != null) limits.check();
        return super.createVar();
    }

    @Override
    public int mk(int variable, int low, int high) {
        if (++made % 4096 == 0 && limits != null) limits.check();
        return super.mk(variable, low, high);
    }

    @Override
    protected void grow() {
        if (limits != null && 2 * getMemoryUsage() > limits.memory()) throw LimitException.outOfMemory();
        requireRoom((table_size + (long) Configuration.nodetableGrowMax) * 5 / 4);
        super.grow();
    }

    /** On a crowded heap, tries the allocations that JDD is about to make, with some to spare. */
    private static void requireRoom(long nodes) {
        if (nodes > MOST_NODES) throw LimitException.outOfMemory();
        Runtime heap = Runtime.getRuntime();
        long used = heap.totalMemory() - heap.freeMemory();
        if (used + BYTES_PER_NODE * nodes < heap.maxMemory() / 2) return;
        Object[] trial = {};
        try {
            int size = (int) nodes;
            trial = new Object[] {new short[size], new int[3 * size], new int[2 * size]};
        } catch (OutOfMemoryError e) {
            throw LimitException.outOfMemory();
        } finally {
            Reference.reachabilityFence(trial);
        }
    }
}
