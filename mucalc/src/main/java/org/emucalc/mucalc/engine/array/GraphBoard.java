package org.emucalc.mucalc.engine.array;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.term.Term;

/** A game that is a {@link Graph}. */
public final class GraphBoard implements Board<Credits> {
    private final Game game;
    private final Graph graph;
    private final Levels levels;
    private final ArrayAlgebra algebra;

    public GraphBoard(Game game, Meter meter) {
        this.game = game;
        graph = game.graph().orElseThrow();
        levels = new Levels(game.isWeighted() ? game.energies().get(0).bound() : Bound.of(0), graph.heaviest());
        algebra = ArrayAlgebra.of(ListedArena.of(graph, meter), levels.bound(), this::meeting);
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public ArrayAlgebra algebra() {
        return algebra;
    }

    @Override
    public Credit credit(Credits function) {
        return game.start()
                .map(start -> creditAt(function, start))
                .orElseGet(() -> levels.credit(function.at(graph.start())));
    }

    @Override
    public Credit creditAt(Credits function, Term assertion) {
        return levels.credit(satisfying(assertion).mapToLong(function::at).max().orElse(0));
    }

    @Override
    public Credit creditOf(Credits function, Assignment state) {
        int vertex = graph.vertexOf(state);
        if (vertex < 0) throw new IllegalArgumentException("the graph has no state " + state);
        return levels.credit(function.at(vertex));
    }

    @Override
    public SortedMap<Credit, BigInteger> histogram(Credits function) {
        Map<Long, Long> counts = IntStream.range(0, graph.states())
                .mapToObj(function::at)
                .collect(Collectors.groupingBy(credit -> credit, Collectors.counting()));
        SortedMap<Credit, BigInteger> histogram = new TreeMap<>();
        counts.forEach((credit, count) -> histogram.put(levels.credit(credit), BigInteger.valueOf(count)));
        return Collections.unmodifiableSortedMap(histogram);
    }

    @Override
    public Optional<Assignment> difference(Credits f, Credits g) {
        return Optional.of(Arrays.mismatch(f.values, g.values))
                .filter(v -> v >= 0)
                .map(graph::state);
    }

    @Override
    public boolean hasNoStart() {
        return game.start()
                .filter(start -> satisfying(start).findAny().isEmpty())
                .isPresent();
    }

    @Override
    public boolean isEnvStuckAtStart() {
        return false;
    }

    private IntStream satisfying(Term assertion) {
        return meeting(assertion).stream().filter(v -> v < graph.states());
    }

    private BitSet meeting(Term assertion) {
        Calculator calculator = new Calculator(assertion);
        BitSet meeting = new BitSet();
        for (int v = 0; v < graph.vertices(); v++) {
            meeting.set(v, (Boolean) calculator.value(graph.valuation(v), graph.valuation(v)));
        }
        return meeting;
    }
}
