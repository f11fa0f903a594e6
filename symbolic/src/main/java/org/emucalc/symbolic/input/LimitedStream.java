package org.emucalc.symbolic.input;

import java.io.IOException;
import java.io.InputStream;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** A stream that stops at the limits: a small packed file, or a device, can hold any amount. */
final class LimitedStream extends InputStream {
    private static final long MOST_BYTES = 2_000_000_000;

    private final InputStream in;
    private final Limits limits;
    private long count;

    LimitedStream(InputStream in, Limits limits) {
        this.in = in;
        this.limits = limits;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        limits.check();
        int read = in.read(buffer, offset, length);
        count += Math.max(0, read);
        // The bytes and their text are both held for a moment.
        if (2 * count > limits.memory()) throw LimitException.outOfMemory();
        if (count > MOST_BYTES) {
            throw new LimitException(LimitException.Kind.SIZE, "an input may hold at most 2 GB, once unpacked");
        }
        return read;
    }
}
