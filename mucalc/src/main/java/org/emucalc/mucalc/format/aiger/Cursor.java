package org.emucalc.mucalc.format.aiger;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** Reads the lines and the packed numbers of an AIGER file, and says where an error is. */
final class Cursor {
    private final Source source;
    private final ByteBuffer bytes;
    private final boolean binary;

    Cursor(Source source) {
        this.source = source;
        bytes = source.bytes();
        binary = source.preview().startsWith("aig");
    }

    int position() {
        return bytes.position();
    }

    /** The next byte, or -1 at the end. */
    int peek() {
        return bytes.hasRemaining() ? bytes.get(position()) & 0xFF : -1;
    }

    int next() {
        return bytes.hasRemaining() ? bytes.get() & 0xFF : -1;
    }

    /** Skips blanks, and tells whether the line has more. */
    boolean hasMore() {
        while (peek() == ' ' || peek() == '\t' || peek() == '\r') next();
        return peek() != '\n' && peek() >= 0;
    }

    /** Skips empty lines, and tells whether another follows. */
    boolean hasLine() {
        source.limits().check();
        while (!hasMore() && peek() >= 0) next();
        return peek() >= 0;
    }

    void endLine() {
        if (hasMore()) throw error(position(), "expected the end of the line");
        next();
    }

    String word() {
        StringBuilder word = new StringBuilder();
        while (word.length() < 8 && Character.isLetter(peek())) word.append((char) next());
        return word.toString();
    }

    String restOfLine() {
        int start = position();
        while (peek() != '\n' && peek() >= 0) next();
        String rest = text(start, position()).strip();
        next();
        return rest;
    }

    int number(String what) {
        hasMore();
        int start = position();
        long value = 0;
        while (peek() >= '0' && peek() <= '9') {
            value = 10 * value + next() - '0';
            if (value > Integer.MAX_VALUE) throw error(start, "this number is too large for " + what);
        }
        if (start < position()) return (int) value;
        throw error(start, "expected " + what + (peek() < 0 ? ", but the file ends" : ""));
    }

    /** A number of the binary format: seven bits to a byte, lowest first. */
    long packed(String what) {
        int start = position();
        long value = 0;
        for (int shift = 0; shift < 35; shift += 7) {
            int part = next();
            if (part < 0) throw error(start, "the file ends in " + what);
            value |= (long) (part & 0x7F) << shift;
            if (part < 0x80) return value;
        }
        throw error(start, "a number in " + what + " is too large");
    }

    InputException error(int position, String problem) {
        return binary || !source.isText()
                ? new InputException(source.name(), "at byte " + position + ": " + problem)
                : source.error(text(0, position).length(), problem);
    }

    private String text(int from, int to) {
        return StandardCharsets.UTF_8.decode(bytes.slice(from, to - from)).toString();
    }
}
