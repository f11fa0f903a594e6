package org.emucalc.cli.job;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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
    public Source read(String file) {
        if (file.equals("-")) return Source.read("<stdin>", in);
        try {
            return Source.read(Path.of(file));
        } catch (InvalidPathException e) {
            throw new InputException(file, "this is not a file name that this system can open");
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
