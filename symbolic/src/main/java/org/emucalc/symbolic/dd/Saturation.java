package org.emucalc.symbolic.dd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Flow} until nothing changes, by Ciardo's saturation: a node is brought to its fixpoint under all the
 * steps that begin below it before any step above is taken. The diagrams on the way then stay close to the last one,
 * which those of "all within k steps" do not.
 */
public final class Saturation {
    /** A table of this many nodes is worth a collection in mid-saturation. */
    private static final int LARGE_TABLE = 1 << 22;

    private final Flow flow;
    private final NodeTable table;
    private final OperationCache cache;
    private final List<Stage> stages = new ArrayList<>();

    /** Once the table holds this many nodes, all stages return what they have, so that garbage can be collected. */
    private int pauseAt;

    private int largeTable = LARGE_TABLE;

    private Saturation(Flow flow) {
        this.flow = flow;
        table = flow.manager.table;
        cache = flow.manager.cache;
        Map<Integer, List<Flow.Node>> byLevel = new TreeMap<>(Comparator.reverseOrder());
        for (Flow.Node root : flow.roots()) {
            byLevel.computeIfAbsent(root.level, level -> new ArrayList<>()).add(root);
        }
        byLevel.forEach((level, roots) -> stages.add(new Stage(level, roots, first())));
    }

    /** Gives each state the meet, or the join, of the values of all states that it reaches. */
    public static Saturation of(Manager manager, List<Steps> steps, Flow.Course course, Operator operator) {
        Flow.Intake intake = (labels, source, target) -> operator.leaves.applyAsLong(source, target);
        return new Saturation(Flow.local(manager, steps, course, intake, operator));
    }

    /** Saturates a {@link Flow#confined} flow. Leaves must only grow, and one that takes in itself must stay. */
    public static Saturation confined(Manager manager, List<Steps> steps, Flow.Course course, Flow.Intake intake) {
        return new Saturation(Flow.local(manager, steps, course, intake, null));
    }

    public Diagram apply(Diagram values) {
        return apply(flow.manager.top(), values);
    }

    /** The same where only some states matter, as in {@link Flow#pull}. */
    public Diagram apply(Diagram care, Diagram values) {
        Stage first = first();
        if (first == null) return values;
        Diagram reached = values;
        for (boolean stuck = false; ; ) {
            Diagram before = reached;
            boolean mayPause = !stuck;
            reached = flow.run(worker -> {
                boolean pauses = mayPause && table.capacity() >= largeTable;
                pauseAt = pauses ? table.capacity() - (table.capacity() - table.size()) / 8 : Integer.MAX_VALUE;
                return first.follow(worker, before.node, care.node, 0);
            });
            if (!isPaused()) return reached;
            stuck = reached.equals(before);
        }
    }

    /** As {@link Flow#forget}. */
    public void forget() {
        flow.forget();
        for (Stage stage : stages) stage.id = flow.manager.newId();
    }

    /** For tests: pauses in tables of any size. */
    void forcePauses() {
        largeTable = 0;
    }

    /** Within one attempt the table only fills, so a pause lasts until the attempt is over. */
    private boolean isPaused() {
        return table.size() >= pauseAt;
    }

    private @Nullable Stage first() {
        return stages.isEmpty() ? null : stages.get(stages.size() - 1);
    }

    /** The steps that begin on one level, and through {@code below} those that begin later. */
    private final class Stage implements Recursion {
        private final int level;
        private final List<Flow.Node> steps;
        private final @Nullable Stage below;
        private int id = flow.manager.newId();

        Stage(int level, List<Flow.Node> steps, @Nullable Stage below) {
            this.level = level;
            this.steps = steps;
            this.below = below;
        }

        @Override
        public int follow(Worker worker, int node, int care, int depth) {
            if (table.isLeaf(node)) return node;
            int result = cache.get(node, care, id);
            if (result != OperationCache.MISS) return result;
            if (isPaused()) return node;
            worker.step(depth);
            int top = Math.min(table.level(node), table.level(care));
            result = top < level ? descend(worker, top, node, care, depth) : fire(worker, node, care, depth);
            if (isPaused()) return result;
            cache.put(node, care, id, result);
            if (result != node) cache.put(result, care, id, result);
            return result;
        }

        private int descend(Worker worker, int top, int node, int care, int depth) {
            int lowCare = table.cofactor(care, top, 0);
            int highCare = table.cofactor(care, top, 1);
            int oldLow = table.cofactor(node, top, 0);
            int oldHigh = table.cofactor(node, top, 1);
            if (lowCare == NodeTable.BOTTOM) return follow(worker, oldHigh, highCare, depth + 1);
            if (highCare == NodeTable.BOTTOM) return follow(worker, oldLow, lowCare, depth + 1);
            boolean offered = !table.isLeaf(oldHigh) && worker.offer(this, oldHigh, highCare, depth);
            int low = follow(worker, oldLow, lowCare, depth + 1);
            int high = offered && worker.wasGiven(depth)
                    ? worker.await(depth)
                    : follow(worker, oldHigh, highCare, depth + 1);
            return low == oldLow && high == oldHigh ? node : worker.node(top, low, high);
        }

        private int fire(Worker worker, int start, int care, int depth) {
            int node = start;
            for (int old = -1; node != old && !isPaused(); ) {
                if (below != null) node = below.follow(worker, node, care, depth + 1);
                old = node;
                for (int i = 0; i < steps.size() && !isPaused(); i++) {
                    node = flow.follow(worker, steps.get(i), care, node, node, depth + 1);
                }
            }
            return node;
        }
    }
}
