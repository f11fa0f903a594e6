package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.Limits;

/** The attacker's minimal winning budgets, by backward propagation: [Bisping23]. */
final class WorkList implements Solved {
    private final GameGraph graph;
    private final Budgets budgets;

    /** Every front that a position has had, in the order found; each entry links to the position's previous one. */
    private final IntArrayList history = new IntArrayList();

    private final IntArrayList previous = new IntArrayList();
    private final int[] latest;

    WorkList(GameGraph graph, Budgets budgets, Limits limits) {
        this.graph = graph;
        this.budgets = budgets;
        latest = new int[graph.size()];
        Arrays.fill(latest, -1);
        propagate(limits);
    }

    @Override
    public boolean isComplete() {
        return graph.isComplete();
    }

    @Override
    public List<Price> budgets() {
        return front(0) == Budgets.LOST ? List.of() : Solved.prices(budgets.fronts, front(0));
    }

    @Override
    public int since(GamePosition position, Price budget) {
        return Math.min(since(graph.find(position, false), budget), since(graph.find(position, true), budget));
    }

    private int since(int number, Price budget) {
        int since = NEVER;
        for (int entry = number < 0 ? -1 : latest[number]; entry >= 0; entry = previous.getInt(entry)) {
            if (!Solved.suffices(budget, budgets.fronts, history.getInt(entry))) break;
            since = entry;
        }
        return since;
    }

    @Override
    public Price exploredWith(GamePosition position, Price budget) {
        boolean onMainLine = since(graph.find(position, true), budget) < since(graph.find(position, false), budget);
        return graph.exploredWith(graph.find(position, onMainLine));
    }

    @Override
    public int size() {
        return graph.size();
    }

    private void propagate(Limits limits) {
        int[] first = new int[size() + 1];
        int[] sources = predecessors(first);
        // Until all its edges lead to wins, a position of the defender is not worth a look.
        int[] missing = new int[size()];
        BitSet queued = new BitSet();
        IntArrayFIFOQueue todo = new IntArrayFIFOQueue();
        for (int u = graph.conjunctive.nextSetBit(0); u >= 0; u = graph.conjunctive.nextSetBit(u + 1)) {
            missing[u] = graph.endEdge.getInt(u) - graph.firstEdge.getInt(u);
            if (missing[u] == 0) todo.enqueue(u);
        }
        for (int round = 0; !todo.isEmpty(); round++) {
            if (round % 1024 == 0) limits.check();
            limits.spend(1);
            int u = todo.dequeueInt();
            queued.clear(u);
            int old = front(u);
            int front = recompute(u);
            if (front == old) continue;
            previous.add(latest[u]);
            latest[u] = history.size();
            history.add(front);
            for (int i = first[u]; i < first[u + 1]; i++) {
                int source = sources[i];
                if (old == Budgets.LOST) missing[source]--;
                if (missing[source] > 0 || queued.get(source)) continue;
                queued.set(source);
                todo.enqueue(source);
            }
        }
    }

    private int recompute(int u) {
        boolean conjunctive = graph.conjunctive.get(u);
        int front = conjunctive ? (int) Lattice.TOP : Budgets.LOST;
        for (int edge = graph.firstEdge.getInt(u); edge < graph.endEdge.getInt(u); edge++) {
            int option = budgets.undo(graph.updates.getInt(edge), front(graph.targets.getInt(edge)));
            front = conjunctive ? budgets.meet(front, option) : budgets.join(front, option);
        }
        return front;
    }

    private int front(int position) {
        return latest[position] < 0 ? Budgets.LOST : history.getInt(latest[position]);
    }

    /** The sources of the edges into position v are the results from {@code first[v]} up to {@code first[v + 1]}. */
    private int[] predecessors(int[] first) {
        for (int u = 0; u < size(); u++) {
            for (int edge = graph.firstEdge.getInt(u); edge < graph.endEdge.getInt(u); edge++) {
                first[graph.targets.getInt(edge)]++;
            }
        }
        for (int v = 0; v < size(); v++) first[v + 1] += first[v];
        int[] sources = new int[first[size()]];
        for (int u = 0; u < size(); u++) {
            for (int edge = graph.firstEdge.getInt(u); edge < graph.endEdge.getInt(u); edge++) {
                sources[--first[graph.targets.getInt(edge)]] = u;
            }
        }
        return sources;
    }
}
