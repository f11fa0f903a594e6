package org.emucalc.symbolic.syntax;

import java.util.Locale;
import java.util.function.Supplier;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A word, a number or a symbol. The {@code text} of a symbol is its plain spelling, whichever one was written. */
public record Token(Kind kind, String text, Source source, int offset, int end) {
    /** The lexical class. Keywords are words: they are special only where the grammar expects them. */
    public enum Kind {
        WORD,
        NUMBER,
        SYMBOL,
        END
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    /** Whether this is a text in double quotes. */
    public boolean isQuotation() {
        return text.startsWith("\"");
    }

    /** The name that a word or a quotation spells. */
    public String name() {
        return isQuotation() ? text.substring(1, text.length() - 1).replaceAll("\\\\([\"\\\\])", "$1") : text;
    }

    public InputException error(String problem) {
        return source.error(offset, problem);
    }

    /** Takes a step, and reports here the {@link IllegalArgumentException} with which a term or a builder refuses it. */
    public <T> T locating(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public String warning(String problem) {
        return source.warning(offset, problem);
    }

    public int line() {
        return source.line(offset);
    }

    /** How a message shows a character that begins no token. */
    public static String show(int character) {
        if (character > ' ' && character < 127) return "'" + (char) character + "'";
        String name = Character.getName(character);
        return String.format("U+%04X", character) + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
    }

    /** How a message quotes this token. */
    public String quoted() {
        return kind == Kind.END ? "the end of the input" : "'" + source.text().substring(offset, end) + "'";
    }
}
