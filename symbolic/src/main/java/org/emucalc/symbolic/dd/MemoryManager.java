package org.emucalc.symbolic.dd;

import java.util.Arrays;
import org.emucalc.symbolic.dd.sifting.LevelGraph;
import org.emucalc.symbolic.dd.sifting.Sifter;
import org.emucalc.symbolic.dd.sifting.SiftingPolicy;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.emucalc.symbolic.dd.table.Survivors;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Collects, grows and reorders, within the memory budget. Runs only between attempts at an operation. */
final class MemoryManager {
    static final int INITIAL_CAPACITY = 1 << 12;

    /** Smaller tables just grow. */
    private static final int FIRST_COLLECTION = 1 << 16;

    /** Up to here a table grows even if it is mostly garbage, because each collection empties most of the cache. */
    private static final int COMFORTABLE = 1 << 20;

    /** The tables' share of the budget. The rest covers their copies while they grow, and sifting. */
    private static final double TABLE_SHARE = 0.62;

    final SiftingPolicy policy = new SiftingPolicy();
    private final NodeTable table;
    private final OperationCache cache;
    private final Roots roots;
    private final Order order;
    private final WorkerPool pool;

    Limits limits;
    boolean reorders = true;
    int collections;
    int reorderings;
    int peakNodes;

    /** The work of sifting, as the steps that would take as long. */
    long siftingSteps;

    private int collectAt = INITIAL_CAPACITY / 4 * 3;
    private long censusAt;
    private boolean overflowed;
    private boolean squeezed;

    MemoryManager(NodeTable table, OperationCache cache, Roots roots, Order order, WorkerPool pool, Limits limits) {
        this.table = table;
        this.cache = cache;
        this.roots = roots;
        this.order = order;
        this.pool = pool;
        this.limits = limits;
    }

    /** Makes room ahead of an operation, when that loses no work. */
    void prepare() {
        squeezed = false;
        boolean full = table.size() >= collectAt;
        // Operations that each outgrow the table would otherwise never let a collection happen.
        if (!full && !overflowed) return;
        overflowed = false;
        if (table.capacity() >= FIRST_COLLECTION) collect();
        if ((full && table.capacity() < COMFORTABLE) || table.size() > table.capacity() / 4) growTable();
        planCollection();
    }

    /** Makes room for an operation that ran out of nodes. */
    void makeRoom() {
        overflowed = true;
        if (!growTable()) {
            if (squeezed) throw LimitException.outOfMemory();
            squeezed = true;
            collect();
            if (reorders && policy.hasGrown(table.size())) reorder();
        }
        planCollection();
    }

    /** Whether an operation that has taken this many steps should get a larger cache. */
    boolean shouldGrowCache(long steps) {
        // Once entries near the root are evicted before their next use, the time grows exponentially.
        long wanted = Math.max(Math.min(steps, 8L * table.capacity()), steps / 4);
        return cache.capacity() < Math.min(OperationCache.MAX_CAPACITY, wanted)
                && fits(table.capacity(), 2L * cache.capacity());
    }

    void growCache() {
        cache.resize(2 * cache.capacity());
    }

    /** Whether the running operation should give way to sifting. Only the first worker may ask; this moves no node. */
    boolean shouldReorder() {
        long steps = pool.steps();
        if (!reorders || steps < censusAt || !policy.mayBeDue(table.size(), steps)) return false;
        int live = table.reached(roots.nodes(), pool.first.unfinished());
        censusAt = steps + Math.max(FIRST_COLLECTION / 4, 2L * live);

        return policy.isDue(live, steps);
    }

    /** Sifts with what the interrupted operation had built, since that is where a bad order shows first. */
    void reorderInMidOperation() {
        int[] unfinished = pool.first.unfinished();
        roots.pin(unfinished);
        try {
            collect();
            reorder();
        } finally {
            roots.unpin(unfinished);
        }
        planCollection();
    }

    void collect() {
        pool.releaseNodes();
        roots.relocate(nodes -> {
            Survivors survivors = table.compact(nodes);
            cache.remap(survivors);
            return Arrays.stream(nodes).map(survivors::rank).toArray();
        });
        collections++;
        peakNodes = Math.max(peakNodes, table.size());
    }

    /** Sifts a freshly collected table. */
    void reorder() {
        if (bytes() + (long) table.size() * LevelGraph.BYTES_PER_NODE > limits.memory() * 0.9) {
            policy.sifted(table.size(), table.size(), 0, pool.steps());
            return;
        }
        roots.relocate(this::sift);
        reorderings++;
    }

    long bytes() {
        return bytes(table.capacity(), cache.capacity());
    }

    private int[] sift(int[] nodes) {
        LevelGraph graph = new LevelGraph(table, 2 * order.bits(), nodes);
        int before = graph.size();
        Sifter sifter = new Sifter(graph, order.bits(), limits);
        for (int width : policy.widths(pool.steps())) sifter.sift(width, policy.effort(before, pool.steps()));
        // A gain this small is not worth leaving an order that was chosen for a reason.
        boolean kept = graph.size() <= before * 0.9
                && table.size() - before + graph.size() + NodeTable.CHUNK <= table.capacity();
        policy.sifted(before, kept ? graph.size() : before, sifter.visits(), pool.steps());
        siftingSteps += sifter.visits() / SiftingPolicy.VISITS_PER_STEP;
        if (!kept) return nodes;
        cache.clear();
        order.permute(sifter.order());
        return graph.writeBack(table, pool.first.allocator);
    }

    private boolean growTable() {
        long capacity = 2L * table.capacity();
        if (capacity > NodeTable.MAX_CAPACITY || !fits(capacity, Math.min(cache.capacity(), capacity / 4))) {
            return false;
        }
        int entries = (int) Math.min(OperationCache.MAX_CAPACITY, Math.max(cache.capacity(), capacity));
        while (!fits(capacity, entries)) entries /= 2;
        pool.releaseNodes();
        if (entries < cache.capacity()) cache.resize(entries);
        table.grow((int) capacity);
        if (entries > cache.capacity()) cache.resize(entries);
        return true;
    }

    private void planCollection() {
        collectAt = table.size() + (table.capacity() - table.size()) / 4 * 3 + 1;
    }

    private boolean fits(long nodes, long entries) {
        return bytes(nodes, entries) <= limits.memory() * TABLE_SHARE;
    }

    private static long bytes(long nodes, long entries) {
        return nodes * NodeTable.BYTES_PER_NODE + entries * OperationCache.BYTES_PER_ENTRY;
    }
}
