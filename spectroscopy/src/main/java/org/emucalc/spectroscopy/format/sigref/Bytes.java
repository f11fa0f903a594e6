package org.emucalc.spectroscopy.format.sigref;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** Reads little-endian numbers, and says at which byte a file goes wrong. */
final class Bytes {
    private final String file;
    private final ByteBuffer buffer;
    private int last;

    Bytes(Source source) {
        file = source.name();
        buffer = source.bytes().order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean hasMore() {
        return buffer.hasRemaining();
    }

    /** The int with this index in the file, if the file is that long. */
    OptionalInt peek(long index) {
        return index < buffer.limit() / Integer.BYTES
                ? OptionalInt.of(buffer.getInt((int) index * Integer.BYTES))
                : OptionalInt.empty();
    }

    long word(String what) {
        require(Long.BYTES, what);
        return buffer.getLong();
    }

    int integer(String what, int least, int most) {
        require(Integer.BYTES, what);
        int value = buffer.getInt();
        if (value < least || value > most) {
            throw error(what + " is " + value + ", but must be "
                    + (least == most ? least : "from " + least + " to " + most));
        }
        return value;
    }

    /** Reads how many things follow, each of at least {@code size} bytes. */
    int count(String things, int size) {
        return fitting(integer("the number of " + things, 0, Integer.MAX_VALUE), things, size);
    }

    /** The same, where the number is a word. */
    int longCount(String things, int size) {
        return fitting(word("the number of " + things), things, size);
    }

    String text(String what) {
        byte[] bytes = new byte[count("bytes of " + what, 1)];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    void requireEnd() {
        last = buffer.position();
        if (hasMore()) {
            throw error("the file should end after its labels, but " + buffer.remaining() + " more bytes follow");
        }
    }

    /** An error at what was read last. */
    InputException error(String problem) {
        return new InputException(file, "at byte " + last + ": " + problem + "; this is no intact .bdd file of LTSmin");
    }

    private int fitting(long count, String things, int size) {
        if (count < 0 || count > buffer.remaining() / size) {
            throw error(Long.toUnsignedString(count) + " " + things + " are announced, but only " + buffer.remaining()
                    + " bytes follow");
        }
        return (int) count;
    }

    private void require(int size, String what) {
        last = buffer.position();
        if (buffer.remaining() < size) throw error("the file ends where " + what + " should be");
    }
}
