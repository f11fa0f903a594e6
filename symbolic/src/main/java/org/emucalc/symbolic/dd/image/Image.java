package org.emucalc.symbolic.dd.image;

import static org.emucalc.symbolic.dd.table.NodeTable.BOTTOM;
import static org.emucalc.symbolic.dd.table.NodeTable.EXCUSED;
import static org.emucalc.symbolic.dd.table.NodeTable.LEAF;
import static org.emucalc.symbolic.dd.table.NodeTable.TOP;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Recursion;
import org.emucalc.symbolic.dd.Worker;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.jspecify.annotations.Nullable;

/**
 * The image of a function under a {@link LocalRelation}: the leaf at a step's source takes in the leaf at its target.
 * Preimages, reachable states and signatures are all such images. One recursion follows the steps and combines the leaves,
 * so it builds no diagram but its result, and needs no next variables.
 */
public final class Image {
    /** What a source's leaf becomes. The order of a state's steps must not matter, and threads call this at once. */
    @FunctionalInterface
    public interface Intake {
        long of(int[] labels, long source, long target);
    }

    /**
     * How steps are read.
     *
     * @param reversed with source and target exchanged, so that values flow forwards
     * @param shift on the bits that stand this many places later in the order
     */
    public record Course(boolean reversed, int shift) {
        public static final Course BACKWARDS = new Course(false, 0);
        public static final Course FORWARDS = new Course(true, 0);
    }

    final Manager manager;
    private final NodeTable table;
    private final OperationCache cache;
    private final Intake intake;
    private final @Nullable Operator operator;
    private final boolean saturates;
    private final int orderVersion;
    private final Map<LocalRelation, Node> bound = new HashMap<>();
    private final Map<List<?>, Node> nodes = new HashMap<>();
    private final List<Node> roots = new ArrayList<>();

    private Image(Manager manager, Intake intake, @Nullable Operator operator, boolean saturates) {
        this.manager = manager;
        this.intake = intake;
        this.operator = operator;
        this.saturates = saturates;
        table = manager.table;
        cache = manager.cache;
        orderVersion = manager.orderVersion();
    }

    /**
     * An image that is confined to the states where a diagram is not the bottom. A source that is the top takes in no
     * more, and a target that is {@link Operator#EXCUSED} has nothing to give.
     */
    public static Image confined(Manager manager, List<LocalRelation> steps, Course course, Intake intake) {
        return new Image(manager, intake, null, false).along(List.of(steps), course);
    }

    /** An image in which a source takes the meet, or the join, of its own leaf and those of its targets. */
    public static Image of(Manager manager, List<LocalRelation> steps, Course course, Operator operator) {
        return new Image(manager, intake(operator), operator, false).along(List.of(steps), course);
    }

    /** An image for {@link Saturation}: by a meet or a join if there is one, and else confined. */
    static Image local(
            Manager manager, List<LocalRelation> steps, Course course, Intake intake, @Nullable Operator operator) {
        Map<Integer, List<LocalRelation>> byLevel = new TreeMap<>();
        for (LocalRelation part : steps) {
            byLevel.computeIfAbsent(part.level, level -> new ArrayList<>()).add(part);
        }
        byLevel.remove(LEAF);
        return new Image(manager, intake, operator, true).along(byLevel.values(), course);
    }

    static Intake intake(Operator operator) {
        return (labels, source, target) -> operator.leaves.applyAsLong(source, target);
    }

    /**
     * What {@code sources} becomes when each state takes in {@code targets} over each of its steps.
     *
     * <p>Only the states in {@code care} matter, and no step may leave them. Where they allow a bit just one value, the
     * result does not test it (the constrain of [CoudertMadre90]), which spares most nodes of a sparse set. If all leaves of
     * {@code sources} are those of such states, so are the result's.
     */
    public Diagram pull(Diagram care, Diagram sources, Diagram targets) {
        return manager.fold(
                sources,
                roots,
                (before, root) -> run(worker -> follow(worker, root, care.node(), before.node(), targets.node(), 0)));
    }

    /** Forgets all results, as is needed once leaves have got other meanings. */
    public void forget() {
        for (Node node : nodes.values()) {
            node.id = manager.newId();
            node.careId = manager.newId();
            node.closureId = manager.newId();
        }
    }

    List<Node> roots() {
        return roots;
    }

    Diagram run(ToIntFunction<Worker> operation) {
        return manager.run(worker -> {
            if (manager.orderVersion() != orderVersion) throw new IllegalStateException("the order has changed");
            return operation.applyAsInt(worker);
        });
    }

    private Image along(Collection<List<LocalRelation>> groups, Course course) {
        for (List<LocalRelation> group : groups) {
            for (LocalRelation cluster : LocalRelation.clusters(group)) roots.add(bind(cluster, course));
        }
        bound.clear();
        forget();
        return this;
    }

    private Node bind(LocalRelation steps, Course course) {
        Node node = bound.get(steps);
        if (node != null) return node;
        @Nullable Node[] next = new Node[4];
        for (int i = 0; i < 4 && steps.level != LEAF; i++) {
            LocalRelation child =
                    course.reversed ? steps.next(steps.level, i % 2, i / 2) : steps.next(steps.level, i / 2, i % 2);
            next[i] = child == null ? null : bind(child, course);
        }
        int level = steps.level == LEAF ? LEAF : steps.level + 2 * course.shift;
        // Equal parts of different steps share their results.
        List<?> key =
                level == LEAF ? IntList.of(steps.labels) : Arrays.asList(level, next[0], next[1], next[2], next[3]);
        node = nodes.computeIfAbsent(key, unused -> new Node(level, next, steps.labels));
        bound.put(steps, node);
        return node;
    }

    private boolean changesNothing(int source, int target) {
        if (operator == null) return source <= TOP || target == BOTTOM || target == EXCUSED;
        return operator.law == Operator.Law.JOIN
                ? source == TOP || target == BOTTOM
                : source == BOTTOM || target == TOP;
    }

    /** Walks down, with no cache and no new node, for as long as there is only one way. */
    int follow(Worker worker, Node from, int allCare, int allSources, int allTargets, int depth) {
        Node steps = from;
        int care = allCare;
        int source = allSources;
        int target = allTargets;
        while (!changesNothing(source, target)) {
            int top = Math.min(steps.level, Math.min(table.level(source), table.level(target)));
            if (steps.level == LEAF) {
                if (saturates && source == target) return source;
                if (operator != null) return worker.apply(operator, source, target, depth);
                if (top == LEAF) return cached(worker, steps, TOP, source, target, depth);
            }
            int level = table.level(care);
            if (level > top || (table.low(care) != BOTTOM && table.high(care) != BOTTOM)) {
                return cached(worker, steps, care, source, target, depth);
            }
            int before = table.low(care) == BOTTOM ? 1 : 0;
            int after = before;
            if (steps.level == level) {
                Node toLow = steps.next[2 * before];
                Node toHigh = steps.next[2 * before + 1];
                if (toLow != null && toHigh != null) return cached(worker, steps, care, source, target, depth);
                after = toLow == null ? 1 : 0;
                steps = toLow == null ? toHigh : toLow;
                if (steps == null) return source;
            }
            care = table.cofactor(care, level, before);
            source = table.cofactor(source, level, before);
            target = table.cofactor(target, level, after);
        }
        return source;
    }

    private int cached(Worker worker, Node steps, int care, int source, int target, int depth) {
        int result = care == TOP ? cache.get(source, target, steps.id) : cache.get(source, target, steps.careId, care);
        if (result != OperationCache.MISS) return result;
        worker.step(depth);
        int top =
                Math.min(Math.min(steps.level, table.level(care)), Math.min(table.level(source), table.level(target)));
        if (top == LEAF) {
            long value = intake.of(steps.labels, table.value(source), table.value(target));
            result = value == table.value(source) ? source : worker.leaf(value);
        } else {
            result = split(worker, steps, top, care, source, target, depth);
        }
        if (care == TOP) {
            cache.put(source, target, steps.id, result);
        } else {
            cache.put(source, target, steps.careId, care, result);
        }
        return result;
    }

    private int split(Worker worker, Node steps, int top, int care, int source, int target, int depth) {
        int lowCare = table.cofactor(care, top, 0);
        int highCare = table.cofactor(care, top, 1);
        int oldLow = table.cofactor(source, top, 0);
        int oldHigh = table.cofactor(source, top, 1);
        if (lowCare == BOTTOM) return half(worker, steps, top, 1, highCare, oldHigh, target, depth + 1);
        if (highCare == BOTTOM) return half(worker, steps, top, 0, lowCare, oldLow, target, depth + 1);
        boolean offered = worker.shares
                && !changesNothing(oldHigh, target)
                && worker.offer(new HighHalf(steps, top, highCare), oldHigh, target, depth);
        int low = half(worker, steps, top, 0, lowCare, oldLow, target, depth + 1);
        int high = offered && worker.wasGiven(depth)
                ? worker.await(depth)
                : half(worker, steps, top, 1, highCare, oldHigh, target, depth + 1);
        return low == oldLow && high == oldHigh ? source : worker.node(top, low, high);
    }

    /** The sources with one value of the top bit take in the targets with either. */
    private int half(Worker worker, Node steps, int top, int value, int care, int source, int target, int depth) {
        if (steps.level != top) return follow(worker, steps, care, source, table.cofactor(target, top, value), depth);
        int result = source;
        for (int after = 0; after < 2; after++) {
            Node rest = steps.next[2 * value + after];
            if (rest != null) result = follow(worker, rest, care, result, table.cofactor(target, top, after), depth);
        }
        return result;
    }

    /** A node of the steps, with its own places in the cache. */
    static final class Node {
        final int level;
        private final @Nullable Node[] next;
        final int[] labels;
        private int id;
        private int careId;
        int closureId;

        private Node(int level, @Nullable Node[] next, int[] labels) {
            this.level = level;
            this.next = next;
            this.labels = labels;
        }

        /** As {@link LocalRelation#next}. */
        @Nullable
        Node next(int at, int before, int after) {
            if (at == level) return next[2 * before + after];
            return before == after ? this : null;
        }
    }

    private final class HighHalf implements Recursion {
        private final Node steps;
        private final int top;
        private final int care;

        HighHalf(Node steps, int top, int care) {
            this.steps = steps;
            this.top = top;
            this.care = care;
        }

        @Override
        public int follow(Worker worker, int source, int target, int depth) {
            return half(worker, steps, top, 1, care, source, target, depth);
        }
    }
}
