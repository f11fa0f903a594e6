package org.emucalc.mucalc.format.hoa;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.temporal.Condition;
import org.emucalc.mucalc.temporal.ZielonkaAutomaton;
import org.emucalc.mucalc.temporal.ZielonkaTree;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * Makes a parity game of a coloured graph with any condition, by a product with the condition's Zielonka automaton.
 * Vertex v of n, with the automaton in state m, gets the id {@code m * n + v}. Who wins does not depend on m, so the
 * copies with m = 0 stand for the graph's own states.
 */
final class ParityProduct {
    private static final int MOST_COPIES = 5_000_000;

    private final Graph graph;
    private final Int2ObjectMap<BitSet> colours;
    private final ZielonkaAutomaton automaton;
    private final Limits limits;
    private final long size;

    ParityProduct(Graph graph, Int2ObjectMap<BitSet> colours, Condition condition, Limits limits) {
        this.graph = graph;
        this.colours = colours;
        this.limits = limits;
        size = graph.vertices();
        BitSet possible = new BitSet();
        colours.values().forEach(possible::or);
        automaton = new ZielonkaAutomaton(new ZielonkaTree(condition, possible, limits));
    }

    Graph graph() {
        long[] ids = reachable();
        Graph.Builder product = Graph.builder();
        for (long id : ids) {
            limits.check();
            int v = (int) (id % size);
            ZielonkaAutomaton.Step step = step(id);
            product.vertex(graph.owner(v), step.priority());
            product.id(id);
            graph.label(v).ifPresent(product::label);
            if (id >= size && v < graph.states() && graph.label(v).isEmpty()) product.label("state " + v);
            for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
                product.edge(Arrays.binarySearch(ids, step.state() * size + graph.target(edge)), 0);
            }
        }
        return product.build(graph.start(), graph.states());
    }

    /** The ids that can be reached from the graph's own vertices, in ascending order. */
    private long[] reachable() {
        LongArrayList found = new LongArrayList();
        for (long v = 0; v < size; v++) found.add(v);
        LongSet copies = new LongOpenHashSet();
        for (int i = 0; i < found.size(); i++) {
            limits.check();
            int v = (int) (found.getLong(i) % size);
            long layer = step(found.getLong(i)).state() * size;
            for (int edge = graph.firstEdge(v); layer > 0 && edge < graph.firstEdge(v + 1); edge++) {
                if (copies.add(layer + graph.target(edge))) found.add(layer + graph.target(edge));
            }
            if (copies.size() > MOST_COPIES) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "turning this acceptance condition into parity adds more than " + MOST_COPIES + " vertices");
            }
        }
        return found.longStream().sorted().toArray();
    }

    private ZielonkaAutomaton.Step step(long id) {
        int memory = (int) (id / size);
        int v = (int) (id % size);
        BitSet seen = colours.get(v);
        return seen == null ? new ZielonkaAutomaton.Step(memory, graph.priority(v)) : automaton.step(memory, seen);
    }
}
