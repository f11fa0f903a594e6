package org.emucalc.cli.dialogue;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.emucalc.cli.game.BoundOption;
import org.emucalc.cli.game.GameJob;
import org.emucalc.cli.game.GameReports;
import org.emucalc.cli.game.SolverOptions;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.solve.Plays;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code emu play}. */
@Command(
        name = "play",
        description = "Play the environment against the strategy, or the system against the counter-strategy.")
public final class PlayCommand extends GameJob {
    @Mixin
    BoundOption bound = new BoundOption();

    @Mixin
    SolverOptions solving = new SolverOptions();

    @Option(
            names = "--random",
            order = 10,
            paramLabel = "ROUNDS",
            description = "Read no moves; let a random opponent play this many rounds.")
    @Nullable
    Integer rounds;

    @Option(names = "--seed", order = 11, paramLabel = "N", description = "The seed of random moves; 0 by default.")
    long seed;

    @Option(
            names = "--controller",
            order = 12,
            paramLabel = "CONTROLLER.aag",
            description = "Play against this circuit, and solve nothing.")
    @Nullable
    String circuit;

    public PlayCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        if (file.equals("-") && rounds == null) {
            throw usage("play reads its moves from standard input, so the game must be a file");
        }
        if (rounds != null && rounds < 0) throw usage("--random takes a number of rounds, not " + rounds);
        Consumer<String> say = json ? line -> {} : terminal.out()::println;
        Strategy strategy = circuit != null ? read(circuit, limits) : solve(limits, progress, say);
        progress.close();
        Match match = new Match(strategy, new Random(seed));
        MatchDialogue dialogue = new MatchDialogue(match, terminal, say);
        Report report = new Report().put("player", strategy.player().name().toLowerCase(Locale.ROOT));
        int status = Exit.DONE;
        try {
            if (rounds != null) {
                dialogue.random(rounds);
            } else {
                dialogue.run(!json);
            }
            report.put("over", match.ending().isPresent());
        } catch (LimitException e) {
            report.put("over", false).limit(e).line("the play stops here: " + e.getMessage());
            status = Exit.LIMIT;
        } catch (IllegalStateException e) {
            if (circuit == null) throw e;
            report.put("over", true)
                    .put("reason", String.valueOf(e.getMessage()))
                    .line(e.getMessage() + ": the environment wins");
        }
        print(report.put("play", GameReports.play(match.positions())), Map.of());
        return status;
    }

    private Strategy solve(Limits limits, Progress progress, Consumer<String> say) {
        Game game = bound.apply(load(limits), this);
        Plays solution = solving.solver(limits, progress).plays(game);
        progress.close();
        warnIfVacuous(solution.verdict());
        Strategy strategy = solution.strategy(limits)
                .orElseThrow(() -> new InputException(
                        file,
                        "there is nothing to play against: "
                                + solution.whyNoStrategy().orElseThrow()));
        say.accept(GameReports.of(game, solution.verdict(), null).lines().get(0));
        return strategy;
    }

    private Strategy read(String name, Limits limits) {
        if (name.equals("-") && rounds == null) {
            throw usage("play reads its moves from standard input, so the circuit must be a file");
        }
        GameFile read = read(limits);
        Game game = bound.apply(adapt(read), this);
        if (game.start().isPresent()) {
            throw usage("a circuit picks its own first outputs, so it cannot be played --at a state");
        }
        return controller(terminal.read(name, limits), read, game, limits).strategy(limits);
    }
}
