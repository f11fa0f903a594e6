package org.emucalc.symbolic.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A named input: a text with all line ends as {@code \n}, or the bytes of a binary file. Every reader gets its input
 * through this class.
 */
public final class Source {
    private static final int PREVIEW_BYTES = 4096;

    private final String name;
    private final String text;
    private final byte @Nullable [] binary;
    private final Limits limits;

    private Source(String name, String text, byte @Nullable [] binary, Limits limits) {
        this.name = name;
        this.text = text;
        this.binary = binary;
        this.limits = limits;
    }

    /** Text in memory; {@code name} stands for the file in messages. */
    public static Source of(String name, String text) {
        String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (plain.indexOf('\r') >= 0) plain = plain.replace("\r\n", "\n").replace('\r', '\n');
        return new Source(name, plain, null, Limits.none());
    }

    /** Reads a file, which may be packed with gzip, bzip2, xz or zip. Text may be in Unicode or Windows-1252. */
    public static Source read(Path file) {
        return read(file, Limits.none());
    }

    /** As {@link #read(Path)}, but stops at the limits. */
    public static Source read(Path file, Limits limits) {
        String name = file.toString();
        if (Files.isDirectory(file)) throw new InputException(name, "this is a folder, not a file");
        try (InputStream in = Files.newInputStream(file)) {
            return read(name, in, limits);
        } catch (NoSuchFileException e) {
            throw new InputException(name, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "there is no permission to read this file");
        } catch (IOException e) {
            throw new InputException(name, "cannot read this file: " + e.getMessage());
        }
    }

    /** Reads a stream to its end, as {@link #read(Path)} reads a file. */
    public static Source read(String name, InputStream in) {
        return read(name, in, Limits.none());
    }

    /** As {@link #read(String, InputStream)}, but stops at the limits. */
    public static Source read(String name, InputStream in, Limits limits) {
        try {
            byte[] bytes = Packing.unpack(name, in, limits);
            Mistaken.refuse(name, bytes);
            return Decoder.decode(bytes)
                    .map(text -> of(name, text).within(limits))
                    .orElseGet(() -> new Source(name, Decoder.head(bytes, PREVIEW_BYTES), bytes, limits));
        } catch (IOException e) {
            throw new InputException(name, "cannot read this input: " + e.getMessage());
        }
    }

    /** This input, to be read under other limits. */
    public Source within(Limits limits) {
        return new Source(name, text, binary, limits);
    }

    /** The limits that hold while this input is split into tokens and parsed. */
    public Limits limits() {
        return limits;
    }

    public String name() {
        return name;
    }

    /** The text; throws {@link InputException} if the input is binary. */
    public String text() {
        if (binary == null) return text;
        throw new InputException(
                name,
                "this is not text in UTF-8, UTF-16 or Windows-1252: it holds NUL bytes, or is in a binary format");
    }

    public boolean isText() {
        return binary == null;
    }

    /** What to tell the format by: the text, or the first bytes of a binary input, each as one character. */
    public String preview() {
        return text;
    }

    /** The unpacked bytes of a binary input, read-only. A text keeps no bytes, and gives itself in UTF-8. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(binary != null ? binary : text.getBytes(StandardCharsets.UTF_8))
                .asReadOnlyBuffer();
    }

    /** The name's ending in lower case, without the dot and ignoring those of packers; empty if it has none. */
    public String ending() {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("(\\.(gz|bz2|xz|zip))+$", "");
        return plain.lastIndexOf('.') < 0 ? "" : plain.substring(plain.lastIndexOf('.') + 1);
    }

    /** The line, counted from 1, that holds an offset into the text. */
    public int line(int offset) {
        int line = 1;
        for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) line++;
        return line;
    }

    /** An error at an offset into the text. */
    public InputException error(int offset, String problem) {
        return new InputException(name, line(offset), column(offset), lineAround(offset), problem);
    }

    /** The text of a warning about an offset into the text, laid out as an error is. */
    public String warning(int offset, String problem) {
        return InputException.located(name, line(offset), column(offset), lineAround(offset), problem);
    }

    private int column(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1);
    }

    private String lineAround(int offset) {
        int end = text.indexOf('\n', offset);
        return text.substring(offset - column(offset) + 1, end < 0 ? text.length() : end);
    }
}
