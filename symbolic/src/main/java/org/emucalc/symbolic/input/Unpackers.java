package org.emucalc.symbolic.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The libraries behind {@link Packing}. They have a class of their own so that a plain file loads none of them. */
final class Unpackers {
    /** What is done with the unpacked stream. */
    @FunctionalInterface
    interface Drain {
        byte[] read(InputStream content) throws IOException;
    }

    private Unpackers() {}

    static byte[] read(Packing packing, String name, InputStream packed, Limits limits, Drain drain)
            throws IOException {
        InputStream in = new Borrowed(packed);
        int kibibytes = (int) Math.min(Integer.MAX_VALUE, limits.memory() >> 10);
        try (InputStream content = switch (packing) {
            case GZIP -> new GZIPInputStream(in);
            case BZIP2 -> new BZip2CompressorInputStream(in, true);
            case XZ -> new XZInputStream(in, kibibytes);
            case ZIP -> new ZipInputStream(in, StandardCharsets.ISO_8859_1);
        }) {
            return content instanceof ZipInputStream zip ? onlyFile(name, zip, drain) : drain.read(content);
        } catch (MemoryLimitException e) {
            throw LimitException.outOfMemory();
        }
    }

    private static byte[] onlyFile(String name, ZipInputStream zip, Drain drain) throws IOException {
        if (!nextFile(name, zip)) throw new InputException(name, "this zip archive holds no file");
        byte[] bytes = drain.read(zip);
        if (nextFile(name, zip)) {
            throw new InputException(name, "this is a zip archive of several files; unpack it, and name one of them");
        }
        return bytes;
    }

    /** Moves past folders, and past what macOS adds to an archive. */
    private static boolean nextFile(String name, ZipInputStream zip) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().matches("\\[Content_Types]\\.xml|mimetype|(_rels|xl|word|docProps)/.*")) {
                throw new InputException(
                        name, "this is a zipped office document, such as .xlsx; save it as CSV or as plain text");
            }
            if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) return true;
        }
        return false;
    }

    /** A stream that stays open for its owner. */
    private static final class Borrowed extends BufferedInputStream {
        Borrowed(InputStream in) {
            super(in);
        }

        /** Gzip takes 0 for the end of the file, and would drop the members that a slow pipe has yet to bring. */
        @Override
        public synchronized int available() {
            return 1;
        }

        @Override
        public void close() {}
    }
}
