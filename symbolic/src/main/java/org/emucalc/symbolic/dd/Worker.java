package org.emucalc.symbolic.dd;

import static org.emucalc.symbolic.dd.table.NodeTable.BOTTOM;
import static org.emucalc.symbolic.dd.table.NodeTable.LEAF;
import static org.emucalc.symbolic.dd.table.NodeTable.TOP;
import static org.emucalc.symbolic.dd.table.OperationCache.MISS;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.emucalc.symbolic.dd.table.Restart;

/**
 * The recursions, as one thread runs them on the shared tables. They pass bare nodes around and protect none: nodes
 * move only after a {@link Restart} has unwound them all.
 */
public final class Worker {
    /** Fits the smallest stack that a caller is likely to have. */
    static final int SHALLOW = 1200;

    private static final int WAITING = 1024;
    private static final int POLL_INTERVAL = 4096;
    private static final int SHARING_INTERVAL = 16;

    /** Where a worker's counters lie in their array: far from both ends, so on a cache line of their own. */
    private static final int STEPS = 16;

    private static final int NEXT_POLL = STEPS + 1;

    /** In place of a branch's left operand: there is none at this depth, or it was given away. */
    private static final int NONE = -1;

    private static final int GIVEN = -2;

    final NodeTable.Allocator allocator;
    int maxDepth = SHALLOW;

    /** Whether other workers may want branches. */
    public boolean shares;

    private final NodeTable table;
    private final OperationCache cache;
    private final WorkerPool pool;
    private final Runnable poll;
    private final long[] counters = new long[2 * STEPS];

    /** For each depth, the two operands of the branch that is yet to be followed there, and its operation. */
    private final int[] branches = new int[2 * (SHALLOW + 1)];

    private final Object[] operations = new Object[SHALLOW + 1];
    /** For each depth, the low result that waits there, or one that did. */
    private final int[] finished = new int[WAITING];

    private final WorkerPool.Task[] given = new WorkerPool.Task[SHALLOW + 1];

    /** Creates a worker that calls {@code poll} now and then; it may throw to end the operation. */
    Worker(NodeTable table, OperationCache cache, WorkerPool pool, Runnable poll) {
        this.table = table;
        this.cache = cache;
        this.pool = pool;
        this.poll = poll;
        allocator = table.new Allocator();
        forget(0);
    }

    /** Cache misses so far: a measure of work that, on one thread, is the same on every machine. */
    long steps() {
        return counters[STEPS];
    }

    void pollAfter(long moreSteps) {
        counters[NEXT_POLL] = steps() + moreSteps;
    }

    /** Follows a branch of an {@link Operator}, a {@link Product} or a {@link Recursion}. */
    int perform(Object operation, int a, int b, int depth) {
        if (operation instanceof Recursion recursion) return recursion.follow(this, a, b, depth);
        return operation instanceof Product product
                ? product(product, a, b, depth)
                : apply((Operator) operation, a, b, depth);
    }

    /** Drops the branches from this depth on, after their recursion was unwound. */
    void forget(int depth) {
        Arrays.fill(branches, Math.min(2 * depth, branches.length), branches.length, NONE);
    }

    /** The parts of its result that the running, or just unwound, operation has built. */
    int[] unfinished() {
        return finished.clone();
    }

    /** Must precede any rearrangement of the table. */
    void releaseNodes() {
        allocator.release();
        Arrays.fill(finished, BOTTOM);
    }

    public int leaf(long value) {
        return table.leaf(value, allocator);
    }

    public int node(int level, int low, int high) {
        return low == high ? low : table.find(level, low, high, allocator);
    }

    public int apply(Operator operator, int left, int right, int depth) {
        int result = operator.shortcut(left, right);
        if (result != Operator.OPEN) return result;
        boolean swap = operator.commutative && left > right;
        int a = swap ? right : left;
        int b = swap ? left : right;
        result = cache.get(a, b, operator.id);
        if (result != MISS) return result;
        step(depth);

        int levelA = table.level(a);
        int levelB = table.level(b);
        int level = Math.min(levelA, levelB);
        if (level == LEAF) {
            result = combine(operator, a, b);
        } else {
            int highA = high(a, levelA == level);
            int highB = high(b, levelB == level);
            boolean offered = offer(operator, highA, highB, depth);
            int lowA = low(a, levelA == level);
            int lowB = low(b, levelB == level);
            int low = apply(operator, lowA, lowB, depth + 1);
            finished[depth & (WAITING - 1)] = low;
            int high = offered && wasGiven(depth)
                    ? pool.await(given[depth], this, depth)
                    : apply(operator, highA, highB, depth + 1);
            // The result is often an operand, and then the unique table need not be probed.
            result = low == lowA && high == highA ? a : low == lowB && high == highB ? b : node(level, low, high);
        }
        cache.put(a, b, operator.id, result);
        return result;
    }

    int product(Product product, int a, int b, int depth) {
        int result = product.combine.shortcut(a, b);
        if (result != Operator.OPEN && table.isLeaf(result)) return result;
        int levelA = table.level(a);
        int levelB = table.level(b) | product.prime;
        int level = Math.min(levelA, levelB);
        boolean[] folded = product.folded;
        if (level >= folded.length && (product.prime == 0 || levelB == LEAF)) {
            return apply(product.combine, a, b, depth);
        }
        result = cache.get(a, b, product.id);
        if (result != MISS) return result;
        step(depth);

        boolean folds = level < folded.length && folded[level];
        int highA = high(a, levelA == level);
        int highB = high(b, levelB == level);
        boolean offered = offer(product, highA, highB, depth);
        result = product(product, low(a, levelA == level), low(b, levelB == level), depth + 1);
        finished[depth & (WAITING - 1)] = result;
        boolean taken = offered && wasGiven(depth);
        if (taken || !folds || result != product.absorbing) {
            int high = taken ? pool.await(given[depth], this, depth) : product(product, highA, highB, depth + 1);
            result = folds ? apply(product.fold, result, high, depth + 1) : node(level, result, high);
        }
        cache.put(a, b, product.id, result);
        return result;
    }

    int ite(int condition, int a, int b, int depth) {
        if (condition == TOP || a == b) return a;
        if (condition == BOTTOM) return b;
        if (a == TOP && b == BOTTOM) return condition;
        // Operators have negative ids, so a condition in their place cannot be mistaken for one.
        int result = cache.get(a, b, condition);
        if (result != MISS) return result;
        step(depth);

        int level = Math.min(table.level(condition), Math.min(table.level(a), table.level(b)));
        if (table.isLeaf(condition)) throw new IllegalArgumentException("the condition is not Boolean");
        boolean splitsC = table.level(condition) == level;
        boolean splitsA = table.level(a) == level;
        boolean splitsB = table.level(b) == level;
        int low = ite(low(condition, splitsC), low(a, splitsA), low(b, splitsB), depth + 1);
        finished[depth & (WAITING - 1)] = low;
        int high = ite(high(condition, splitsC), high(a, splitsA), high(b, splitsB), depth + 1);
        result = node(level, low, high);
        cache.put(a, b, condition, result);
        return result;
    }

    /** Whether a ≤ b everywhere, in the lattice of {@code join}. Builds no inner node. */
    boolean isBelow(Operator join, int a, int b, int depth) {
        if (a == b || a == BOTTOM || b == TOP) return true;
        if (a == TOP || b == BOTTOM) return false;
        int known = cache.get(~a, b, join.id);
        if (known != MISS) return known == TOP;
        step(depth);

        int level = Math.min(table.level(a), table.level(b));
        boolean splitsA = table.level(a) == level;
        boolean splitsB = table.level(b) == level;
        boolean below = level == LEAF
                ? join.leaves.applyAsLong(table.value(a), table.value(b)) == table.value(b)
                : isBelow(join, low(a, splitsA), low(b, splitsB), depth + 1)
                        && isBelow(join, high(a, splitsA), high(b, splitsB), depth + 1);
        cache.put(~a, b, join.id, below ? TOP : BOTTOM);
        return below;
    }

    /** Replaces the variable on each level l by the one on level {@code target(l)}. */
    int rename(int id, IntUnaryOperator target, int a, int depth) {
        if (table.isLeaf(a)) return a;
        int result = cache.get(a, a, id);
        if (result != MISS) return result;
        step(depth);

        int low = rename(id, target, table.low(a), depth + 1);
        int high = rename(id, target, table.high(a), depth + 1);
        result = branch(target.applyAsInt(table.level(a)), low, high, depth + 1);
        cache.put(a, a, id, result);
        return result;
    }

    /** Chooses by the variable on a level, which need not lie above the two. */
    int branch(int level, int low, int high, int depth) {
        return level < table.level(low) && level < table.level(high)
                ? node(level, low, high)
                : ite(node(level, BOTTOM, TOP), high, low, depth);
    }

    int restrict(int id, Operator or, int a, int care, int depth) {
        if (table.isLeaf(a) || table.isLeaf(care)) return a;
        int result = cache.get(a, care, id);
        if (result != MISS) return result;
        step(depth);
        int level = table.level(a);
        boolean splits = table.level(care) == level;
        if (table.level(care) < level) {
            result = restrict(id, or, a, apply(or, table.low(care), table.high(care), depth + 1), depth + 1);
        } else if (low(care, splits) == BOTTOM) {
            result = restrict(id, or, table.high(a), table.high(care), depth + 1);
        } else if (high(care, splits) == BOTTOM) {
            result = restrict(id, or, table.low(a), table.low(care), depth + 1);
        } else {
            int low = restrict(id, or, table.low(a), low(care, splits), depth + 1);
            result = node(level, low, restrict(id, or, table.high(a), high(care, splits), depth + 1));
        }
        cache.put(a, care, id, result);
        return result;
    }

    private int combine(Operator operator, int a, int b) {
        if (operator.law == Operator.Law.ACTION && b == BOTTOM) return BOTTOM;
        return leaf(operator.leaves.applyAsLong(table.value(a), table.value(b)));
    }

    private int low(int node, boolean splits) {
        return splits ? table.low(node) : node;
    }

    private int high(int node, boolean splits) {
        return splits ? table.high(node) : node;
    }

    public void step(int depth) {
        if (depth > maxDepth) throw new Restart(Restart.Reason.TOO_DEEP);
        long steps = ++counters[STEPS];
        if ((steps & (SHARING_INTERVAL - 1)) == 0 && shares && pool.wantsWork()) giveOldest(depth);
        if (steps >= counters[NEXT_POLL]) {
            pollAfter(POLL_INTERVAL);
            pool.checkFailure();
            poll.run();
        }
    }

    public boolean offer(Object operation, int a, int b, int depth) {
        if (!shares) return false;
        // Storing a reference would dirty a card that other threads write too.
        if (operations[depth] != operation) operations[depth] = operation;
        branches[2 * depth] = a;
        branches[2 * depth + 1] = b;
        return true;
    }

    /** Withdraws the offer at this depth. */
    public boolean wasGiven(int depth) {
        boolean gone = branches[2 * depth] == GIVEN;
        branches[2 * depth] = NONE;
        return gone;
    }

    /** The result of the branch that was given away at this depth. */
    public int await(int depth) {
        return pool.await(given[depth], this, depth);
    }

    /** The oldest branch is likely to be the largest. */
    private void giveOldest(int below) {
        for (int depth = 0; depth < below; depth++) {
            int a = branches[2 * depth];
            int b = branches[2 * depth + 1];
            if (a < 0) continue;
            branches[2 * depth] = NONE;
            if (isKnown(operations[depth], a, b)) continue;
            given[depth] = pool.give(operations[depth], a, b);
            branches[2 * depth] = GIVEN;
            return;
        }
    }

    private boolean isKnown(Object operation, int a, int b) {
        if (operation instanceof Recursion) return false;
        if (operation instanceof Product product) {
            return a == BOTTOM || (table.isLeaf(a) && table.isLeaf(b)) || cache.get(a, b, product.id) != MISS;
        }
        Operator operator = (Operator) operation;
        boolean swap = operator.commutative && a > b;
        return operator.shortcut(a, b) != Operator.OPEN || cache.get(swap ? b : a, swap ? a : b, operator.id) != MISS;
    }
}
