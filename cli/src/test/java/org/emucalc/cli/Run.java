package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.emucalc.cli.job.Terminal;
import org.emucalc.symbolic.limit.Limits;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("emu.root", ".."));

    static Run of(String... arguments) {
        return withInput("", arguments);
    }

    static Run withInput(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = Main.run(
                new Terminal(in, new PrintWriter(out), new PrintWriter(err), false, false, Limits.none()), arguments);
        return new Run(status, out.toString(), err.toString());
    }

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    /** The JSON result of a run that must have ended normally. */
    Map<String, Object> json() {
        assertThat(status).as(err + out).isZero();
        return Json.object(out);
    }
}
