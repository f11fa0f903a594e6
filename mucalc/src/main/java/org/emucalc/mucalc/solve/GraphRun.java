package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.array.GraphBoard;
import org.emucalc.mucalc.engine.array.GraphEncoding;
import org.emucalc.mucalc.engine.array.TangleLearning;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.extract.ListingChooser;
import org.emucalc.mucalc.extract.ParityPolicy;
import org.emucalc.mucalc.extract.Policy;
import org.emucalc.mucalc.extract.RankedPolicy;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A game that is a graph. */
final class GraphRun implements Run<Credits> {
    private final Game game;
    private final Graph graph;
    private final Settings settings;
    private final GraphBoard board;
    private final boolean isParityGame;
    private @Nullable GraphEncoding encoding;
    private Supplier<Bounds<Credits>> bounds;
    private @Nullable Statistics statistics;
    private @Nullable TangleLearning tangles;

    GraphRun(Game game, Settings settings) {
        this.game = game;
        this.settings = settings;
        graph = game.graph().orElseThrow();
        board = new GraphBoard(game);
        bounds = () -> new Bounds<>(board.algebra().bottom(), board.algebra().top());
        isParityGame = game.hasGraphObjective()
                && !game.isWeighted()
                && IntStream.range(0, graph.vertices()).allMatch(v -> graph.firstEdge(v) < graph.firstEdge(v + 1));
    }

    @Override
    public GraphBoard board() {
        return board;
    }

    @Override
    public Optional<String> refusal(Engine engine) {
        return engine == Engine.ADD
                ? Optional.empty()
                : DiagramRun.refusal(engine, encoding().game());
    }

    @Override
    public Credits evaluate(Engine engine) {
        if (engine == Engine.ADD) {
            return isParityGame && !settings.plain()
                    ? tangles().credits()
                    : Coarsening.evaluate(
                            board,
                            this::evaluateBelow,
                            coarse -> new GraphRun(coarse, settings)
                                    .evaluate(coarse.objective().formula(), Map.of(), settings));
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
    public Credits evaluate(Formula formula, Map<Formula, Credits> known, Settings own) {
        PositiveForm form = new PositiveForm(formula);
        Evaluator<Credits> evaluator = own.evaluator(board.algebra(), form, board, function -> function);
        evaluator.valuation.assume(form, known);
        return value(evaluator, form);
    }

    private Credits evaluateBelow(Credits ceiling) {
        PositiveForm form = new PositiveForm(game.objective().formula());
        return value(settings.evaluator(board.algebra(), form, board, ceiling, new Tally()), form);
    }

    private Credits value(Evaluator<Credits> evaluator, PositiveForm form) {
        bounds = () -> Bounds.of(form.root(), evaluator);
        Credits credits = evaluator.value(form.root());
        statistics = new Statistics(evaluator.watch.tally)
                .withSufficientBound(BigInteger.valueOf(graph.vertices()), form, graph.heaviest());
        return credits;
    }

    @Override
    public Policy policy(Rules rules, Credits value, Limits limits) {
        if (isParityGame && rules.game().hasGraphObjective()) return new ParityPolicy(graph, tangles(), rules);
        return new RankedPolicy<>(
                board, new ListingChooser<>(board, rules), rules.game().objective(), value, limits);
    }

    @Override
    public OptionalInt successor(Credits value, int vertex) {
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
    public Bounds<Credits> bounds() {
        return bounds.get();
    }

    @Override
    public Statistics statistics() {
        return (statistics != null ? statistics : new Statistics(new Tally()))
                .with("vertices", graph.vertices())
                .with("edges", graph.firstEdge(graph.vertices()));
    }

    @Override
    public void setLimits(Limits limits) {
        // Reading arrays takes no time to speak of.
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
