package org.emucalc.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** The standard streams, and whether a person is watching them. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    static Terminal system() {
        // Java 17 cannot tell whether standard error alone is a terminal, so the launcher says.
        boolean interactive = Boolean.getBoolean("emu.terminal");
        return new Terminal(
                System.in,
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                interactive);
    }

    /** Reads a file, or standard input for {@code -}. */
    Source read(String file) {
        if (file.equals("-")) return Source.read("<stdin>", in);
        try {
            return Source.read(Path.of(file));
        } catch (InvalidPathException e) {
            throw new InputException(file, "this is not a file name that this system can open");
        }
    }

    void warn(String message) {
        err.println("warning: " + message);
    }
}
