package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.emucalc.symbolic.dd.table.Census;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.scope.Counted;
import org.jspecify.annotations.Nullable;

/**
 * An immutable function from Boolean variables to long leaves. It is <i>Boolean</i> if its only leaves are the top
 * (true) and the bottom (false).
 *
 * <p>Equal functions are the same object. It belongs to the {@link Scope} that was current when an operation
 * returned it, and dies when no scope holds it any more.
 */
public final class Diagram extends Counted {
    /** Makes the counterpart of an inner node from those of its children. */
    @FunctionalInterface
    public interface Branching<T> {
        T on(int variable, T low, T high);
    }

    private static final int DEAD = -1;

    private final Manager manager;

    /** As a hash code, this lets tables of diagrams list them in the same order in every run. */
    private final int serial;

    private int node;

    Diagram(Manager manager, int node, int serial) {
        this.manager = manager;
        this.node = node;
        this.serial = serial;
    }

    /** Its root in the node table. Collections and reorderings change that. */
    public int node() {
        if (node == DEAD) throw new IllegalStateException("this diagram has outlived its scope");
        return node;
    }

    void moveTo(int other) {
        node = other;
    }

    @Override
    protected void release() {
        manager.roots.release(node);
        node = DEAD;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagram diagram && node() == diagram.node() && manager.equals(diagram.manager);
    }

    @Override
    public int hashCode() {
        return serial;
    }

    public Manager manager() {
        return manager;
    }

    public boolean isTop() {
        return node() == NodeTable.TOP;
    }

    public boolean isBottom() {
        return node() == NodeTable.BOTTOM;
    }

    public boolean isLeaf() {
        return manager.table.isLeaf(node());
    }

    /** Where its first variable stands in the order at present; below all for a leaf. */
    public int topLevel() {
        return manager.table.level(node());
    }

    /** The value of a constant function. */
    public long value() {
        if (!isLeaf()) throw new IllegalStateException("the diagram is not constant");
        return manager.table.value(node());
    }

    /** The value where exactly the variables that {@code assignment} accepts are true. */
    public long valueAt(IntPredicate assignment) {
        NodeTable table = manager.table;
        int at = node();
        while (!table.isLeaf(at)) {
            at = assignment.test(manager.order.variable(table.level(at))) ? table.high(at) : table.low(at);
        }
        return table.value(at);
    }

    /** The true variables of an assignment whose value is not the bottom. */
    public BitSet example() {
        if (isBottom()) throw new IllegalStateException("the diagram is the bottom everywhere");
        NodeTable table = manager.table;
        BitSet assignment = new BitSet();
        for (int at = node(); !table.isLeaf(at); ) {
            boolean high = table.low(at) == NodeTable.BOTTOM;
            assignment.set(manager.order.variable(table.level(at)), high);
            at = high ? table.high(at) : table.low(at);
        }
        return assignment;
    }

    public Diagram and(Diagram other) {
        return apply(manager.and(), other);
    }

    public Diagram or(Diagram other) {
        return apply(manager.or(), other);
    }

    public Diagram not() {
        return ite(manager.bottom(), manager.top());
    }

    public Diagram andNot(Diagram other) {
        return other.ite(manager.bottom(), this);
    }

    public Diagram xor(Diagram other) {
        return manager.scoped(() -> ite(other.not(), other));
    }

    public Diagram iff(Diagram other) {
        return manager.scoped(() -> ite(other, other.not()));
    }

    /** {@code then} where this Boolean diagram holds, {@code otherwise} elsewhere. */
    public Diagram ite(Diagram then, Diagram otherwise) {
        return manager.run(w -> w.ite(node(), own(then), own(otherwise), 0));
    }

    public Diagram apply(Operator operator, Diagram right) {
        return manager.run(w -> w.apply(operator, node(), own(right), 0));
    }

    public Diagram apply(Product product, Diagram right) {
        return manager.run(w -> w.product(product.under(manager.order), node(), own(right), 0));
    }

    /** Whether this is at most {@code other} everywhere, in the lattice of {@code join}. */
    public boolean isBelow(Operator join, Diagram other) {
        return manager.run(w -> w.isBelow(join, node(), own(other), 0) ? NodeTable.TOP : NodeTable.BOTTOM)
                .isTop();
    }

    public Diagram map(LongUnaryOperator leaves) {
        return apply(manager.operator((value, unused) -> leaves.applyAsLong(value)), manager.top());
    }

    /** The Boolean diagram that holds where the leaf passes {@code test}. */
    public Diagram where(LongPredicate test) {
        return map(value -> test.test(value) ? Lattice.TOP : Lattice.BOTTOM);
    }

    public Diagram exists(BitSet variables) {
        return andExists(manager.top(), variables);
    }

    /** The relational product. */
    public Diagram andExists(Diagram other, BitSet variables) {
        return apply(manager.relationalProduct(variables), other);
    }

    /** Replaces each current variable by its next one. */
    public Diagram prime() {
        return manager.run(w -> w.rename(manager.primeId, level -> level | 1, node(), 0));
    }

    /** Replaces each next variable by its current one. */
    public Diagram unprime() {
        return manager.run(w -> w.rename(manager.unprimeId, level -> level & ~1, node(), 0));
    }

    /** Replaces variables by Boolean diagrams, all at once. With {@code primed}, this diagram is primed first. */
    public Diagram substitute(Map<Integer, Diagram> replacements, boolean primed) {
        return new Substitution(this, primed).with(replacements);
    }

    /** A diagram that equals this one where {@code care} holds, and is often smaller: the restrict of [CoudertMadre90]. */
    public Diagram restrict(Diagram care) {
        return manager.run(w -> w.restrict(manager.restrictId, manager.or(), node(), own(care), 0));
    }

    /** The variables that the value depends on. */
    public BitSet support() {
        BitSet support = new BitSet();
        for (int at : Census.nodes(manager.table, node())) {
            if (!manager.table.isLeaf(at)) support.set(manager.order.variable(manager.table.level(at)));
        }
        return support;
    }

    /** The values that occur, in ascending order. */
    public long[] leaves() {
        NodeTable table = manager.table;
        return Arrays.stream(Census.nodes(table, node()))
                .filter(table::isLeaf)
                .mapToLong(table::value)
                .sorted()
                .toArray();
    }

    /** Rebuilds this diagram from the leaves up, each node once. The functions must not use this manager. */
    public <T> T fold(LongFunction<T> leaf, Branching<T> inner) {
        NodeTable table = manager.table;
        int[] nodes = Census.nodes(table, node());
        Int2ObjectMap<T> built = new Int2ObjectOpenHashMap<>();
        for (int at : nodes) {
            built.put(
                    at,
                    table.isLeaf(at)
                            ? leaf.apply(table.value(at))
                            : inner.on(
                                    manager.order.variable(table.level(at)),
                                    built.get(table.low(at)),
                                    built.get(table.high(at))));
        }
        return built.get(node());
    }

    /** The number of nodes, leaves included. */
    public int size() {
        return Census.nodes(manager.table, node()).length;
    }

    /** For each value, the number of assignments to {@code variables} that give it. They must cover the support. */
    public SortedMap<Long, BigInteger> histogram(BitSet variables) {
        return Census.histogram(
                manager.table,
                node(),
                variables.stream().map(manager.order::level).sorted().toArray());
    }

    private int own(Diagram other) {
        if (other.manager != manager) throw new IllegalArgumentException("the diagrams belong to different managers");
        return other.node();
    }
}
