package org.emucalc.symbolic.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Turns the bytes of a file into text, whichever way an editor or a packer left them. */
final class Decoder {
    private Decoder() {}

    static String decode(String name, byte[] packed) {
        boolean bzip2 = startsWith(packed, 'B', 'Z')
                && packed.length > 9
                && packed[2] == 'h'
                && packed[4] == '1'
                && packed[5] == 'A';
        if (bzip2) {
            throw new InputException(
                    name, "this is packed with bzip2; unpack it, or pipe it in: bzcat FILE | emu ... -");
        }
        byte[] bytes = startsWith(packed, 0x1F, 0x8B) ? unpack(name, packed) : packed;
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, "this is not text in UTF-8, UTF-16 or Windows-1252: it holds NUL bytes");
        }
        return text;
    }

    private static String decode(byte[] bytes) {
        // Without a byte-order mark, UTF-16 still shows by the zero half of its first character.
        boolean wide = bytes.length >= 2 && bytes.length % 2 == 0;
        if (startsWith(bytes, 0xFF, 0xFE) || (wide && bytes[1] == 0)) {

            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (wide && bytes[0] == 0)) {

            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return valid || text.startsWith("\uFEFF") ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private static byte[] unpack(String name, byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException(name, "this gzip file is truncated or damaged");
        }
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }
}
