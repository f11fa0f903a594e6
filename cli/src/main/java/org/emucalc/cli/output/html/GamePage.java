package org.emucalc.cli.output.html;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.term.Variable;

/** The reports of {@code emu solve} and {@code emu capacity}. */
public final class GamePage {
    private static final int MOST_BARS = 20;
    private static final int MOST_NODES = 50;
    private static final int MOST_EDGES = 120;
    private static final int MOST_LINES = 9;

    /** About ten seconds. */
    private static final long STRATEGY_WORK = 40_000_000;

    private GamePage() {}

    /** {@code verdict} begins with the two lines that sum the result up; with no {@code axes}, two are picked. */
    public static String of(String name, List<String> verdict, Solution solution, List<Variable> axes, Limits limits) {
        Markup page = heading(name, verdict.subList(0, 2), solution.isRealizable());
        front(
                page,
                solution.game(),
                solution.credit(),
                "Least credits",
                "The game is won from each shaded pair of levels.");
        page.add("h2", "Credits").add("p", "How many states need each initial credit. ∞ means that none suffices.");
        BarChart.draw(page, bars(solution.credits()), "distribution of credits", "least initial credit");
        List<Variable> shown = axes.isEmpty() ? HeatMap.defaultAxes(solution.game()) : axes;
        if (!shown.isEmpty()) {
            page.add("h2", "Heat map")
                    .add(
                            "p",
                            "Each cell has the worst credit among its states. Choose the variables with --heat-map X,Y.");
            HeatMap.draw(page, solution, shown, limits);
        }
        page.add("h2", solution.isRealizable() ? "Strategy" : "Counter-strategy");
        solution.whyNoStrategy()
                .ifPresentOrElse(
                        reason -> page.add("p", "None is offered: " + reason + "."),
                        () -> strategy(page, solution, limits));
        return page.page("emu solve " + name);
    }

    /** The credit at each of some bounds, in ascending order. */
    public static String ofCapacity(String name, List<String> verdict, Map<Long, Credit> credits) {
        Markup page = heading(name, verdict, credits.values().stream().anyMatch(Credit::isFinite))
                .add("h2", "Credit against bound");
        if (credits.isEmpty()) {
            return page.add("p", "The game is lost even with no bound, so its credit is ∞ at each.")
                    .page("emu capacity " + name);
        }
        double highest = credits.values().stream()
                .filter(Credit::isFinite)
                .mapToDouble(Credit::value)
                .reduce(1, Math::max);
        page.add("p", "The least initial credit at each of these bounds. At ∞ the game is unrealizable.");
        BarChart.draw(
                page,
                credits.entrySet().stream()
                        .map(entry -> bar(
                                entry.getKey().toString(),
                                entry.getValue(),
                                entry.getValue().isFinite()
                                        ? (double) entry.getValue().value()
                                        : 1.3 * highest,
                                HeatMap.text(entry.getValue())))
                        .toList(),
                "credit against bound",
                "bound");
        return page.page("emu capacity " + name);
    }

    /** The least vectors of bounds of a game with several energies. */
    public static String ofCapacities(String name, List<String> verdict, Game game, Credit least) {
        Markup page = heading(name, verdict, least.isFinite());
        front(page, game, least, "Least capacities", "The game is realizable with each shaded pair of bounds.");
        return page.page("emu capacity " + name);
    }

    private static void front(Markup page, Game game, Credit front, String title, String meaning) {
        if (game.energies().size() != 2 || !front.isFinite()) return;
        page.add("h2", title).add("p", meaning);
        Staircase.draw(
                page,
                front.vectors(),
                game.energies().stream().map(Game.Energy::name).toList(),
                title);
    }

    /** What a picture says of a strategy's node. */
    public static List<String> lines(StrategyGraph.Node node, Game game) {
        List<String> lines = new ArrayList<>();
        for (Variable variable : node.state().variables()) {
            lines.add(variable + "=" + node.state().get(variable));
        }
        game.graph().flatMap(graph -> graph.label(graph.vertexOf(node.state()))).ifPresent(lines::add);
        if (node.goal() > 0) {
            lines.add((game.objective() instanceof TemporalObjective ? "memory " : "goal ") + (node.goal() + 1));
        }
        if (game.isWeighted()) lines.add("energy " + new Credit(List.of(node.energy())));
        return lines;
    }

    private static Markup heading(String name, List<String> verdict, boolean won) {
        Markup page =
                new Markup().add("p", name, "class", "source").add("h1", verdict.get(0), "class", won ? "won" : "");
        verdict.stream().skip(1).forEach(line -> page.add("p", line));
        return page;
    }

    /** Neighbouring credits share a bar if there are many. */
    private static List<BarChart.Bar> bars(Map<Credit, BigInteger> credits) {
        List<Credit> finite = credits.keySet().stream().filter(Credit::isFinite).toList();
        List<List<Credit>> groups = new ArrayList<>();
        for (int i = 0, step = (finite.size() + MOST_BARS - 1) / MOST_BARS; i < finite.size(); i += step) {
            groups.add(finite.subList(i, Math.min(finite.size(), i + step)));
        }
        if (credits.containsKey(Credit.INFINITE)) groups.add(List.of(Credit.INFINITE));
        BigDecimal all = new BigDecimal(credits.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
        return groups.stream()
                .map(group -> {
                    BigDecimal count =
                            new BigDecimal(group.stream().map(credits::get).reduce(BigInteger.ZERO, BigInteger::add));
                    String label = HeatMap.text(group.get(0))
                            + (group.size() > 1 ? "–" + HeatMap.text(group.get(group.size() - 1)) : "");
                    return bar(
                            label,
                            group.get(0),
                            count.divide(all, MathContext.DECIMAL32).doubleValue(),
                            count.precision() <= 6
                                    ? count.toString()
                                    : String.format(Locale.ROOT, "%.1e", count).replaceFirst("\\+0?", ""));
                })
                .toList();
    }

    private static BarChart.Bar bar(String label, Credit credit, double height, String caption) {
        return new BarChart.Bar(label, height, caption, credit.isFinite() ? "bar" : "lost");
    }

    private static void strategy(Markup page, Solution solution, Limits limits) {
        try {
            StrategyGraph graph = new Allowance(STRATEGY_WORK, limits)
                    .run(own -> StrategyGraph.of(solution.strategy(own).orElseThrow(), MOST_NODES))
                    .orElse(null);
            if (graph != null && graph.nodes().isEmpty()) {
                page.add("p", "The game is decided before its first state.");
                return;
            }
            if (graph != null
                    && graph.nodes().stream()
                                    .mapToInt(node -> node.next().size())
                                    .sum()
                            <= MOST_EDGES) {
                draw(page, graph, solution.game());
                return;
            }
        } catch (LimitException e) {
            limits.check();
        }
        page.add("p", "It is too large to draw here. --strategy writes it to a file, and emu play steps through it.");
    }

    private static void draw(Markup page, StrategyGraph graph, Game game) {
        page.add(
                "p",
                "Each arrow is one choice of the "
                        + (graph.player() == Player.SYS
                                ? "environment, with the system's answer"
                                : "system, after the environment's input")
                        + ". Plays begin in the highlighted nodes.");
        Drawing drawing = new Drawing(true);
        for (int i = 0; i < graph.nodes().size(); i++) {
            List<String> lines = lines(graph.nodes().get(i), game);
            if (lines.size() > MOST_LINES) {
                lines = Stream.concat(
                                lines.stream().limit(MOST_LINES - 1),
                                Stream.of(String.join(" ", lines.subList(MOST_LINES - 1, lines.size()))))
                        .toList();
            }
            drawing.node(lines, graph.initial().contains(i) ? "initial" : "");
        }
        for (int i = 0; i < graph.nodes().size(); i++) {
            for (int next : graph.nodes().get(i).next()) drawing.edge(i, next, "");
        }
        drawing.draw(page, "the strategy");
    }
}
