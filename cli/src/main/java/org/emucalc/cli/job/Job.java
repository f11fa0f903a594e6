package org.emucalc.cli.job;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs under limits, with the options that all such commands share. */
public abstract class Job implements Callable<Integer> {
    public final Terminal terminal;

    @Option(
            names = "-D",
            paramLabel = "NAME=VALUE",
            converter = Converters.Definition.class,
            description = "Give a constant another value.")
    List<Map.Entry<String, BigInteger>> definitions = new ArrayList<>();

    @Option(names = "--json", order = 90, description = "Print the result as one JSON object.")
    public boolean json;

    @Option(names = "--stats", order = 91, description = "Also print what the run took.")
    boolean stats;

    @Option(names = "--progress", order = 92, description = "Show progress even if standard error is no terminal.")
    public boolean showProgress;

    @Option(
            names = "--timeout",
            order = 93,
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "Stop after this time, and print what is proved.")
    @Nullable
    Duration timeout;

    @Option(
            names = "--memory",
            order = 94,
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Stop at this much memory, such as 512m or 2g.")
    public long memory = Long.MAX_VALUE;

    private List<String> announced = List.of();
    private final long started = System.nanoTime();

    /** Whether an output goes to {@code -}. It then has standard output to itself, so that it can be piped on. */
    private boolean piping;

    protected Job(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the work and prints its result; returns the exit status. */
    protected abstract int run(Limits limits, Progress progress);

    @Override
    public final Integer call() {
        try (Progress progress = new Progress(terminal, showProgress)) {
            return run(limits(terminal.limits()), progress);
        } catch (LimitException e) {
            return undecided(e);
        } catch (OutOfMemoryError e) {
            return undecided(LimitException.outOfMemory());
        }
    }

    /** The limits of the options within {@code outer}, from now on. */
    protected final Limits limits(Limits outer) {
        return timeout == null
                ? outer.withMemory(memory)
                : outer.withMemory(memory).withTimeout(timeout);
    }

    protected final Map<String, BigInteger> constants() {
        Map<String, BigInteger> constants = new LinkedHashMap<>();
        definitions.forEach(definition -> constants.put(definition.getKey(), definition.getValue()));
        return constants;
    }

    /** Refuses a {@code -D} for a constant that no input declares. */
    protected final void requireDeclared(Set<String> declared) {
        for (String name : constants().keySet()) {
            if (declared.contains(name)) continue;
            String hint = Spelling.suggest(name, declared);
            if (hint.isEmpty() && !declared.isEmpty()) {
                hint = "; there are " + String.join(", ", new TreeSet<>(declared));
            }
            throw usage("-D " + name + ": no input declares this constant" + hint);
        }
    }

    /** An output that may be written later; it must be none of the {@code inputs}. */
    public final OutputFile output(Path path, String... inputs) {
        if (OutputFile.isDash(path) && json) {
            throw usage("--json and the output - both need standard output; name a file to write");
        }
        piping |= OutputFile.isDash(path);
        return new OutputFile(path, terminal.out(), terminal.err(), inputs);
    }

    /** Prints a result in the form that was asked for, with the figures of {@code --stats} if those were. */
    protected final void print(Report report, Map<String, ?> figures) {
        if (stats) {
            Map<String, Object> all = new LinkedHashMap<>(figures);
            all.put("milliseconds", (System.nanoTime() - started) / 1_000_000);
            report.put("stats", all);
            report.line("");
            all.forEach((name, figure) -> report.line(String.format(Locale.ROOT, "%-17s%s", name, figure)));
        }
        report.without(announced).print(results(), json);
    }

    /** Prints the first lines of a text result now. They are not printed again with the rest. */
    protected final void announce(Report beginning) {
        List<String> lines = beginning.lines();
        beginning.without(announced).print(results(), false);
        results().flush();
        announced = lines;
    }

    private PrintWriter results() {
        return piping ? terminal.err() : terminal.out();
    }

    public static InputException usage(String problem) {
        return new InputException("emu", problem);
    }

    private int undecided(LimitException limit) {
        print(new Report().limit(limit).line("undecided: " + limit.getMessage()), Map.of());
        return Exit.LIMIT;
    }
}
