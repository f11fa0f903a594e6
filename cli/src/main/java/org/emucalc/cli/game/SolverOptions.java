package org.emucalc.cli.game;

import java.util.LinkedHashMap;
import java.util.Map;
import org.emucalc.cli.job.Progress;
import org.emucalc.mucalc.solve.Engine;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Statistics;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change how a game is solved, and never the answer. */
public final class SolverOptions {
    @Option(
            names = "--threads",
            order = 30,
            paramLabel = "N",
            converter = GameConverters.Threads.class,
            description = "Use at most this many threads; by default one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--plain",
            order = 31,
            description = "Iterate as the definition does, with no jumps or warm starts.")
    boolean plain;

    @Option(
            names = "--engine",
            order = 17,
            paramLabel = "NAME",
            description = "auto (the default), explicit, add, cudd or jdd.")
    Engine engine = Engine.AUTO;

    /** The figures of {@code --stats}, beginning with the engine that gave a verdict. */
    public Map<String, Object> figures(Statistics statistics, Map<String, ?> others) {
        Engine answering = engine != Engine.AUTO ? engine : statistics.isListed() ? Engine.EXPLICIT : Engine.ADD;
        Map<String, Object> figures = new LinkedHashMap<>(Map.of("engine", answering));
        figures.putAll(others);
        return figures;
    }

    public Solver solver(Limits limits, Progress progress) {
        progress.show(() -> "encoding the game");
        Solver solver = new Solver().limits(limits).plain(plain).engine(engine).progress(progress::show);
        return threads == null ? solver : solver.threads(threads);
    }
}
