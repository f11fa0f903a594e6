package org.emucalc.symbolic.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import org.emucalc.symbolic.limit.Limits;

/** The ways to pack a file that are undone on reading. They are told by a file's first bytes, whatever its name. */
enum Packing {
    GZIP("\u001F\u008B"),
    BZIP2("BZh[1-9](1AY&SY|\u0017rE8P)"),
    XZ("\u00FD7zXZ\0"),
    ZIP("PK(\u0003\u0004|\u0005\u0006)");

    private static final int SIGNATURE_BYTES = 10;
    private static final int MOST_LAYERS = 4;

    private final String signature;

    Packing(String signature) {
        this.signature = signature;
    }

    /** All the bytes of a stream, with every layer of packing taken off. */
    static byte[] unpack(String name, InputStream in, Limits limits) throws IOException {
        return unpack(name, in, limits, MOST_LAYERS);
    }

    private static byte[] unpack(String name, InputStream stream, Limits limits, int layers) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new LimitedStream(stream, limits), SIGNATURE_BYTES);
        byte[] first = in.readNBytes(SIGNATURE_BYTES);
        in.unread(first);
        String head = Decoder.head(first, SIGNATURE_BYTES);
        for (Packing packing : values()) {
            if (!head.matches("(?s)" + packing.signature + ".*")) continue;
            if (layers == 0) throw new InputException(name, "this is packed more than " + MOST_LAYERS + " times over");
            try {
                return Unpackers.read(packing, name, in, limits, content -> unpack(name, content, limits, layers - 1));
            } catch (IOException e) {
                throw new InputException(
                        name, "this " + packing.name().toLowerCase(Locale.ROOT) + " file is truncated or damaged");
            }
        }
        return in.readAllBytes();
    }
}
