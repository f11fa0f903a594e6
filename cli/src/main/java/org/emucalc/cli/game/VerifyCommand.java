package org.emucalc.cli.game;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.StrategyJson;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code emu verify}. */
@Command(name = "verify", description = "Check a strategy, a counter-strategy or a circuit, without the solver.")
public final class VerifyCommand extends GameJob {
    private static final int STEPS_SHOWN = 30;

    @Parameters(
            index = "1",
            paramLabel = "STRATEGY.json|CONTROLLER.aag",
            description = "What solve --strategy or --controller wrote, for the same options.")
    String strategyFile = "";

    @Mixin
    BoundOption bound = new BoundOption();

    @Option(names = "--assert", order = 20, description = "Exit with 10 if the strategy is not valid.")
    boolean asserting;

    public VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        GameFile read = read(limits);
        Game game = bound.apply(adapt(read), this);
        if (!game.objective().isNamed()) {
            throw usage("a free formula has no strategies to check; the game needs a named objective");
        }
        Source source = terminal.read(strategyFile, limits);
        if (Set.of("aag", "aig").contains(source.ending()) || source.preview().matches("(?s)a[ai]g .*")) {
            return check(game, controller(source, read, game, limits), limits, progress);
        }
        if (Set.of("c", "java").contains(source.ending())) {
            throw usage("verify checks a controller as a circuit; write it as .aag");
        }
        StrategyGraph strategy = StrategyJson.read(source, game, limits);
        progress.show(() -> "checking " + strategy.nodes().size() + " nodes");
        Optional<Flaw> flaw = Verifier.check(game, strategy, limits);
        progress.close();
        Report report = new Report()
                .put("valid", flaw.isEmpty())
                .put("player", strategy.player().name().toLowerCase(Locale.ROOT));
        flaw.ifPresentOrElse(
                found -> describe(found, "node", StrategyGraph.Node::id, report),
                () -> report.line(claim(game, strategy)));
        print(report, Map.of("nodes", strategy.nodes().size()));
        return Exit.verdict(asserting, flaw.isEmpty());
    }

    private int check(Game game, Controller controller, Limits limits, Progress progress) {
        progress.show(() -> "checking " + controller.gates() + " gates");
        Controller.Check check = controller.check(limits);
        progress.close();
        Report report = new Report().put("valid", check.flaw().isEmpty());
        check.flaw()
                .ifPresentOrElse(
                        flaw -> describe(flaw, "round", node -> GameReports.round(node.state(), node.energy()), report),
                        () -> report.line(wins(game, check.credit())));
        print(report, Map.of("gates", controller.gates()));
        return Exit.verdict(asserting, check.flaw().isEmpty());
    }

    private static String wins(Game game, Credit credit) {
        return "valid: the system wins every play" + (game.isWeighted() ? " with initial credit " + credit : "");
    }

    private static String claim(Game game, StrategyGraph strategy) {
        if (strategy.player() == Player.ENV) {
            return "valid: the environment wins every play, so the game is unrealizable";
        }
        List<Long> credit = IntStream.range(0, game.energies().size())
                .mapToObj(k -> strategy.initial().stream()
                        .mapToLong(first -> strategy.nodes().get(first).energy().get(k))
                        .max()
                        .orElse(0))
                .toList();
        return wins(game, new Credit(List.of(credit)));
    }

    private static void describe(Flaw flaw, String step, Function<StrategyGraph.Node, Object> json, Report report) {
        report.put("flaw", flaw.kind().name().toLowerCase(Locale.ROOT))
                .put("reason", flaw.reason())
                .put("play", flaw.play().stream().map(json).toList())
                .put("loop", flaw.loop().stream().map(json).toList())
                .line("invalid: " + flaw.reason());
        if (flaw.play().isEmpty()) report.line("at the start");
        steps("after this play:", step, flaw.play(), report);
        steps("and then, again and again:", step, flaw.loop(), report);
    }

    private static void steps(String title, String step, List<StrategyGraph.Node> nodes, Report report) {
        if (!nodes.isEmpty()) report.line(title);
        int skipped = Math.max(0, nodes.size() - STEPS_SHOWN);
        if (skipped > 0) report.line("  ... (" + skipped + " " + step + "s; --json has them all)");
        for (StrategyGraph.Node node : nodes.subList(skipped, nodes.size())) {
            report.line("  " + step + " " + node.id() + "  energy " + node.energy() + "  " + node.state());
        }
    }
}
