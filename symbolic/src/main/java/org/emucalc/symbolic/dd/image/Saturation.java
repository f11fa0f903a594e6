package org.emucalc.symbolic.dd.image;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Recursion;
import org.emucalc.symbolic.dd.Worker;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.emucalc.symbolic.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Repeats an {@link Image} until nothing changes, by saturation [CiardoEtAl01]: a node is brought to its fixpoint under all the
 * steps that begin below it before any step above is taken. The diagrams on the way then stay close to the last one,
 * which those of "all within k steps" do not.
 */
public final class Saturation {
    /** A table of this many nodes is worth a collection in mid-saturation. */
    private static final int LARGE_TABLE = 1 << 22;

    private final Image image;
    private final NodeTable table;
    private final OperationCache cache;
    private final List<Stage> stages = new ArrayList<>();

    /** Once the table holds this many nodes, all stages return what they have, so that garbage can be collected. */
    private int pauseAt;

    private int largeTable = LARGE_TABLE;

    private Saturation(Image image) {
        this.image = image;
        table = image.manager.table;
        cache = image.manager.cache;
        Map<Integer, List<Image.Node>> byLevel = new TreeMap<>(Comparator.reverseOrder());
        for (Image.Node root : image.roots()) {
            byLevel.computeIfAbsent(root.level, level -> new ArrayList<>()).add(root);
        }
        byLevel.forEach((level, roots) -> stages.add(new Stage(level, roots, first())));
    }

    /** Gives each state the meet, or the join, of the values of all states that it reaches. */
    public static Saturation of(Manager manager, List<LocalRelation> steps, Image.Course course, Operator operator) {
        return new Saturation(Image.local(manager, steps, course, Image.intake(operator), operator));
    }

    /** Saturates a {@link Image#confined} image. Leaves must only grow, and one that takes in itself must stay. */
    public static Saturation confined(
            Manager manager, List<LocalRelation> steps, Image.Course course, Image.Intake intake) {
        return new Saturation(Image.local(manager, steps, course, intake, null));
    }

    public Diagram apply(Diagram values) {
        return apply(image.manager.top(), values);
    }

    /** The same where only some states matter, as in {@link Image#pull}. */
    public Diagram apply(Diagram care, Diagram values) {
        Stage first = first();
        if (first == null) return values;
        Diagram reached = values;
        try (Scope scope = image.manager.scopes().open()) {
            for (boolean stuck = false; ; scope.keepOnly(reached)) {
                Diagram before = reached;
                boolean mayPause = !stuck;
                reached = image.run(worker -> {
                    boolean pauses = mayPause && table.capacity() >= largeTable;
                    pauseAt = pauses ? table.capacity() - (table.capacity() - table.size()) / 8 : Integer.MAX_VALUE;
                    return first.follow(worker, before.node(), care.node(), 0);
                });
                if (!isPaused()) return scope.result(reached);
                stuck = reached.equals(before);
            }
        }
    }

    /** As {@link Image#forget}. */
    public void forget() {
        image.forget();
        for (Stage stage : stages) stage.id = image.manager.newId();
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

    /**
     * The fixpoint under one graph of steps. Those that leave the top bit alone are saturated below it, even if they have
     * read it: the REACH of [BrandEtAl23].
     */
    private int close(Worker worker, Image.@Nullable Node steps, int care, int node, int depth) {
        if (steps == null || steps.level == NodeTable.LEAF || table.isLeaf(node)) return node;
        int result = cache.get(node, care, steps.closureId);
        if (result != OperationCache.MISS) return result;
        if (isPaused()) return node;
        worker.step(depth);
        int top = Math.min(steps.level, Math.min(table.level(node), table.level(care)));
        if (table.cofactor(care, top, 0) == NodeTable.BOTTOM) {
            result = closeHalf(worker, steps, top, 1, care, table.cofactor(node, top, 1), depth);
        } else if (table.cofactor(care, top, 1) == NodeTable.BOTTOM) {
            result = closeHalf(worker, steps, top, 0, care, table.cofactor(node, top, 0), depth);
        } else {
            result = closeBoth(worker, steps, top, care, node, depth);
        }
        if (isPaused()) return result;
        cache.put(node, care, steps.closureId, result);
        if (result != node) cache.put(result, care, steps.closureId, result);
        return result;
    }

    private int closeHalf(Worker worker, Image.Node steps, int top, int value, int care, int half, int depth) {
        return close(worker, steps.next(top, value, value), table.cofactor(care, top, value), half, depth + 1);
    }

    private int closeBoth(Worker worker, Image.Node steps, int top, int care, int node, int depth) {
        int oldLow = table.cofactor(node, top, 0);
        int oldHigh = table.cofactor(node, top, 1);
        boolean offered =
                worker.shares && !table.isLeaf(oldHigh) && worker.offer(new HighHalf(steps, top), oldHigh, care, depth);
        int low = closeHalf(worker, steps, top, 0, care, oldLow, depth);
        int high = offered && worker.wasGiven(depth)
                ? worker.await(depth)
                : closeHalf(worker, steps, top, 1, care, oldHigh, depth);
        for (int old = -1; steps.level == top && high != old && !isPaused(); ) {
            old = high;
            low = cross(worker, steps, 0, care, low, high, depth);
            high = cross(worker, steps, 1, care, high, low, depth);
        }
        return low == oldLow && high == oldHigh ? node : worker.node(top, low, high);
    }

    /** One half takes in the other, over the steps that flip their top bit. */
    private int cross(Worker worker, Image.Node steps, int value, int care, int source, int target, int depth) {
        Image.Node rest = steps.next(steps.level, value, 1 - value);
        if (rest == null) return source;
        int grown = image.follow(worker, rest, table.cofactor(care, steps.level, value), source, target, depth + 1);
        return grown == source ? source : closeHalf(worker, steps, steps.level, value, care, grown, depth);
    }

    private final class HighHalf implements Recursion {
        private final Image.Node steps;
        private final int top;

        HighHalf(Image.Node steps, int top) {
            this.steps = steps;
            this.top = top;
        }

        @Override
        public int follow(Worker worker, int half, int care, int depth) {
            return closeHalf(worker, steps, top, 1, care, half, depth);
        }
    }

    /** The steps that begin on one level, and through {@code below} those that begin later. */
    private final class Stage implements Recursion {
        private final int level;
        private final List<Image.Node> steps;
        private final @Nullable Stage below;
        private int id = image.manager.newId();

        Stage(int level, List<Image.Node> steps, @Nullable Stage below) {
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
                    node = close(worker, steps.get(i), care, node, depth + 1);
                }
            }
            return node;
        }
    }
}
