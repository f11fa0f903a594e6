package org.emucalc.cli.job;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/**
 * The standard streams.
 *
 * @param interactive whether a person is watching standard error
 * @param typed whether a person is typing on standard input and watching standard output
 * @param limits cancelled by Ctrl-C
 */
public record Terminal(
        InputStream in, PrintWriter out, PrintWriter err, boolean interactive, boolean typed, Limits limits) {
    @SuppressWarnings("SystemConsoleNull")
    public static Terminal system() {
        // With this provider, later JDKs too have a console only on a terminal.
        System.setProperty("jdk.console", "java.base");
        // Java 17 cannot tell whether standard error alone is a terminal, so the launcher says.
        boolean interactive = Boolean.getBoolean("emu.terminal");
        return new Terminal(
                System.in,
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                interactive,
                System.console() != null,
                Limits.none());
    }

    /** Reads a file, or standard input for {@code -}. */
    public Source read(String file, Limits within) {
        if (file.equals("-")) return await(() -> Source.read("<stdin>", in, within), within);
        try {
            Path path = Path.of(file);
            return Files.isRegularFile(path)
                    ? Source.read(path, within)
                    : await(() -> Source.read(path, within), within);
        } catch (InvalidPathException e) {
            throw new InputException(file, "this is not a file name that this system can open");
        }
    }

    /** A read from a pipe can block for ever and cannot be interrupted, so another thread makes it. */
    private static Source await(Callable<Source> reading, Limits within) {
        FutureTask<Source> task = new FutureTask<>(reading);
        Thread reader = new Thread(task, "emu-input");
        reader.setDaemon(true);
        reader.start();
        while (true) {
            try {
                return task.get(50, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                within.check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                within.check();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException failure) throw failure;
                if (e.getCause() instanceof Error error) throw error;
                throw new IllegalStateException(e);
            }
        }
    }

    public void error(String message) {
        complain("error: " + message);
    }

    /** Prints on standard error, after what has been printed on standard output. */
    public void complain(String text) {
        out.flush();
        err.println(text);
    }

    public void warn(String message) {
        err.println("warning: " + message);
    }
}
