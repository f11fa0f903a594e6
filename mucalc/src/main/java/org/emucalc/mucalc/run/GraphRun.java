package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.array.ArrayAlgebra;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.array.GraphBoard;
import org.emucalc.mucalc.engine.array.GraphEncoding;
import org.emucalc.mucalc.engine.array.TangleLearning;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.extract.Chooser;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.GraphChooser;
import org.emucalc.mucalc.extract.ParityPolicy;
import org.emucalc.mucalc.extract.PolicyStrategy;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A game that is a graph, in arrays. */
final class GraphRun extends ArrayRun {
    private final Graph graph;
    private final GraphBoard board;
    private final boolean isParityGame;
    private @Nullable TangleLearning tangles;

    GraphRun(Game game, Settings settings) {
        super(game, null, settings);
        graph = game.graph().orElseThrow();
        board = new GraphBoard(game, meter);
        isParityGame = game.hasGraphObjective()
                && !game.isWeighted()
                && IntStream.range(0, graph.vertices()).allMatch(v -> graph.firstEdge(v) < graph.firstEdge(v + 1));
    }

    @Override
    GraphBoard plain() {
        return board;
    }

    @Override
    ArrayAlgebra algebra() {
        return board.algebra();
    }

    @Override
    Credits evaluate(@Nullable Backend backend) {
        if (backend != null) return evaluateEncoded(backend);
        return isParityGame && !settings.plain() ? tangles().credits() : super.evaluate(null);
    }

    private Credits evaluateEncoded(Backend backend) {
        GraphEncoding encoding = new GraphEncoding(game);
        DiagramRun run = new DiagramRun(encoding.game(), null, Plan.first(encoding.game()), settings);
        run.tally = tally;
        Diagram function = run.evaluate(backend);
        formula = run.formula;
        return new Credits(IntStream.range(0, graph.vertices())
                .mapToObj(v -> run.board().creditOf(function, encoding.state(v)))
                .mapToLong(credit -> credit.isFinite() ? credit.value() : Lattice.BOTTOM)
                .toArray());
    }

    @Override
    Strategy strategy(Game asked, Credits value, Limits limits) {
        if (!isParityGame || !asked.hasGraphObjective()) return super.strategy(asked, value, limits);
        Rules rules = Rules.of(asked, limits);
        return new PolicyStrategy(new ParityPolicy(graph, tangles(), rules), rules, board.credit(value));
    }

    @Override
    Chooser<Credits> chooser(Rules rules) {
        return new GraphChooser<>(board, rules);
    }

    @Override
    Extraction extraction(Credits value, List<Bound> bounds, List<Long> credit) {
        throw new IllegalArgumentException("a graph has a strategy, and no controller");
    }

    @Override
    OptionalInt successor(Credits value, int vertex) {
        if (isParityGame) {
            return IntStream.of(tangles().move(vertex))
                    .filter(move -> move != TangleLearning.NONE)
                    .findAny();
        }
        if (!(game.objective() instanceof Objective.Safe)
                || graph.owner(vertex) != Player.SYS
                || value.at(vertex) == Lattice.BOTTOM) {
            return OptionalInt.empty();
        }
        return IntStream.range(graph.firstEdge(vertex), graph.firstEdge(vertex + 1))
                .filter(edge -> value.at(graph.target(edge)) != Lattice.BOTTOM
                        && value.at(graph.target(edge)) - graph.weight(edge) <= value.at(vertex))
                .map(graph::target)
                .findFirst();
    }

    @Override
    void count(Map<String, Long> counts) {
        counts.put("vertices", (long) graph.vertices());
        counts.put("edges", (long) graph.firstEdge(graph.vertices()));
    }

    @Override
    BigInteger states() {
        return BigInteger.valueOf(graph.vertices());
    }

    private TangleLearning tangles() {
        if (tangles == null) tangles = new TangleLearning(graph, settings.limits());
        return tangles;
    }
}
