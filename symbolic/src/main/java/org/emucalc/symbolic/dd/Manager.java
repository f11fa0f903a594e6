package org.emucalc.symbolic.dd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * Owns the tables that a family of {@link Diagram}s shares. One client thread uses a manager at a time.
 *
 * <p>Variables come in pairs: bit b has the current variable 2b and the next variable 2b + 1, adjacent in every order.
 * An operation that meets a limit throws {@link LimitException} and leaves all diagrams as they were.
 */
public final class Manager {
    /** What the kernel has done so far. {@code peakNodes} is the most that survived a collection, or else the count. */
    public record Usage(long steps, int peakNodes, long bytes, int collections, int reorderings) {}

    /** Unwinds work that has used up its steps. */
    private static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    private static final long STACK_BYTES_PER_LEVEL = 1024;

    /** Until then more threads would only take a core from the JIT compiler. */
    private static final long SOLO_STEPS = 4_000_000;

    final NodeTable table = new NodeTable(Housekeeper.INITIAL_CAPACITY);
    final Order order = new Order();

    final OperationCache cache = new OperationCache(Housekeeper.INITIAL_CAPACITY);
    final Roots roots = new Roots();
    private final Crew crew = new Crew(table, cache, this::poll, () -> limits().check());
    private final Worker worker = crew.first;
    private final Housekeeper housekeeper;
    private int lastId;
    private IntSupplier threads = () -> 1;
    private long soloSteps = SOLO_STEPS;
    private long stepsAtAttempt;
    private long forcedAfter = Long.MAX_VALUE;
    private long stepLimit = Long.MAX_VALUE;
    private long allowance = Long.MAX_VALUE;

    private final Operator and = meet(Lattice.CREDITS);
    private final Operator or = join(Lattice.CREDITS);
    private final Operator guard = new Operator(newId(), Operator.Law.GUARD, (condition, value) -> value);
    private final Operator plus = sum(Math::addExact);
    final int primeId = newId();
    final int unprimeId = newId();
    final int restrictId = newId();

    public Manager(Limits limits) {
        housekeeper = new Housekeeper(table, cache, roots, order, crew, limits);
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

    /** Where a variable stands in the order at present. */
    public int level(int variable) {
        return order.level(variable);
    }

    public Limits limits() {
        return housekeeper.limits;
    }

    public void setLimits(Limits limits) {
        housekeeper.limits = limits;
    }

    /** Turns dynamic reordering on, as it is at first, or off. */
    public void setReordering(boolean on) {
        housekeeper.reorders = on;
    }

    /** Lets operations use this many threads once there is enough work. Functions on leaves must then be thread-safe. */
    public void setThreads(int count) {
        setThreads(() -> count);
    }

    /** The same, for a number that may rise while an operation runs. */
    public void setThreads(IntSupplier count) {
        threads = count;
    }

    /** Sifts now, as hard as at first, unless reordering is off. */
    public void reorder() {
        if (!housekeeper.reorders) return;
        housekeeper.collect(true);
        housekeeper.policy.forgive();
        housekeeper.reorder();
    }

    public Diagram top() {
        return diagram(NodeTable.TOP);
    }

    public Diagram bottom() {
        return diagram(NodeTable.BOTTOM);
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
        round.sort(Comparator.comparingInt(diagram -> table.level(diagram.node)));
        while (round.size() > 1) {
            List<Diagram> merged = new ArrayList<>();
            for (int i = 0; i < round.size(); i += 2) {
                merged.add(i + 1 < round.size() ? round.get(i).apply(operator, round.get(i + 1)) : round.get(i));
            }
            round = merged;
        }
        return round.isEmpty() ? neutral : round.get(0);
    }

    /**
     * The sum of the diagrams' leaves. Adding two diagrams copies the lower one for each leaf of the upper, so they are
     * put on top of the sum one by one.
     */
    public Diagram total(List<Diagram> summands) {
        Map<Integer, List<Diagram>> byLevel = new TreeMap<>(Comparator.reverseOrder());
        for (Diagram summand : summands) {
            byLevel.computeIfAbsent(table.level(summand.node) / 4, level -> new ArrayList<>())
                    .add(summand);
        }
        Diagram total = top();
        for (List<Diagram> neighbours : byLevel.values()) {
            total = reduce(plus, neighbours, top()).apply(plus, total);
        }
        return total;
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

    /** The same, reading the right diagram primed. That diagram must have current variables only. */
    public Product primedProduct(Operator combine, Operator fold, BitSet variables) {
        return new Product(newId(), combine, fold, variables, true);
    }

    /** The function that replaces each variable v of a diagram by {@code target(v)}. */
    public UnaryOperator<Diagram> renaming(IntUnaryOperator target) {
        int id = newId();
        IntUnaryOperator byLevel = level -> order.level(target.applyAsInt(order.variable(level)));
        return diagram -> run(w -> w.rename(id, byLevel, diagram.node, 0));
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
        long outer = stepLimit;
        stepLimit = Math.min(outer, crew.steps() + steps);
        try {
            return Optional.of(work.get());
        } catch (Exhausted e) {
            if (crew.steps() > outer) throw e;
            return Optional.empty();
        } finally {
            stepLimit = outer;
        }
    }

    public Usage usage() {
        int peak = housekeeper.collections == 0 ? table.size() : housekeeper.peakNodes;
        return new Usage(crew.steps(), peak, housekeeper.bytes(), housekeeper.collections, housekeeper.reorderings);
    }

    /** For tests: interrupts operations after this many steps, to collect and reorder. */
    void forceRestartsAfter(long steps) {
        forcedAfter = steps;
    }

    /** For tests: brings in all threads at once. */
    void forceSharing() {
        soloSteps = 0;
        crew.muster(threads.getAsInt());
    }

    /** For tests. */
    long stepsOfHelpers() {
        return crew.steps() - worker.steps();
    }

    int newId() {
        lastId = Math.decrementExact(lastId);
        return lastId;
    }

    Diagram diagram(int node) {
        return roots.diagram(this, node);
    }

    /** Runs an operation to its end. It must read its operands' nodes afresh in each attempt, since they move. */
    Diagram run(ToIntFunction<Worker> operation) {
        return diagram(node(operation));
    }

    /** The same, for a caller that pins the result before the next operation. */
    int node(ToIntFunction<Worker> operation) {
        try {
            housekeeper.prepare();
            allowance = forcedAfter;
            boolean deep = false;
            while (true) {
                stepsAtAttempt = crew.steps();
                if (allowance != Long.MAX_VALUE) worker.pollAfter(allowance);
                try {
                    return deep ? onDeepStack(operation) : attempt(operation);
                } catch (Restart restart) {
                    switch (restart.reason) {
                        case TABLE_FULL -> housekeeper.makeRoom();
                        case CACHE_THRASHES -> housekeeper.growCache();
                        case BAD_ORDER -> housekeeper.reorderInMidOperation();
                        case TOO_DEEP -> deep = true;
                        case FORCED -> {
                            housekeeper.compact();
                            housekeeper.reorder();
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
            crew.abandon(e);
            throw e;
        }
    }

    private void poll() {
        housekeeper.limits.check();
        if (worker.steps() >= soloSteps) crew.muster(threads.getAsInt());
        long steps = crew.steps() - stepsAtAttempt;
        if (steps >= allowance) throw new Restart(Restart.Reason.FORCED);
        if (crew.steps() > stepLimit) throw new Exhausted();
        if (housekeeper.shouldReorder()) throw new Restart(Restart.Reason.BAD_ORDER);
        if (housekeeper.shouldGrowCache(steps)) throw new Restart(Restart.Reason.CACHE_THRASHES);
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
