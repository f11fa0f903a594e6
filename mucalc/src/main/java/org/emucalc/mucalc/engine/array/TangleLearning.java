package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.graph.Components;
import org.emucalc.symbolic.limit.Limits;

/**
 * Solves a parity game without weights by tangle learning [VanDijk18], where nested fixpoints would take time
 * exponential in the number of priorities.
 *
 * <p>A tangle is a strongly connected set in which one player wins every play that stays inside, so that the other
 * must take one of its escapes. Each pass splits the game into attractors from the highest priority down, and finds new
 * tangles in them. A tangle with no escape is won.
 */
public final class TangleLearning {
    /** The move of a vertex whose owner does not win there. */
    public static final int NONE = -1;

    @SuppressWarnings("ArrayRecordComponent") // Tangles are never compared.
    private record Tangle(Player player, int[] vertices, int[] moves, int[] escapes) {}

    private final Graph graph;
    private final Limits limits;
    private final int[][] successors;
    private final int[][] predecessors;
    private final Map<Integer, List<Tangle>> byEscape = new HashMap<>();
    private final BitSet unsolved = new BitSet();
    private final BitSet wonBySystem = new BitSet();
    private final int[] moves;

    /** The vertices that no higher attractor of this pass holds, and how many of them follow each vertex. */
    private final BitSet free = new BitSet();

    private final int[] freeSuccessors;
    private final BitSet region = new BitSet();

    /** Solves a graph in which every vertex has an edge. */
    public TangleLearning(Graph graph, Limits limits) {
        this.graph = graph;
        this.limits = limits;
        int count = graph.vertices();
        successors = new int[count][];
        predecessors = new int[count][];
        moves = new int[count];
        freeSuccessors = new int[count];
        Arrays.setAll(
                successors,
                v -> IntStream.range(graph.firstEdge(v), graph.firstEdge(v + 1))
                        .map(graph::target)
                        .toArray());
        int[] incoming = new int[count];
        for (int edge = 0; edge < graph.firstEdge(count); edge++) incoming[graph.target(edge)]++;
        Arrays.setAll(predecessors, v -> new int[incoming[v]]);
        for (int v = 0; v < count; v++) {
            for (int w : successors[v]) predecessors[w][--incoming[w]] = v;
        }
        int[] descending = IntStream.range(0, count).toArray();
        IntArrays.mergeSort(descending, (a, b) -> Integer.compare(graph.priority(b), graph.priority(a)));
        unsolved.set(0, count);
        while (!unsolved.isEmpty()) remove(pass(descending));
    }

    public Player winner(int v) {
        return wonBySystem.get(v) ? Player.SYS : Player.ENV;
    }

    /** The successor that the owner of a vertex picks if it wins there, else {@link #NONE}. */
    public int move(int v) {
        return graph.owner(v) == winner(v) ? moves[v] : NONE;
    }

    public Credits credits() {
        return new Credits(IntStream.range(0, moves.length)
                .mapToLong(v -> wonBySystem.get(v) ? 0 : Lattice.BOTTOM)
                .toArray());
    }

    /** Learns the tangles of one split; returns those with no escape. */
    private List<Tangle> pass(int[] descending) {
        freeAll();
        List<Tangle> found = new ArrayList<>();
        for (int i = 0; i < descending.length; ) {
            limits.check();
            IntArrayList top = new IntArrayList();
            int priority = graph.priority(descending[i]);
            for (; i < descending.length && graph.priority(descending[i]) == priority; i++) {
                if (free.get(descending[i])) top.add(descending[i]);
            }
            if (top.isEmpty()) continue;
            Player player = priority % 2 == 0 ? Player.SYS : Player.ENV;
            top.forEach(v -> moves[v] = NONE);
            attract(top, player);
            tangles(closedPart(top, player), player, found);
            leave(top);
        }
        for (Tangle tangle : found) {
            for (int escape : tangle.escapes) {
                byEscape.computeIfAbsent(escape, key -> new ArrayList<>()).add(tangle);
            }
        }
        return found.stream().filter(tangle -> tangle.escapes.length == 0).toList();
    }

    private void remove(List<Tangle> dominions) {
        freeAll();
        for (Tangle dominion : dominions) {
            IntArrayList won = new IntArrayList();
            join(dominion, won);
            attract(won, dominion.player);
            won.forEach(v -> wonBySystem.set(v, dominion.player == Player.SYS));
            won.forEach(unsolved::clear);
            leave(won);
        }
    }

    private void freeAll() {
        free.or(unsolved);
        for (int v = free.nextSetBit(0); v >= 0; v = free.nextSetBit(v + 1)) {
            freeSuccessors[v] = 0;
            for (int w : successors[v]) freeSuccessors[v] += free.get(w) ? 1 : 0;
        }
    }

    /** Extends {@code members} to their attractor among the free vertices, and marks it as the region. */
    private void attract(IntArrayList members, Player player) {
        members.forEach(region::set);
        for (int i = 0; i < members.size(); i++) {
            int w = members.getInt(i);
            for (int v : predecessors[w]) {
                if (!free.get(v)) continue;
                boolean forced = --freeSuccessors[v] == 0;
                boolean chooses = graph.owner(v) == player;
                if (chooses && (!region.get(v) || moves[v] == NONE)) moves[v] = w;
                if (region.get(v) || !(chooses || forced)) continue;
                region.set(v);
                members.add(v);
            }
            for (Tangle tangle : byEscape.getOrDefault(w, List.of())) {
                if (tangle.player == player && isAttracted(tangle)) join(tangle, members);
            }
        }
    }

    private boolean isAttracted(Tangle tangle) {
        for (int escape : tangle.escapes) {
            if (free.get(escape) && !region.get(escape)) return false;
        }
        return Arrays.stream(tangle.vertices).allMatch(free::get);
    }

    private void join(Tangle tangle, IntArrayList members) {
        for (int i = 0; i < tangle.vertices.length; i++) {
            int v = tangle.vertices[i];
            if (region.get(v) || !free.get(v)) continue;
            region.set(v);
            moves[v] = tangle.moves[i];
            members.add(v);
        }
    }

    private void leave(IntArrayList members) {
        members.forEach(free::clear);
        members.forEach(region::clear);
    }

    /** The members from which the opponent cannot get to a lower region. */
    private int[] closedPart(IntArrayList members, Player player) {
        IntArrayList open = new IntArrayList();
        members.forEach(v -> {
            if (graph.owner(v) == player ? moves[v] == NONE : freeSuccessors[v] > 0) open.add(v);
        });
        open.forEach(region::clear);
        for (int i = 0; i < open.size(); i++) {
            for (int v : predecessors[open.getInt(i)]) {
                if (!region.get(v) || (graph.owner(v) == player && moves[v] != open.getInt(i))) continue;
                region.clear(v);
                open.add(v);
            }
        }
        return members.intStream().filter(region::get).toArray();
    }

    /** The components of a closed set that no play leaves, but for higher regions. */
    private void tangles(int[] closed, Player player, List<Tangle> found) {
        Int2IntOpenHashMap places =
                new Int2IntOpenHashMap(closed, IntStream.range(0, closed.length).toArray());
        int[][] edges = new int[closed.length][];
        Arrays.setAll(
                edges,
                i -> options(closed[i], player)
                        .filter(region::get)
                        .map(places::get)
                        .toArray());
        int[] component = Components.of(edges);
        BitSet left = new BitSet();
        for (int i = 0; i < closed.length; i++) {
            for (int j : edges[i]) {
                if (component[j] != component[i]) left.set(component[i]);
            }
        }
        Map<Integer, IntArrayList> bottoms = new TreeMap<>();
        for (int i = 0; i < closed.length; i++) {
            if (!left.get(component[i])) {
                bottoms.computeIfAbsent(component[i], key -> new IntArrayList()).add(closed[i]);
            }
        }
        for (IntArrayList members : bottoms.values()) {
            int[] escapes = members.intStream()
                    .flatMap(v -> options(v, player))
                    .filter(w -> unsolved.get(w) && !region.get(w))
                    .distinct()
                    .toArray();
            found.add(new Tangle(
                    player,
                    members.toIntArray(),
                    members.intStream().map(v -> moves[v]).toArray(),
                    escapes));
        }
    }

    private IntStream options(int v, Player player) {
        return graph.owner(v) == player ? IntStream.of(moves[v]) : Arrays.stream(successors[v]);
    }
}
