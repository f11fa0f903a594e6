package org.emucalc.mucalc.solve;

import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.graph.GraphBoard;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.eval.PositiveForm;
import java.util.Optional;
import org.emucalc.mucalc.eval.Tally;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.mucalc.game.Game;
import java.math.BigInteger;
import org.emucalc.mucalc.graph.GraphEncoding;
import org.emucalc.mucalc.graph.TangleLearning;
import org.emucalc.mucalc.graph.Credits;

/** A game that is a graph. */
final class GraphRun implements Run<Credits> {
    private final Game game;
    private final Graph graph;
    private final Settings settings;
    private final GraphBoard board;
    private @Nullable GraphEncoding encoding;
    private @Nullable Evaluator<Credits> evaluator;
    private @Nullable Statistics statistics;
    private @Nullable TangleLearning tangles;

    GraphRun(Game game, Settings settings) {
        this.game = game;
        this.settings = settings;
        graph = game.graph().orElseThrow();
        board = new GraphBoard(game);
    }

    @Override
    public GraphBoard board() {
        return board;
    }

    @Override
    public Optional<String> refusal(Engine engine) {
        return engine == Engine.ADD ? Optional.empty() : DiagramRun.refusal(engine, encoding().game());
    }

    @Override
    public Credits evaluate(Engine engine) {
        if (engine == Engine.ADD) {
            return isParityGame() && !settings.plain() ? tangles().credits() : evaluate(game.objective().formula(), Map.of());
        }
        DiagramRun run = new DiagramRun(encoding().game(), settings);
        Diagram function = run.evaluate(engine);
        statistics = run.statistics();
        return new Credits(IntStream.range(0, graph.vertices())
                .mapToObj(v -> run.board().creditOf(function, encoding().state(v)))
                .mapToLong(credit -> credit.isFinite() ? credit.value() : Lattice.BOTTOM)
                .toArray());
    }

    @Override
    public Credits evaluate(Formula formula, Map<Formula, Credits> known) {
        PositiveForm form = new PositiveForm(formula);
        evaluator = settings.evaluator(board.algebra(), form, board, function -> function);
        known.forEach(evaluator::assume);
        Credits credits = evaluator.evaluate();
        statistics = new Statistics(evaluator.tally()).withSufficientBound(BigInteger.valueOf(graph.vertices()), form, graph.heaviest());
        return credits;
    }

    @Override
    public Evaluator.Bounds<Credits> bounds() {
        return evaluator != null ? evaluator.bounds() : new Evaluator.Bounds<>(board.algebra().bottom(), board.algebra().top());
    }

    @Override
    public Statistics statistics() {
        return (statistics != null ? statistics : new Statistics(new Tally())).with("vertices", graph.vertices()).with("edges", graph.firstEdge(graph.vertices()));
    }

    @Override
    public void setLimits(Limits limits) {
        // Reading arrays takes no time to speak of.
    }

    private boolean isParityGame() {
        return game.hasGraphObjective() && !game.isWeighted() && IntStream.range(0, graph.vertices()).allMatch(v -> graph.firstEdge(v) < graph.firstEdge(v + 1));
    }

    private TangleLearning tangles() {
        if (tangles == null) tangles = new TangleLearning(graph, settings.limits());
        return tangles;
    }

    private GraphEncoding encoding() {
        if (encoding == null) encoding = new GraphEncoding(game);
        return encoding;
    }
}
