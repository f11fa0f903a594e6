package org.emucalc.cli.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.solve.UnsupportedGameException;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one game file, with the options that say how to read it. */
public abstract class GameJob extends Job {
    @Parameters(index = "0", paramLabel = "FILE", description = "The game; - is standard input.")
    public String file = "";

    @Option(
            names = "--format",
            order = 1,
            paramLabel = "NAME",
            description =
                    "game, slugsin, structuredslugs, spectra, tlsf, pgsolver, weighted-pgsolver, energy, egsolver, hoa or aiger; by default as the file's ending or content says.")
    @Nullable
    GameFormat format;

    @Option(
            names = "--formula",
            order = 3,
            paramLabel = "F",
            description = "Evaluate this formula in place of the game's objective.")
    @Nullable
    String formula;

    @Option(
            names = "--at",
            order = 4,
            paramLabel = "ASSERTION",
            description = "Start in the worst state that satisfies this.")
    @Nullable
    String at;

    @Option(
            names = "--mean-payoff",
            order = 5,
            paramLabel = "T",
            converter = GameConverters.Rational.class,
            description = "In place of an energy, demand an average weight of at least T, such as 1/3.")
    @Nullable
    protected Threshold meanPayoff;

    @Option(
            names = "--weight",
            order = 5,
            paramLabel = "'E if C'",
            parameterConsumer = GameConverters.Verbatim.class,
            description = "Add this weight line to a game that is not a graph. May be repeated.")
    List<String> weights = new ArrayList<>();

    protected GameJob(Terminal terminal) {
        super(terminal);
    }

    /** Does the work on a game that the solver may refuse. */
    protected abstract int runOnGame(Limits limits, Progress progress);

    @Override
    protected final int run(Limits limits, Progress progress) {
        try {
            return runOnGame(limits, progress);
        } catch (UnsupportedGameException e) {
            throw new InputException(file, e.getMessage() + (e.needsBound() ? "; give one with --bound N" : ""));
        }
    }

    /** Reads the game, and applies the options to it. */
    protected final Game load(Limits limits) {
        return adapt(read(limits));
    }

    protected final GameFile read(Limits limits) {
        Source source = terminal.read(file, limits);
        if (format == null && Set.of("aut", "ccs", "csv", "system").contains(source.ending())) {
            throw new InputException(file, "this is a transition system, not a game; try emu compare");
        }
        GameFile read = (format != null ? format : GameFormat.of(source)).read(source, constants(), limits);
        requireDeclared(read.constants());
        read.warnings().forEach(terminal::warn);
        for (String weight : weights) read = read.withWeight(Source.of("--weight", weight));
        return read;
    }

    protected final Game adapt(GameFile read) {
        Game game = read.game();
        if (formula != null) {
            game = game.withObjective(new Objective.Free(read.formula(Source.of("--formula", formula))));
        }
        try {
            if (meanPayoff != null) game = game.withMeanPayoff(meanPayoff);
        } catch (IllegalArgumentException e) {
            throw usage("--mean-payoff " + meanPayoff + ": " + e.getMessage());
        }
        return at == null ? game : game.startingAt(read.assertion(Source.of("--at", at)));
    }

    /** Whether the game is an AIGER circuit that no option changes, whose controllers are SYNTCOMP's solutions. */
    final boolean isCircuit(GameFile read) {
        return read.circuit().isPresent() && formula == null && meanPayoff == null && at == null;
    }

    /** The game that a controller plays: the one that was made of a file, or for an automaton that over its propositions. */
    final Game controlled(GameFile read, Game game, Limits limits) {
        return formula == null && meanPayoff == null && at == null
                ? read.overSignals(limits).orElse(game)
                : game;
    }

    /** Reads a circuit for the game that was made of a file. */
    protected final Controller controller(Source circuit, GameFile read, Game asked, Limits limits) {
        Game game = controlled(read, asked, limits);
        Controller.refusal(game).ifPresent(reason -> {
            throw new InputException(file, reason);
        });
        return isCircuit(read) ? Controller.read(circuit, read) : Controller.read(circuit, game);
    }

    protected final void warnIfVacuous(Verdict verdict) {
        verdict.vacuity()
                .ifPresent(vacuity -> terminal.warn("the win is vacuous: "
                        + switch (vacuity) {
                            case NO_START ->
                                at != null
                                        ? "no state satisfies --at"
                                        : "no input satisfies the environment's initial condition";
                            case ENVIRONMENT_STUCK ->
                                "the environment is stuck from the start, with no legal first move";
                            case ASSUMPTION_NEVER_HOLDS ->
                                "a liveness assumption can never hold, so no guarantee is asked for";
                        }));
    }
}
