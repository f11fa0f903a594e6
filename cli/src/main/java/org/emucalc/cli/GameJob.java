package org.emucalc.cli;

import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.UnsupportedGameException;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one game file, with the options that say how to read it. */
abstract class GameJob extends Job {
    @Parameters(index = "0", paramLabel = "FILE", description = "The game; - is standard input.")
    String file = "";

    @Option(
            names = "--format",
            order = 1,
            paramLabel = "NAME",
            converter = Converters.Format.class,
            description = "game, slugsin, structuredslugs, spectra, pgsolver, weighted-pgsolver, energy, egsolver or hoa; by default as the file's ending or content says.")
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
            converter = Converters.Rational.class,
            description = "In place of an energy, demand an average weight of at least T, such as 1/3.")
    @Nullable
    Threshold meanPayoff;

    @Option(names = "--assert", order = 20, description = "Exit with 10 if the game is unrealizable.")
    boolean asserting;

    @Option(
            names = "--threads",
            order = 30,
            paramLabel = "N",
            converter = Converters.Threads.class,
            description = "Use at most this many threads; by default one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--plain",
            order = 31,
            description = "Iterate as the definition does, with no jumps or warm starts.")
    boolean plain;

    GameJob(Terminal terminal) {
        super(terminal);
    }

    /** Does the work on a game that the solver may refuse. */
    abstract int runOnGame(Limits limits, Progress progress);

    @Override
    final int run(Limits limits, Progress progress) {
        try {
            return runOnGame(limits, progress);
        } catch (UnsupportedGameException e) {
            throw new InputException(file, e.getMessage() + (e.needsBound() ? "; give one with --bound N" : ""));
        }
    }

    /** Reads the game, and applies the options to it. */
    final Game load(Limits limits) {
        Source source = terminal.read(file);
        GameFile read = (format != null ? format : GameFormat.of(source)).read(source, constants(), limits);
        requireDeclared(read.constants());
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

    final Solver solver(Limits limits, Progress progress) {
        Solver solver = new Solver().limits(limits).plain(plain).observer(new Rounds(progress));
        return threads == null ? solver : solver.threads(threads);
    }

    final void warnIfVacuous(Solution solution) {
        solution.vacuity()
                .ifPresent(vacuity -> terminal.warn("the win is vacuous: "
                        + switch (vacuity) {
                            case NO_START ->
                                at != null
                                        ? "no state satisfies --at"
                                        : "no input satisfies the environment's initial condition";
                            case ENVIRONMENT_STUCK ->
                                "the environment is stuck from the start, with no legal first move";
                        }));
    }

    final int verdict(boolean yes) {
        return asserting && !yes ? Exit.NO : Exit.DONE;
    }
}
