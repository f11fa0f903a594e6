package org.emucalc.mucalc.play;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.emucalc.mucalc.temporal.LosingCycle;
import org.emucalc.symbolic.graph.Components;
import org.emucalc.symbolic.term.Term;

/** Looks for a {@link LosingCycle} among the edges of a listed strategy. */
final class CycleSearch {
    /** Whether a condition holds on the move between two nodes. */
    @FunctionalInterface
    interface EdgeTest {
        boolean holds(Term condition, int from, int to);
    }

    private record Edge(int from, int to) {}

    private final int[][] edges;
    private final EdgeTest test;

    CycleSearch(int[][] edges, EdgeTest test) {
        this.edges = edges;
        this.test = test;
    }

    /** The nodes of such a cycle in order, or none. */
    List<Integer> find(LosingCycle pattern) {
        int[][] allowed = new int[edges.length][];
        Arrays.setAll(
                allowed,
                from -> Arrays.stream(edges[from])
                        .filter(to -> test.holds(pattern.always(), from, to))
                        .toArray());
        int[] component = Components.of(allowed);
        Map<Integer, List<Edge>> inner = new TreeMap<>();
        for (int from = 0; from < allowed.length; from++) {
            for (int to : allowed[from]) {
                if (component[to] == component[from]) {
                    inner.computeIfAbsent(component[from], key -> new ArrayList<>())
                            .add(new Edge(from, to));
                }
            }
        }
        List<Term> wanted = pattern.sometimes().isEmpty() ? List.of(Term.TRUE) : pattern.sometimes();
        for (List<Edge> own : inner.values()) {
            List<Edge> visits = wanted.stream()
                    .flatMap(term ->
                            own.stream().filter(edge -> test.holds(term, edge.from, edge.to)).findFirst().stream())
                    .toList();
            if (visits.size() < wanted.size()) continue;
            List<Integer> loop = new ArrayList<>();
            for (int i = 0; i < visits.size(); i++) {
                loop.addAll(path(allowed, visits.get(i).to, visits.get((i + 1) % visits.size()).from));
            }
            return loop;
        }
        return List.of();
    }

    /** A shortest path, with both its ends. */
    private static List<Integer> path(int[][] edges, int from, int to) {
        Map<Integer, Integer> parents = new HashMap<>(Map.of(from, from));
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(from)); !parents.containsKey(to); ) {
            int at = pending.remove();
            for (int next : edges[at]) {
                if (parents.putIfAbsent(next, at) == null) pending.add(next);
            }
        }
        Deque<Integer> path = new ArrayDeque<>(List.of(to));
        while (path.element() != from) path.push(requireNonNull(parents.get(path.element())));
        return List.copyOf(path);
    }
}
