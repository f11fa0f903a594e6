package org.emucalc.symbolic.dd;

import static org.emucalc.symbolic.dd.NodeTable.BOTTOM;
import static org.emucalc.symbolic.dd.NodeTable.LEAF;
import static org.emucalc.symbolic.dd.NodeTable.TOP;
import static org.emucalc.symbolic.dd.OperationCache.MISS;

import java.util.function.IntUnaryOperator;

/**
 * The recursions, as one thread runs them on the shared tables. They pass bare nodes around and protect none: nodes
 * move only after a {@link Restart} has unwound them all.
 */
final class Worker {
    /** Fits the smallest stack that a caller is likely to have. */
    static final int SHALLOW = 1200;

    private static final int POLL_INTERVAL = 4096;

    final NodeTable.Allocator allocator;

    /** Cache misses so far: a measure of work that is the same on every machine. */
    long steps;

    int maxDepth = SHALLOW;

    private final NodeTable table;
    private final OperationCache cache;
    private final Runnable poll;
    private long nextPoll;

    /** Creates a worker that calls {@code poll} now and then; it may throw to end the operation. */
    Worker(NodeTable table, OperationCache cache, Runnable poll) {
        this.table = table;
        this.cache = cache;
        this.poll = poll;
        allocator = table.new Allocator();
    }

    void pollAfter(long moreSteps) {
        nextPoll = steps + moreSteps;
    }

    int leaf(long value) {
        return table.leaf(value, allocator);
    }

    int node(int level, int low, int high) {
        return low == high ? low : table.find(level, low, high, allocator);
    }

    int apply(Operator operator, int left, int right, int depth) {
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
            int low = apply(operator, low(a, levelA == level), low(b, levelB == level), depth + 1);
            int high = apply(operator, high(a, levelA == level), high(b, levelB == level), depth + 1);
            result = node(level, low, high);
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
        result = product(product, low(a, levelA == level), low(b, levelB == level), depth + 1);
        if (!folds || result != product.absorbing) {
            int high = product(product, high(a, levelA == level), high(b, levelB == level), depth + 1);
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
        int level = target.applyAsInt(table.level(a));
        result = level < table.level(low) && level < table.level(high)
                ? node(level, low, high)
                : ite(node(level, BOTTOM, TOP), high, low, depth + 1);
        cache.put(a, a, id, result);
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

    private void step(int depth) {
        if (depth > maxDepth) throw new Restart(Restart.Reason.TOO_DEEP);
        if (++steps >= nextPoll) {
            pollAfter(POLL_INTERVAL);
            poll.run();
        }
    }
}
