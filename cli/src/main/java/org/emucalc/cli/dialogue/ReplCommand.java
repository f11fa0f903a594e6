package org.emucalc.cli.dialogue;

import java.util.Optional;
import org.emucalc.cli.game.BoundOption;
import org.emucalc.cli.game.GameJob;
import org.emucalc.cli.game.SolverOptions;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.UnsupportedGameException;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code emu repl}. {@code --timeout} holds for each line by itself. */
@Command(name = "repl", description = "Try formulas on a loaded game.")
public final class ReplCommand extends GameJob {
    @Mixin
    BoundOption bound = new BoundOption();

    @Mixin
    SolverOptions solving = new SolverOptions();

    public ReplCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        if (file.equals("-")) throw usage("repl reads its lines from standard input, so the game must be a file");
        if (json) throw usage("repl has no --json; solve --formula has");
        // The names outlive this line's time limit.
        GameFile read = read(terminal.limits().withMemory(memory));
        Shell shell = new Shell(read, bound.apply(adapt(read), this), terminal.out());
        progress.close();
        Console console = new Console(terminal, shell::words);
        terminal.out().println(file + ": " + read.game().states() + " states. Type a formula, or :help.");
        for (Optional<String> line = console.read("emu> ", true);
                line.isPresent() && !shell.isQuit(line.get());
                line = console.read("emu> ", true)) {
            terminal.limits().check();
            Limits own = limits(terminal.typed() ? Limits.none() : terminal.limits());
            console.onInterrupt(own::cancel);
            try (Progress working = new Progress(terminal, showProgress)) {
                Solver solver = solving.solver(own, working);
                String typed = line.get();
                LimitException.translating(() -> shell.obey(typed, solver, own, working))
                        .forEach(terminal.out()::println);
            } catch (InputException e) {
                terminal.complain(
                        e.line() > 0
                                ? String.valueOf(e.getMessage()).replaceFirst("^input:\\d+:\\d+: ", "")
                                : "error: " + e.problem());
            } catch (UnsupportedGameException e) {
                terminal.error(e.getMessage() + (e.needsBound() ? "; give one with :bound N" : ""));
            } catch (LimitException e) {
                terminal.out().println("undecided: " + e.getMessage());
            }
        }
        return Exit.DONE;
    }
}
