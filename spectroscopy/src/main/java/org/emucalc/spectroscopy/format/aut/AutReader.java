package org.emucalc.spectroscopy.format.aut;

import java.util.List;
import java.util.OptionalInt;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.StateNumbers;
import org.emucalc.spectroscopy.model.ListedFile;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** Reads Aldebaran files: {@code des (initial, transitions, states)}, then a line {@code (from, label, to)} each. */
public final class AutReader {
    private static final String PROBABILISTIC = "; this looks like a probabilistic .aut file, which emu does not read";

    private final Source source;
    private final String text;
    private final Limits limits;
    private final StateNumbers numbers = new StateNumbers();
    private final LtsBuilder builder = new LtsBuilder(new Alphabet());
    private long states = Long.MAX_VALUE;
    private int at;

    public AutReader(Source source, Limits limits) {
        this.source = source;
        this.limits = limits;
        text = source.text();
    }

    public ListedFile read() {
        skipLines();
        if (!text.regionMatches(true, at, "des", 0, 3)) {
            throw source.error(
                    at, "expected the header: des (initial state, transitions, states), with nothing above it");
        }
        at += 3;
        expect('(');
        int initialAt = at;
        long initial = number();
        expect(',');
        int countAt = at;
        long count = number();
        expect(',');
        states = number();
        expect(')');
        int start = state(initial, initialAt);
        for (skipLines(); at < text.length(); skipLines()) {
            if (builder.size() == count) {
                throw source.error(at, "the header declares " + count + " transitions, and this is one more");
            }
            if (builder.size() % 4096 == 0) limits.check();
            transition();
        }
        if (builder.size() < count) {
            throw source.error(
                    countAt,
                    "the header declares " + count + " transitions, but the file has " + builder.size()
                            + "; is it truncated?");
        }
        // One more state stands for all those that are declared and never named.
        int listed = (int) Math.min(states, numbers.size() + 1L);
        return new ListedFile(
                new Model.Listed(builder.build(listed, start), states - listed),
                this::find,
                "; the header declares states 0 to " + (states - 1),
                List.of());
    }

    private OptionalInt find(String name) {
        if (!name.matches("\\d{1,18}") || Long.parseLong(name) >= states) return OptionalInt.empty();
        long state = Long.parseLong(name);
        return OptionalInt.of(numbers.has(state) ? numbers.of(state) : numbers.size());
    }

    private void transition() {
        expect('(');
        int sourceAt = at;
        int from = state(number(), sourceAt);
        expect(',');
        int end = text.indexOf('\n', at);
        // A label may hold anything, so it ends at the line's last comma.
        int comma = text.lastIndexOf(',', end < 0 ? text.length() : end);
        if (comma < at) {
            throw source.error(at, "expected a label, a comma and the target state; is the file truncated?");
        }
        String label = label(comma);
        at = comma;
        expect(',');
        int targetAt = at;
        builder.add(from, ListedFile.opaque(label), state(number(), targetAt));
        expect(')');
        if (at < text.length() && text.charAt(at) != '\n') throw source.error(at, "expected the end of the line");
    }

    private String label(int comma) {
        int end = comma;
        while (end > at && isBlank(text.charAt(end - 1))) end--;
        if (end == at) throw source.error(at, "expected a label");
        if (text.charAt(at) != '"') return text.substring(at, end);
        if (end - at < 2 || text.charAt(end - 1) != '"') {
            throw source.error(at, "this quotation mark is not closed before the target state");
        }
        return text.substring(at + 1, end - 1);
    }

    private int state(long state, int place) {
        if (state < states) return numbers.of(state);
        throw source.error(
                place,
                "there is no state " + state + "; the header declares "
                        + (states == 0 ? "none" : "states 0 to " + (states - 1)));
    }

    private long number() {
        int start = at;
        long value = 0;
        for (; at < text.length() && isDigit(text.charAt(at)); at++) value = 10 * value + text.charAt(at) - '0';
        if (at == start || at - start > 18) throw source.error(start, "expected a number from 0 to 10^18");
        skipBlanks();
        return value;
    }

    private void expect(char symbol) {
        skipBlanks();
        if (at == text.length()) {
            throw source.error(at, "expected '" + symbol + "', but the file ends; is it truncated?");
        }
        if (text.charAt(at) != symbol) {
            boolean fraction =
                    text.substring(at, Math.min(text.length(), at + 40)).matches("(?s)\\d+/\\d.*");
            throw source.error(at, "expected '" + symbol + "'" + (fraction ? PROBABILISTIC : ""));
        }
        at++;
        skipBlanks();
    }

    private void skipBlanks() {
        while (at < text.length() && isBlank(text.charAt(at))) at++;
    }

    private void skipLines() {
        while (at < text.length() && (text.charAt(at) == '\n' || isBlank(text.charAt(at)))) at++;
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t' || character == '\u00A0';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
