package org.emucalc.cli.dialogue;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.emucalc.cli.game.BoundOption;
import org.emucalc.cli.game.GameConverters;
import org.emucalc.cli.game.GameReports;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.job.Progress;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.solve.Outcome;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Undecided;
import org.emucalc.mucalc.solve.Workbench;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import picocli.CommandLine.TypeConversionException;

/** What the lines of {@code emu repl} mean. */
final class Shell {
    private static final int STATES_SHOWN = 12;
    private static final List<String> COMMANDS =
            List.of("let", "at", "bound", "trace", "objective", "names", "help", "quit");
    private static final Pattern COMMAND = Pattern.compile("(?::(\\w*)|(let)(?=\\s+\\w+\\s*=))\\s*(.*)");
    private static final String HELP = """
              FORMULA               evaluate it, as in  mu X. x = 0 | <sys> X
              let NAME = FORMULA    evaluate it, and name it for later formulas
              :at ASSERTION         the last value, in the states that satisfy the assertion
              :bound [N|inf]        show or change the bound
              :trace [FORMULA]      show each iterate, by default of the last formula
              :objective [KIND E]   show and evaluate the game's objective, or one such as  buchi x = 0
              :names                list the names
              :quit""";

    private final PrintWriter out;
    private GameFile names;
    private Workbench bench;
    private Objective last;

    Shell(GameFile names, Game game, PrintWriter out) {
        this.names = names;
        this.out = out;
        bench = new Workbench(game);
        last = game.objective();
    }

    Collection<String> words() {
        return Stream.of(
                        names.names().stream(),
                        COMMANDS.stream().map(command -> ":" + command),
                        Stream.of("mu", "nu", "sys", "env", "forall", "exists"))
                .flatMap(words -> words)
                .toList();
    }

    boolean isQuit(String line) {
        return line.matches(":?(q|quit|exit)") && !names.names().contains(line);
    }

    /** Returns the lines of the answer, with the progress closed so that they can be printed. */
    List<String> obey(String line, Solver solver, Limits limits, Progress progress) {
        if (line.isEmpty() || line.startsWith("//")) return List.of();
        Matcher parts = COMMAND.matcher(line.equals("help") && !names.names().contains(line) ? ":help" : line);
        String command = !parts.matches() ? null : Objects.requireNonNullElse(parts.group(1), "let");
        Source rest = Source.of("input", (command == null ? line : parts.group(3)).replaceFirst(";$", ""));
        List<String> lines = command == null
                ? evaluate(new Objective.Free(names.formula(rest)), solver)
                : command(command, rest, solver, limits, progress);
        progress.close();
        return lines;
    }

    private List<String> command(String command, Source rest, Solver solver, Limits limits, Progress progress) {
        boolean bare = rest.text().isEmpty();
        return switch (command) {
            case "let" -> {
                names = names.define(rest);
                yield evaluate(
                        new Objective.Free(names.formula(Source.of(
                                "input", rest.text().substring(0, rest.text().indexOf('='))))),
                        solver);
            }
            case "at" -> at(names.assertion(rest), solver, limits);
            case "bound" -> bound(rest.text());
            case "trace" -> {
                progress.close();
                yield evaluate(
                        bare ? last : new Objective.Free(names.formula(rest)),
                        solver.plain(true).observer(iterate -> out.println(GameReports.line(iterate))));
            }
            case "objective" -> {
                Objective objective = bare ? bench.game().objective() : names.objective(rest, limits);
                out.println(
                        objective instanceof TemporalObjective
                                ? solver.formulaText(bench.game())
                                : objective.formula().text());
                yield evaluate(objective, solver);
            }
            case "names" -> List.of(String.join(" ", names.names()));
            case "help" -> List.of(HELP);
            default ->
                throw Job.usage(
                        "unknown command ':" + command + "'" + Spelling.suggest(command, COMMANDS) + " (see :help)");
        };
    }

    private List<String> evaluate(Objective objective, Solver solver) {
        // One formula object for good, so that the workbench knows it again.
        Objective fixed = objective instanceof TemporalObjective ? objective : new Objective.Free(objective.formula());
        Outcome outcome = bench.attempt(fixed, solver);
        last = fixed;
        return (outcome instanceof Solution solution
                        ? GameReports.of(solution)
                        : GameReports.of(bench.game(), (Undecided) outcome))
                .lines();
    }

    private List<String> at(Term assertion, Solver solver, Limits limits) {
        Outcome outcome = bench.attempt(last, solver);
        if (!(outcome instanceof Solution solution)) throw ((Undecided) outcome).limit();
        Choices states = Rules.of(bench.game().startingAt(assertion), limits).inputs(null);
        if (states.isEmpty()) return List.of("no state satisfies this");
        List<String> lines = new ArrayList<>(List.of("credit " + solution.creditAt(assertion) + " at worst, in "
                + states.count() + (states.count().equals(BigInteger.ONE) ? " state" : " states")));
        states.stream()
                .limit(STATES_SHOWN)
                .forEach(state -> lines.add(String.format(Locale.ROOT, "%8s  %s", solution.creditOf(state), state)));
        if (states.count().compareTo(BigInteger.valueOf(STATES_SHOWN)) > 0) lines.add("     ...");
        return lines;
    }

    private List<String> bound(String text) {
        try {
            if (!text.isEmpty()) {
                bench = new Workbench(BoundOption.apply(
                        bench.game(),
                        Arrays.stream(text.split(",", -1))
                                .map(new GameConverters.Bounds()::convert)
                                .toList()));
            }
        } catch (TypeConversionException e) {
            throw Job.usage(String.valueOf(e.getMessage()));
        }
        return List.of(GameReports.describeBounds(bench.game()));
    }
}
