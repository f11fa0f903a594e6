package org.emucalc.symbolic.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.symbolic.limit.Limits;

/** Puts the vertices of a hypergraph in a row so that its edges are short: FORCE [AloulEtAl03]. */
final class Placement {
    private static final int ROUNDS = 40;
    private static final int SMALL_EDGE = 8;

    private Placement() {}

    /**
     * The vertices in order, with those that meet most others first: a selector that is read late makes a diagram
     * remember all that it may select.
     */
    static int[] hubsFirst(int vertices, List<int[]> edges, Limits limits) {
        List<IntSet> neighbours =
                Stream.<IntSet>generate(IntOpenHashSet::new).limit(vertices).toList();
        for (int[] edge : edges) {
            if (edge.length > SMALL_EDGE) continue;
            for (int vertex : edge) neighbours.get(vertex).addAll(IntArrayList.wrap(edge));
        }
        IntPredicate isHub = vertex -> neighbours.get(vertex).size() > Math.max(6, vertices / 3);
        int[] hubs = IntStream.range(0, vertices).filter(isHub).toArray();
        if (hubs.length == 0 || hubs.length > vertices / 3) return of(vertices, edges, limits);
        List<int[]> rest = edges.stream()
                .map(edge -> Arrays.stream(edge).filter(isHub.negate()).toArray())
                .filter(edge -> edge.length > 1)
                .toList();
        return IntStream.concat(
                        Arrays.stream(hubs),
                        Arrays.stream(of(vertices, rest, limits)).filter(isHub.negate()))
                .toArray();
    }

    /** The vertices in order. Their numbering is kept unless another order is shorter. */
    private static int[] of(int vertices, List<int[]> edges, Limits limits) {
        int[] best = IntStream.range(0, vertices).toArray();
        double shortest = span(best, edges);
        for (int[] start : List.of(best, byFirstUse(vertices, edges))) {
            int[] row = start;
            for (int round = 0; round < ROUNDS; round++) {
                limits.check();
                double span = span(row, edges);
                if (span < shortest) {
                    best = row;
                    shortest = span;
                }
                int[] pulled = pull(row, edges);
                if (Arrays.equals(pulled, row)) break;
                row = pulled;
            }
        }
        return best;
    }

    /** Follows the small edges depth first, which lays chains and pairs out exactly. */
    private static int[] byFirstUse(int vertices, List<int[]> edges) {
        List<List<int[]>> incident =
                Stream.<List<int[]>>generate(ArrayList::new).limit(vertices).toList();
        edges.stream()
                .filter(edge -> edge.length <= SMALL_EDGE)
                .sorted(Comparator.comparingInt(edge -> -edge.length))
                .forEach(edge -> Arrays.stream(edge)
                        .forEach(vertex -> incident.get(vertex).add(edge)));
        IntArrayList row = new IntArrayList();
        boolean[] placed = new boolean[vertices];
        IntArrayList pending = new IntArrayList(
                IntStream.range(0, vertices).map(i -> vertices - 1 - i).toArray());
        while (!pending.isEmpty()) {
            int vertex = pending.popInt();
            if (placed[vertex]) continue;
            placed[vertex] = true;
            row.add(vertex);
            for (int[] edge : incident.get(vertex)) pending.addElements(pending.size(), edge);
        }
        return row.toIntArray();
    }

    /** Moves each vertex to the mean of its edges' centres; large edges pull less. */
    private static int[] pull(int[] row, List<int[]> edges) {
        int[] position = positions(row);
        double[] sum = new double[row.length];
        double[] weight = new double[row.length];
        for (int[] edge : edges) {
            double centre = 0;
            for (int vertex : edge) centre += (double) position[vertex] / edge.length;
            for (int vertex : edge) {
                sum[vertex] += centre / edge.length;
                weight[vertex] += 1.0 / edge.length;
            }
        }
        for (int v = 0; v < row.length; v++) sum[v] = weight[v] == 0 ? position[v] : sum[v] / weight[v];
        int[] pulled = row.clone();
        IntArrays.mergeSort(pulled, (a, b) -> Double.compare(sum[a], sum[b]));
        return pulled;
    }

    private static double span(int[] row, List<int[]> edges) {
        int[] position = positions(row);
        double span = 0;
        for (int[] edge : edges) {
            int first = row.length;
            int last = 0;
            for (int vertex : edge) {
                first = Math.min(first, position[vertex]);
                last = Math.max(last, position[vertex]);
            }
            span += (last - first) / (edge.length - 1.0);
        }
        return span;
    }

    private static int[] positions(int[] row) {
        int[] position = new int[row.length];
        for (int i = 0; i < row.length; i++) position[row[i]] = i;
        return position;
    }
}
