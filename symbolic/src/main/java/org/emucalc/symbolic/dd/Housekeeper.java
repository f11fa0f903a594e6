package org.emucalc.symbolic.dd;

import java.util.Arrays;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Decides when to collect, grow and reorder, within the memory budget. Runs only between attempts at an operation. */
final class Housekeeper {
    static final int INITIAL_CAPACITY = 1 << 12;

    /** Smaller tables just grow. */
    private static final int FIRST_COLLECTION = 1 << 16;

    /** Up to here a table grows even if it is mostly garbage, because each collection empties the cache. */
    private static final int COMFORTABLE = 1 << 20;

    private static final int FIRST_REORDERING = 1 << 13;
    private static final int ALARMING = 1 << 18;
    private static final int STEPS_PER_SIFTED_NODE = 100;

    /** The tables' share of the budget. The rest covers their copies while they grow, and sifting. */
    private static final double TABLE_SHARE = 0.62;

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

    private long reorderAt = FIRST_REORDERING;
    private long stepsAtLastReordering;
    private int collectAt = INITIAL_CAPACITY / 4 * 3;
    private int overflows;
    private boolean squeezed;
    private boolean reorderingHelps = true;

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
        // Operations that each outgrow the table would otherwise never let a collection, or a reordering, happen.
        boolean overflowed = overflows > 0;
        overflows = 0;
        squeezed = false;
        boolean full = table.size() >= collectAt;
        if (!full && !overflowed) return;
        if (table.capacity() >= FIRST_COLLECTION) {
            collect(false);
            if (reorders && table.size() >= reorderAt && isSiftingAffordable()) reorder();
        }
        if ((full && table.capacity() < COMFORTABLE) || table.size() > table.capacity() / 4) growTable();
        planCollection();
    }

    /** Makes room for an operation that ran out of nodes. */
    void makeRoom() {
        overflows++;
        // An operation that outgrows the table again and again suggests a bad order.
        if (overflows == 3 && reorders && table.capacity() > FIRST_COLLECTION) {
            collect(false);
            reorder();
        } else if (!growTable()) {
            if (squeezed) throw LimitException.outOfMemory();
            squeezed = true;
            collect(true);
            if (reorders && table.size() >= reorderAt) reorder();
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

    /** Sifts a freshly collected table, thoroughly while that helps, and otherwise in proportion to other work. */
    void reorder() {
        int before = table.size();
        long effort = 2 * (crew.steps() - stepsAtLastReordering) + (reorderingHelps ? 400L : 16L) * before;
        stepsAtLastReordering = crew.steps();
        if (bytes() + (long) before * LevelGraph.BYTES_PER_NODE <= limits.memory() * 0.9) {
            roots.relocate(nodes -> sift(nodes, effort));
            reorderings++;
        }
        reorderingHelps = table.size() < before * 0.8;
        reorderAt = Math.max(FIRST_REORDERING, (reorderingHelps ? 2L : 6L) * table.size());
    }

    long bytes() {
        return bytes(table.capacity(), cache.capacity());
    }

    /** Sifting waits until other work has cost as much, unless the diagrams seem to be blowing up. */
    private boolean isSiftingAffordable() {
        long stepsPerNode = (crew.steps() - stepsAtLastReordering) / table.size();
        boolean alarming = table.size() >= ALARMING && stepsPerNode < STEPS_PER_SIFTED_NODE / 8;
        return alarming || !fits(128L * table.size(), 0) || stepsPerNode >= STEPS_PER_SIFTED_NODE;
    }

    private int[] sift(int[] nodes, long effort) {
        LevelGraph graph = new LevelGraph(table, 2 * order.bits(), nodes);
        int before = graph.size();
        int[] from = new Sifter(graph, order.bits(), effort, limits).sift();
        // A gain this small is not worth leaving an order that was chosen for a reason.
        if (graph.size() > before * 0.9) return nodes;
        if (table.size() - before + graph.size() + NodeTable.CHUNK > table.capacity()) return nodes;
        order.permute(from);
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
