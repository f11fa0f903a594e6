package org.emucalc.cli.dialogue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.cli.job.Terminal;
import org.emucalc.symbolic.input.InputException;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Where a dialogue gets its lines: from a person, with editing, history and completion, or from a script. */
final class Console {
    private final Terminal terminal;
    private final @Nullable LineReader editor;
    private final BufferedReader script;

    /** {@code words} are what a word may be completed to. */
    Console(Terminal terminal, Supplier<Collection<String>> words) {
        this.terminal = terminal;
        script = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
        editor = terminal.typed() ? editor(words) : null;
    }

    /** The next line, or none at the end of the input. A script's lines are echoed if {@code echo}. */
    Optional<String> read(String prompt, boolean echo) {
        terminal.out().flush();
        try {
            String line = editor != null ? editor.readLine(prompt) : script.readLine();
            if (line != null && editor == null && echo) terminal.out().println(prompt + line);
            return Optional.ofNullable(line)
                    .map(text -> text.replace("\uFEFF", "").strip());
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException("<stdin>", "cannot read this input: " + e.getMessage());
        }
    }

    /** From now on, a person's Ctrl-C runs {@code action} and does not end the program. */
    void onInterrupt(Runnable action) {
        if (editor != null) editor.getTerminal().handle(org.jline.terminal.Terminal.Signal.INT, signal -> action.run());
    }

    private static @Nullable LineReader editor(Supplier<Collection<String>> words) {
        // Primes are no quotes, ! is no history event, and names end at operators.
        DefaultParser parser = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence line, int at) {
                return Character.isWhitespace(line.charAt(at)) || "()&|!=<>+-*/,".indexOf(line.charAt(at)) >= 0;
            }
        }.quoteChars(new char[0]).escapeChars(new char[0]);
        try {
            return LineReaderBuilder.builder()
                    .terminal(TerminalBuilder.builder()
                            .provider("exec")
                            .encoding(StandardCharsets.UTF_8)
                            .dumb(true)
                            .build())
                    .parser(parser)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .completer((reader, line, candidates) -> words.get()
                            .forEach(word -> candidates.add(new Candidate(word, word, null, null, null, null, false))))
                    .build();
        } catch (IOException e) {
            return null;
        }
    }
}
