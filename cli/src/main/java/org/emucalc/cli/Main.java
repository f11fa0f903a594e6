package org.emucalc.cli;

import java.io.BufferedInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.emucalc.cli.dialogue.PlayCommand;
import org.emucalc.cli.dialogue.ReplCommand;
import org.emucalc.cli.explain.ExplainCommand;
import org.emucalc.cli.game.CapacityCommand;
import org.emucalc.cli.game.SolveCommand;
import org.emucalc.cli.game.VerifyCommand;
import org.emucalc.cli.job.Converters;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.system.ClassesCommand;
import org.emucalc.cli.system.CompareCommand;
import org.emucalc.cli.system.HoldsCommand;
import org.emucalc.cli.system.MinimizeCommand;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point: picks the command, and turns every way it can end into an exit status. */
@Command(
        name = "emu",
        description = "Solves energy games, and tells which behavioural preorders relate two systems.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            " 0:the job ran to its end, whatever the verdict",
            " 2:bad usage or bad input",
            " 3:a limit was reached",
            "10:with --assert, the verdict is no"
        })
public final class Main {
    private static final List<Class<? extends Job>> COMMANDS = List.of(
            SolveCommand.class,
            ExplainCommand.class,
            CapacityCommand.class,
            PlayCommand.class,
            VerifyCommand.class,
            ReplCommand.class,
            CompareCommand.class,
            HoldsCommand.class,
            ClassesCommand.class,
            MinimizeCommand.class);

    private static final long STACK_BYTES = 512L << 20;

    private static final long WIND_UP_MILLIS = 3000;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        // Otherwise picocli loads over a hundred classes for types that no option has, and searches the jar for Groovy.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        Terminal terminal = Terminal.system();
        AtomicInteger status = new AtomicInteger(Exit.CRASH);
        Thread thread = new Thread(null, () -> status.set(run(terminal, arguments)), "emu", STACK_BYTES);
        thread.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(thread, terminal, status)));
        Rehearsal.start(candidates(arguments));
        thread.join();
        System.exit(status.get());
    }

    /** Turns Ctrl-C into a limit, so that the job reports what it knows and removes its unfinished files. */
    private static void windUp(Thread job, Terminal terminal, AtomicInteger status) {
        // A job that waits for input has nothing to report, and would not wake up.
        if (!job.isAlive()
                || Arrays.stream(job.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals(BufferedInputStream.class.getName()))) {
            return;
        }
        terminal.limits().cancel();
        try {
            job.join(WIND_UP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!job.isAlive()) Runtime.getRuntime().halt(status.get());
    }

    /** Describing a command to picocli takes time, so this is only the one that is asked for, or else all. */
    private static List<Class<? extends Job>> candidates(String... arguments) {
        for (Class<? extends Job> type : COMMANDS) {
            String name = type.getSimpleName().toLowerCase(Locale.ROOT);
            if (arguments.length > 0 && name.equals(arguments[0] + "command")) return List.of(type);
        }
        return COMMANDS;
    }

    static CommandLine commandLine(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        for (Class<? extends Job> type : candidates(arguments)) line.addSubcommand(command(type, terminal));
        for (CommandLine command : line.getSubcommands().values()) {
            for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
                if (option.type().isEnum()) Converters.registerChoice(command, option.type());
            }
        }
        return line;
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine line = commandLine(terminal, arguments);
        Failures failures = new Failures(terminal);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            if (arguments.length == 0) {
                line.usage(terminal.err());
                return Exit.BAD_INPUT;
            }
            int status = line.execute(arguments);
            if (!terminal.out().checkError()) return status;
            terminal.err().println("emu: error: cannot write the result to standard output");
            return Exit.BAD_INPUT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Job command(Class<? extends Job> type, Terminal terminal) {
        try {
            return type.getConstructor(Terminal.class).newInstance(terminal);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    /** Reports bad usage and bad input. Lambdas of picocli's types would keep those out of the class archive. */
    private record Failures(Terminal terminal)
            implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException e, String[] arguments) {
            CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
            String problem = e.getMessage();
            if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                    && !unmatched.getUnmatched().isEmpty()) {
                String word = unmatched.getUnmatched().get(0);
                if (unmatched.isUnknownOption()) {
                    problem = "unknown option '" + word + "'"
                            + Spelling.suggest(word, command.optionsMap().keySet());
                } else if (command.parent() == null) {
                    problem = "unknown command '" + word + "'"
                            + Spelling.suggest(word, command.subcommands().keySet());
                } else {
                    problem = "unexpected argument '" + word + "'";
                }
            }
            terminal.err().println("emu: error: " + problem);
            terminal.err().println("See '" + command.qualifiedName() + " --help'.");
            return Exit.BAD_INPUT;
        }

        @Override
        public int handleExecutionException(Exception e, CommandLine command, CommandLine.ParseResult parsed)
                throws Exception {
            if (!(e instanceof InputException)) throw e;
            terminal.err().println(e.getMessage());
            return Exit.BAD_INPUT;
        }
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "emu " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
