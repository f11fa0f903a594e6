package org.emucalc.mucalc.format.hoa;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collection;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.limit.Limits;

/**
 * An automaton as a graph. At a state the environment picks a class of inputs that leave the same edges open, at that
 * class the system picks one of those edges, and the edge's own vertex carries its priority or its colours.
 */
final class HoaGraph {
    final Graph graph;

    /** The colours of the edges' vertices, unless the condition is parity and priorities say it all. */
    final Int2ObjectMap<BitSet> colours = new Int2ObjectOpenHashMap<>();

    /** The letters of the edges' vertices. */
    final Int2ObjectMap<Diagram> letters = new Int2ObjectOpenHashMap<>();

    private final HoaHeader header;
    private final Graph.Builder builder = Graph.builder();

    HoaGraph(HoaHeader header, Collection<HoaState> states, Limits limits) {
        this.header = header;
        int next = states.size();
        for (HoaState state : states) {
            builder.vertex(Player.ENV, 0);
            state.name().ifPresent(builder::label);
            for (int i = 0; i < state.classes().size(); i++) builder.edge(next + i, 0);
            next += state.classes().size() + state.edges().size();
        }
        for (HoaState state : states) {
            limits.check();
            choices(state, states.size());
        }
        graph = builder.build(header.start >= 0 ? header.start : rejection(), states.size());
    }

    private void choices(HoaState state, int count) {
        int firstEdge = -1;
        for (IntArrayList open : state.classes()) {
            int vertex = open.isEmpty() ? rejection() : builder.vertex(Player.SYS, 0);
            if (firstEdge < 0) firstEdge = vertex + state.classes().size();
            for (int i = 0; i < open.size(); i++) builder.edge(firstEdge + open.getInt(i), 0);
        }
        for (HoaState.Edge edge : state.edges()) {
            int vertex = builder.vertex(
                    Player.SYS,
                    header.parity.map(parity -> parity.priority(edge.marks())).orElse(0));
            builder.label(edge.label()).edge(HoaHeader.number(edge.target(), "a state", count), 0);
            letters.put(vertex, edge.letters());
            if (header.parity.isEmpty()) colours.put(vertex, header.acceptance.colours(edge.marks()));
        }
    }

    /** A run that cannot go on is rejected, which an odd loop stands for. */
    private int rejection() {
        int vertex = builder.vertex(Player.SYS, 1);
        builder.edge(vertex, 0);
        return vertex;
    }
}
