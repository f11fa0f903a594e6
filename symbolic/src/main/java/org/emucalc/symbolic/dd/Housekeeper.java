package org.emucalc.symbolic.dd;

import java.util.Arrays;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Collects, grows and reorders, within the memory budget. Runs only between attempts at an operation. */
final class Housekeeper {
    static final int INITIAL_CAPACITY = 1 << 12;

    /** Smaller tables just grow. */
    private static final int FIRST_COLLECTION = 1 << 16;

    /** Up to here a table grows even if it is mostly garbage, because each collection empties the cache. */
    private static final int COMFORTABLE = 1 << 20;

    /** The tables' share of the budget. The rest covers their copies while they grow, and sifting. */
    private static final double TABLE_SHARE = 0.62;

    final SiftingPolicy policy = new SiftingPolicy();
    private final NodeTable table;
    private final OperationCache cache;
    private final Roots roots;
    private final Order order;
    private final Crew crew;

    Limits limits;
    boolean reorders = true;
    int collections;
    int reorderings;
    int peakNodes;

    private int collectAt = INITIAL_CAPACITY / 4 * 3;
    private long censusAt;
    private boolean overflowed;
    private boolean squeezed;

    Housekeeper(NodeTable table, OperationCache cache, Roots roots, Order order, Crew crew, Limits limits) {
        this.table = table;
        this.cache = cache;
        this.roots = roots;
        this.order = order;
        this.crew = crew;
        this.limits = limits;
    }

    /** Makes room ahead of an operation, when that loses no work. */
    void prepare() {
        squeezed = false;
        boolean full = table.size() >= collectAt;
        // Operations that each outgrow the table would otherwise never let a collection happen.
        if (!full && !overflowed) return;
        overflowed = false;
        if (table.capacity() >= FIRST_COLLECTION) collect(false);
        if ((full && table.capacity() < COMFORTABLE) || table.size() > table.capacity() / 4) growTable();
        planCollection();
    }

    /** Makes room for an operation that ran out of nodes. */
    void makeRoom() {
        overflowed = true;
        if (!growTable()) {
            if (squeezed) throw LimitException.outOfMemory();
            squeezed = true;
            collect(true);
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
        long steps = crew.steps();
        if (!reorders || steps < censusAt || !policy.mayBeDue(table.size(), steps)) return false;
        int live = census();
        censusAt = steps + Math.max(FIRST_COLLECTION / 4, 2L * live);
        if (!policy.mayBeDue(live, steps)) return false;
        if (roots.flush(false)) live = census();
        return policy.isDue(live, steps);
    }

    /** Sifts with what the interrupted operation had built, since that is where a bad order shows first. */
    void reorderInMidOperation() {
        int[] unfinished = crew.first.unfinished();
        roots.pin(unfinished);
        try {
            collect(true);
            reorder();
        } finally {
            roots.unpin(unfinished);
        }
        planCollection();
    }

    void collect(boolean urgent) {
        roots.flush(urgent);
        compact();
    }

    void compact() {
        crew.releaseNodes();
        roots.relocate(
                nodes -> Arrays.stream(nodes).map(table.compact(nodes)::rank).toArray());
        cache.clear();
        collections++;
        peakNodes = Math.max(peakNodes, table.size());
    }

    /** Sifts a freshly collected table. */
    void reorder() {
        if (bytes() + (long) table.size() * LevelGraph.BYTES_PER_NODE > limits.memory() * 0.9) {
            policy.sifted(table.size(), table.size(), 0, crew.steps());
            return;
        }
        roots.relocate(this::sift);
        reorderings++;
    }

    long bytes() {
        return bytes(table.capacity(), cache.capacity());
    }

    private int census() {
        return table.reached(roots.nodes(), crew.first.unfinished());
    }

    private int[] sift(int[] nodes) {
        LevelGraph graph = new LevelGraph(table, 2 * order.bits(), nodes);
        int before = graph.size();
        Sifter sifter = new Sifter(graph, order.bits(), limits);
        for (int width : policy.widths(crew.steps())) sifter.sift(width, policy.effort(before, crew.steps()));
        // A gain this small is not worth leaving an order that was chosen for a reason.
        boolean kept = graph.size() <= before * 0.9
                && table.size() - before + graph.size() + NodeTable.CHUNK <= table.capacity();
        policy.sifted(before, kept ? graph.size() : before, sifter.visits(), crew.steps());
        if (!kept) return nodes;
        order.permute(sifter.order());
        return graph.writeBack(table, crew.first);
    }

    private boolean growTable() {
        long capacity = 2L * table.capacity();
        if (capacity > NodeTable.MAX_CAPACITY || !fits(capacity, Math.min(cache.capacity(), capacity / 4))) {
            return false;
        }
        int entries = (int) Math.min(OperationCache.MAX_CAPACITY, Math.max(cache.capacity(), capacity));
        while (!fits(capacity, entries)) entries /= 2;
        crew.releaseNodes();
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
