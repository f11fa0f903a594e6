package org.emucalc.cli.game;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.StrategyJson;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code emu verify}. */
@Command(name = "verify", description = "Check a strategy or counter-strategy file, without the solver.")
public final class VerifyCommand extends GameJob {
    private static final int STEPS_SHOWN = 30;

    @Parameters(
            index = "1",
            paramLabel = "STRATEGY.json",
            description = "What solve --strategy wrote, for the same options.")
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
        Game game = bound.apply(load(limits), this);
        if (!game.objective().isNamed()) {
            throw usage("a free formula has no strategies to check; the game needs a named objective");
        }
        StrategyGraph strategy = StrategyJson.read(terminal.read(strategyFile, limits), game, limits);
        progress.show(() -> "checking " + strategy.nodes().size() + " nodes");
        Optional<Flaw> flaw = Verifier.check(game, strategy, limits);
        progress.close();
        Report report = new Report()
                .put("valid", flaw.isEmpty())
                .put("player", strategy.player().name().toLowerCase(Locale.ROOT));
        flaw.ifPresentOrElse(found -> describe(found, report), () -> report.line(claim(game, strategy)));
        print(report, Map.of("nodes", strategy.nodes().size()));
        return Exit.verdict(asserting, flaw.isEmpty());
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
        return "valid: the system wins every play"
                + (game.isWeighted() ? " with initial credit " + new Credit(List.of(credit)) : "");
    }

    private static void describe(Flaw flaw, Report report) {
        report.put("flaw", flaw.kind().name().toLowerCase(Locale.ROOT))
                .put("reason", flaw.reason())
                .put("play", flaw.play().stream().map(StrategyGraph.Node::id).toList())
                .put("loop", flaw.loop().stream().map(StrategyGraph.Node::id).toList())
                .line("invalid: " + flaw.reason());
        if (flaw.play().isEmpty()) report.line("at the start");
        steps("after this play:", flaw.play(), report);
        steps("and then, again and again:", flaw.loop(), report);
    }

    private static void steps(String title, List<StrategyGraph.Node> nodes, Report report) {
        if (!nodes.isEmpty()) report.line(title);
        int skipped = Math.max(0, nodes.size() - STEPS_SHOWN);
        if (skipped > 0) report.line("  ... (" + skipped + " nodes; --json has them all)");
        for (StrategyGraph.Node node : nodes.subList(skipped, nodes.size())) {
            report.line("  node " + node.id() + "  energy " + node.energy() + "  " + node.state());
        }
    }
}
