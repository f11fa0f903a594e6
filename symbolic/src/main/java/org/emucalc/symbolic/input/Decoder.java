package org.emucalc.symbolic.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Turns the bytes of a file into text, whichever way an editor left them. */
final class Decoder {
    private Decoder() {}

    /** The text, or nothing if the bytes are binary. */
    static Optional<String> decode(byte[] bytes) {
        // Binary AIGER is the one binary format that need not hold a NUL.
        if (head(bytes, 5).matches("aig \\d")) return Optional.empty();
        return Optional.of(text(bytes)).filter(text -> text.indexOf('\0') < 0);
    }

    /** The first bytes, each as one character. */
    static String head(byte[] bytes, int most) {
        return new String(bytes, 0, Math.min(bytes.length, most), StandardCharsets.ISO_8859_1);
    }

    private static String text(byte[] bytes) {
        String head = head(bytes, 4);
        if (head.equals("\u00FF\u00FE\0\0") || head.equals("\0\0\u00FE\u00FF")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        // Without a byte-order mark, UTF-16 still shows by the zero half of its first character.
        boolean wide = bytes.length >= 2 && bytes.length % 2 == 0;
        if (head.startsWith("\u00FF\u00FE") || (wide && bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("\u00FE\u00FF") || (wide && bytes[0] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return valid || text.startsWith("\uFEFF") ? text : new String(bytes, Charset.forName("windows-1252"));
    }
}
