package org.emucalc.mucalc.play;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** The rules of a graph. At the environment's vertex the input is the next vertex; at the system's it is empty. */
final class GraphRules implements Rules {
    private static final Assignment NOTHING = new Assignment(List.of(), List.of());

    private final Game game;
    private final Graph graph;
    private final Map<Term, Calculator> calculators = new HashMap<>();

    GraphRules(Game game) {
        this.game = game;
        graph = game.graph().orElseThrow();
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public Choices inputs(@Nullable Assignment state) {
        if (state != null) return isEnvs(state) ? successors(state) : new Listed(List.of(NOTHING));
        return new Listed(game.start()
                .map(start -> IntStream.range(0, graph.states())
                        .mapToObj(graph::state)
                        .filter(each -> holds(start, each, each))
                        .toList())
                .orElse(List.of(graph.state(graph.start()))));
    }

    @Override
    public Choices answers(@Nullable Assignment state, Assignment input) {
        return state == null || isEnvs(state) ? new Listed(List.of(input)) : successors(state);
    }

    @Override
    public Assignment inputOf(@Nullable Assignment state, Assignment next) {
        return state == null || isEnvs(state) ? next : NOTHING;
    }

    @Override
    public Optional<List<Long>> after(List<Long> energy, @Nullable Assignment state, Assignment next) {
        if (state == null) return Optional.of(energy);
        int target = graph.vertexOf(next);
        long weight = edges(state)
                .filter(edge -> graph.target(edge) == target)
                .mapToLong(graph::weight)
                .findFirst()
                .orElse(0);
        return Battery.charge(game, new long[] {energy.get(0)}, new long[] {weight});
    }

    @Override
    public Object value(Term term, Assignment state, Assignment next) {
        return calculators
                .computeIfAbsent(term, Calculator::new)
                .value(graph.valuation(graph.vertexOf(state)), graph.valuation(graph.vertexOf(next)));
    }

    private boolean isEnvs(Assignment state) {
        return graph.owner(graph.vertexOf(state)) == Player.ENV;
    }

    private IntStream edges(Assignment state) {
        return IntStream.range(graph.firstEdge(graph.vertexOf(state)), graph.firstEdge(graph.vertexOf(state) + 1));
    }

    private Choices successors(Assignment state) {
        return new Listed(edges(state).map(graph::target).mapToObj(graph::state).toList());
    }

    private record Listed(List<Assignment> all) implements Choices {
        @Override
        public BigInteger count() {
            return BigInteger.valueOf(all.size());
        }

        @Override
        public Stream<Assignment> stream() {
            return all.stream();
        }

        @Override
        public boolean contains(Assignment choice) {
            return all.contains(choice);
        }

        @Override
        public Assignment random(Random random) {
            if (isEmpty()) throw new NoSuchElementException("there is no choice");
            return all.get(random.nextInt(all.size()));
        }

        @Override
        public Choices where(Variable variable, Object value) {
            Assignment one = new Assignment(List.of(variable), List.of(value));
            return new Listed(all.stream().filter(one::equals).toList());
        }
    }
}
