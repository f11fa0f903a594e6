package org.emucalc.symbolic.dd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.emucalc.symbolic.dd.table.Restart;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;

/**
 * Owns the tables that a family of {@link Diagram}s shares. One client thread uses a manager at a time.
 *
 * <p>Variables come in pairs: bit b has the current variable 2b and the next variable 2b + 1, adjacent in every order.
 * An operation that meets a limit throws {@link LimitException} and leaves all diagrams as they were.
 */
public final class Manager {
    /** What the kernel has done so far. {@code peakNodes} is the most that survived a collection, or else the count. */
    public record Usage(long steps, int peakNodes, long bytes, int collections, int reorderings) {}

    private static final long STACK_BYTES_PER_LEVEL = 1024;

    /** Until then more threads would only take a core from the JIT compiler. */
    private static final long SOLO_STEPS = 4_000_000;

    public final NodeTable table = new NodeTable(MemoryManager.INITIAL_CAPACITY);
    final Order order = new Order();

    public final OperationCache cache = new OperationCache(MemoryManager.INITIAL_CAPACITY);
    final Roots roots = new Roots();
    private final WorkerPool pool = new WorkerPool(table, cache, this::poll, () -> limits().check());
    private final Worker worker = pool.first;
    private final MemoryManager memory;
    private int lastId;
    private int threads = 1;
    private long soloSteps = SOLO_STEPS;
    private long stepsAtAttempt;
    private long forcedAfter = Long.MAX_VALUE;
    private long stepsSpent;
    private long allowance = Long.MAX_VALUE;

    private final Operator and = meet(Lattice.CREDITS);
    private final Operator or = join(Lattice.CREDITS);
    private final Operator guard = new Operator(newId(), Operator.Law.GUARD, (condition, value) -> value);
    private final Operator plus = sum(Math::addExact);
    final int primeId = newId();
    final int unprimeId = newId();
    final int restrictId = newId();
    private final Map<BitSet, Product> relationalProducts = new HashMap<>();
    private final Diagram top = diagram(NodeTable.TOP);
    private final Diagram bottom = diagram(NodeTable.BOTTOM);

    public Manager(Limits limits) {
        memory = new MemoryManager(table, cache, roots, order, pool, limits);
    }

    public static int current(int bit) {
        return 2 * bit;
    }

    public static int next(int bit) {
        return 2 * bit + 1;
    }

    /** Adds a bit below all others. */
    public int addBit() {
        return order.addBit();
    }

    public int bits() {
        return order.bits();
    }

    /** Changes whenever a bit moves. */
    public int orderVersion() {
        return order.version();
    }

    /** Where a variable stands in the order at present. */
    public int level(int variable) {
        return order.level(variable);
    }

    public Limits limits() {
        return memory.limits;
    }

    public void setLimits(Limits limits) {
        memory.limits = limits;
    }

    /** Turns dynamic reordering on, as it is at first, or off. */
    public void setReordering(boolean on) {
        memory.reorders = on;
    }

    /**
     * Lets operations use this many threads once there is enough work. Functions on leaves must then be thread-safe. The
     * functions that result stay the same, but the steps differ from run to run, and so does the order that sifting finds.
     */
    public void setThreads(int count) {
        threads = count;
    }

    public Scopes scopes() {
        return roots.scopes;
    }

    /** Does some work in a scope of its own, so that only the diagrams in its result stay. */
    public <T> T scoped(Supplier<T> work) {
        return roots.scopes.call(work);
    }

    /** Sifts now, as hard as at first, unless reordering is off. */
    public void reorder() {
        if (!memory.reorders) return;
        memory.collect();
        memory.policy.forgive();
        memory.reorder();
    }

    public Diagram top() {
        return top;
    }

    public Diagram bottom() {
        return bottom;
    }

    public Diagram constant(boolean value) {
        return value ? top() : bottom();
    }

    public Diagram leaf(long value) {
        return run(w -> w.leaf(value));
    }

    public Diagram variable(int variable) {
        return run(w -> w.node(order.level(variable), NodeTable.BOTTOM, NodeTable.TOP));
    }

    public Diagram all(List<Diagram> conjuncts) {
        return reduce(and, conjuncts, top());
    }

    public Diagram any(List<Diagram> disjuncts) {
        return reduce(or, disjuncts, bottom());
    }

    /** Combines neighbours in the variable order first, in a balanced tree, which keeps the partial results small. */
    public Diagram reduce(Operator operator, List<Diagram> operands, Diagram neutral) {
        List<Diagram> round = new ArrayList<>(operands);
        round.sort(Comparator.comparingInt(Diagram::topLevel));
        try (Scope scope = scopes().open()) {
            while (round.size() > 1) {
                List<Diagram> merged = new ArrayList<>();
                for (int i = 0; i < round.size(); i += 2) {
                    merged.add(i + 1 < round.size() ? round.get(i).apply(operator, round.get(i + 1)) : round.get(i));
                }
                round = merged;
                scope.keepOnly(round);
            }
            return scope.result(round.isEmpty() ? neutral : round.get(0));
        }
    }

    /**
     * The sum of the diagrams' leaves. Adding two diagrams copies the lower one for each leaf of the upper, so they are
     * put on top of the sum one by one.
     */
    public Diagram total(List<Diagram> summands) {
        Map<Integer, List<Diagram>> byLevel = new TreeMap<>(Comparator.reverseOrder());
        for (Diagram summand : summands) {
            byLevel.computeIfAbsent(table.level(summand.node()) / 4, level -> new ArrayList<>())
                    .add(summand);
        }
        return fold(
                top,
                byLevel.values(),
                (total, neighbours) -> reduce(plus, neighbours, top).apply(plus, total));
    }

    /** Takes a diagram through a step for each item, and keeps nothing that was made on the way. */
    public <T> Diagram fold(Diagram start, Iterable<T> items, BiFunction<Diagram, T, Diagram> step) {
        try (Scope scope = scopes().open()) {
            Diagram latest = start;
            for (T item : items) {
                latest = step.apply(latest, item);
                scope.keepOnly(latest);
            }
            return scope.result(latest);
        }
    }

    /** Repeats a step until it changes nothing, and keeps nothing that was made on the way. */
    public Diagram fixpoint(Diagram start, UnaryOperator<Diagram> step) {
        try (Scope scope = scopes().open()) {
            for (Diagram latest = start; ; scope.keepOnly(latest)) {
                limits().check();
                Diagram next = step.apply(latest);
                if (next.equals(latest)) return scope.result(latest);
                latest = next;
            }
        }
    }

    /** Conjunction, which is also the maximum of credits. */
    public Operator and() {
        return and;
    }

    /** Disjunction, which is also the minimum of credits. */
    public Operator or() {
        return or;
    }

    /** The right operand where the Boolean left one holds, and the top elsewhere. */
    public Operator guard() {
        return guard;
    }

    /** Exact addition of leaves. */
    public Operator plus() {
        return plus;
    }

    public Operator meet(Lattice lattice) {
        return new Operator(newId(), Operator.Law.MEET, lattice::meet);
    }

    public Operator join(Lattice lattice) {
        return new Operator(newId(), Operator.Law.JOIN, lattice::join);
    }

    /** A commutative operator for which the leaf 0 changes nothing. */
    public Operator sum(LongBinaryOperator leaves) {
        return new Operator(newId(), Operator.Law.SUM, leaves);
    }

    /** A {@link #sum} that is the bottom where either side is. On Boolean diagrams it is conjunction. */
    public Operator gatedSum(LongBinaryOperator leaves) {
        return new Operator(newId(), Operator.Law.GATED_SUM, leaves);
    }

    /**
     * Lets the left leaves, updates, act on the right ones, elements of a lattice. The update 0 changes nothing,
     * {@link Operator#EXCUSED} yields the top, and otherwise a bottom on either side yields the bottom. {@code act}
     * sees the remaining cases.
     */
    public Operator action(LongBinaryOperator act) {
        return new Operator(newId(), Operator.Law.ACTION, act);
    }

    public Operator operator(LongBinaryOperator leaves) {
        return new Operator(newId(), Operator.Law.NONE, leaves);
    }

    /** Folds {@code variables} out of the combination of two diagrams. */
    public Product product(Operator combine, Operator fold, BitSet variables) {
        return new Product(newId(), combine, fold, variables, false);
    }

    /** Equal sets of variables get one product, and so share what the cache knows. */
    public Product relationalProduct(BitSet variables) {
        Product known = relationalProducts.get(variables);
        if (known != null) return known;
        Product product = product(and, or, variables);
        relationalProducts.put((BitSet) variables.clone(), product);
        return product;
    }

    /** A {@link #product} that reads the right diagram primed. That diagram must have current variables only. */
    public Product primedProduct(Operator combine, Operator fold, BitSet variables) {
        return new Product(newId(), combine, fold, variables, true);
    }

    /** The function that replaces each variable v of a diagram by {@code target(v)}. */
    public UnaryOperator<Diagram> renaming(IntUnaryOperator target) {
        int id = newId();
        IntUnaryOperator byLevel = level -> order.level(target.applyAsInt(order.variable(level)));
        return diagram -> run(w -> w.rename(id, byLevel, diagram.node(), 0));
    }

    /** Holds where {@code variables} have exactly the values that {@code assignment} gives them. */
    public Diagram cube(BitSet variables, IntPredicate assignment) {
        return run(w -> {
            int[] levels = variables.stream().map(order::level).sorted().toArray();
            int node = NodeTable.TOP;
            for (int i = levels.length - 1; i >= 0; i--) {
                boolean high = assignment.test(order.variable(levels[i]));
                node = w.node(levels[i], high ? NodeTable.BOTTOM : node, high ? node : NodeTable.BOTTOM);
            }
            return node;
        });
    }

    /** The result of some work, unless its operations take more than about this many steps. Calls may be nested. */
    public <T> Optional<T> within(long steps, Supplier<T> work) {
        spend();
        return new Allowance(steps, limits()).run(allowed -> under(allowed, work));
    }

    /** Does some work under other limits. */
    public <T> T under(Limits limits, Supplier<T> work) {
        Limits outer = limits();
        setLimits(limits);
        try {
            return work.get();
        } finally {
            setLimits(outer);
        }
    }

    public Usage usage() {
        int peak = memory.collections == 0 ? table.size() : memory.peakNodes;
        return new Usage(pool.steps(), peak, memory.bytes(), memory.collections, memory.reorderings);
    }

    /** For tests: interrupts operations after this many steps, to collect and reorder. */
    void forceRestartsAfter(long steps) {
        forcedAfter = steps;
    }

    /** For tests: brings in all threads at once. */
    public void forceSharing() {
        soloSteps = 0;
        pool.muster(threads);
    }

    /** For tests. */
    long stepsOfHelpers() {
        return pool.steps() - worker.steps();
    }

    public int newId() {
        lastId = Math.decrementExact(lastId);
        return lastId;
    }

    Diagram diagram(int node) {
        return roots.diagram(this, node);
    }

    /** Runs an operation to its end. It must read its operands' nodes afresh in each attempt, since they move. */
    public Diagram run(ToIntFunction<Worker> operation) {
        return diagram(node(operation));
    }

    /** The same, for a caller that pins the result before the next operation. */
    int node(ToIntFunction<Worker> operation) {
        try {
            spend();
            memory.prepare();
            allowance = forcedAfter;
            boolean deep = false;
            while (true) {
                stepsAtAttempt = pool.steps();
                if (allowance != Long.MAX_VALUE) worker.pollAfter(allowance);
                try {
                    return deep ? onDeepStack(operation) : attempt(operation);
                } catch (Restart restart) {
                    switch (restart.reason) {
                        case TABLE_FULL -> memory.makeRoom();
                        case CACHE_THRASHES -> memory.growCache();
                        case BAD_ORDER -> memory.reorderInMidOperation();
                        case TOO_DEEP -> deep = true;
                        case FORCED -> {
                            memory.collect();
                            memory.reorder();
                            allowance *= 2;
                        }
                    }
                }
            }
        } catch (OutOfMemoryError e) {
            throw LimitException.outOfMemory();
        }
    }

    private int attempt(ToIntFunction<Worker> operation) {
        try {
            return operation.applyAsInt(worker);
        } catch (RuntimeException | Error e) {
            pool.abandon(e);
            throw e;
        }
    }

    private void poll() {
        memory.limits.check();
        if (worker.steps() >= soloSteps) pool.muster(threads);
        long steps = pool.steps() - stepsAtAttempt;
        if (steps >= allowance) throw new Restart(Restart.Reason.FORCED);
        spend();
        if (memory.shouldReorder()) throw new Restart(Restart.Reason.BAD_ORDER);
        if (memory.shouldGrowCache(steps)) throw new Restart(Restart.Reason.CACHE_THRASHES);
    }

    /** Tells the limits of the steps since the last time. Even an operation that the cache answers counts as one. */
    private void spend() {
        long steps = pool.steps() + memory.siftingSteps;
        long fresh = steps - stepsSpent;
        stepsSpent = steps;
        limits().spend(fresh + 1);
    }

    private int onDeepStack(ToIntFunction<Worker> operation) {
        worker.maxDepth = Integer.MAX_VALUE;
        worker.shares = false;
        try {
            return DeepStack.call((1 << 20) + 4 * STACK_BYTES_PER_LEVEL * bits(), () -> operation.applyAsInt(worker));
        } finally {
            worker.maxDepth = Worker.SHALLOW;
        }
    }
}
