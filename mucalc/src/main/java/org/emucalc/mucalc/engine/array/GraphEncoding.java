package org.emucalc.mucalc.engine.array;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Writes a graph as a game over variables, for the engines that know only diagrams. */
public final class GraphEncoding {
    private final Graph graph;
    private final Variable choice;
    private final Game encoded;

    public GraphEncoding(Game game) {
        graph = game.graph().orElseThrow();
        int widest = IntStream.range(0, graph.vertices())
                .filter(v -> graph.owner(v) == Player.ENV)
                .map(this::degree)
                .max()
                .orElse(1);
        GameBuilder builder = Game.builder();
        Variable vertex = builder.declare(Player.SYS, graph.vertex());
        builder.declare(Player.SYS, graph.priority());
        choice = builder.env("choice", Type.range(0, widest - 1));
        builder.trans(
                Player.ENV,
                byVertex(vertex, v -> choice.next().lessThan(Term.of(graph.owner(v) == Player.ENV ? degree(v) : 1))));
        builder.trans(Player.SYS, byVertex(vertex, this::moves));
        builder.trans(Player.SYS, graph.priority().next().is(byVertex(vertex.next(), v -> Term.of(graph.priority(v)))));
        if (game.isWeighted()) builder.weight(byVertex(vertex, this::weight), Term.TRUE);
        encoded = builder.objective(game.objective()).build().withBound(bound(game));
    }

    public Game game() {
        return encoded;
    }

    /** The state of the encoded game that stands for a vertex. */
    public Assignment state(int v) {
        return new Assignment(encoded.variables(), List.of(BigInteger.valueOf(graph.id(v)), graph.priority(v), 0));
    }

    /** With the graph's own objective and no bound, the bound of Lemma 4.3 gives the same credits. */
    private Bound bound(Game game) {
        Bound own = game.energies().get(0).bound();
        if (own.isFinite() || !game.hasGraphObjective()) return own;
        long priorities = IntStream.range(0, graph.vertices())
                .map(graph::priority)
                .distinct()
                .count();
        BigInteger sufficient =
                BigInteger.valueOf(priorities * graph.vertices()).multiply(BigInteger.valueOf(graph.heaviest()));
        return sufficient.compareTo(BigInteger.valueOf(Bound.MAX)) <= 0 ? Bound.of(sufficient.longValue()) : own;
    }

    private Term moves(int v) {
        return Term.any(IntStream.range(0, degree(v))
                .mapToObj(i -> leadsTo(graph.firstEdge(v) + i)
                        .and(graph.owner(v) == Player.ENV ? choice.next().is(i) : Term.TRUE))
                .toList());
    }

    private Term weight(int v) {
        Term weight = Term.of(0);
        for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
            weight = leadsTo(edge).ifElse(Term.of(graph.weight(edge)), weight);
        }
        return weight;
    }

    private Term leadsTo(int edge) {
        return graph.vertex().next().is(Term.of(graph.id(graph.target(edge))));
    }

    private int degree(int v) {
        return graph.firstEdge(v + 1) - graph.firstEdge(v);
    }

    private Term byVertex(Term vertex, IntFunction<Term> part) {
        return byVertex(vertex, part, 0, graph.vertices());
    }

    private Term byVertex(Term vertex, IntFunction<Term> part, int from, int to) {
        if (to - from == 1) return part.apply(from);
        int middle = from + Integer.highestOneBit(to - from - 1);
        return vertex.lessThan(Term.of(graph.id(middle)))
                .ifElse(byVertex(vertex, part, from, middle), byVertex(vertex, part, middle, to));
    }
}
