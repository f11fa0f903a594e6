package org.emucalc.symbolic.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** A named text, with all line ends as {@code \n}. Every reader gets its input through this class. */
public final class Source {
    private final String name;
    private final String text;

    private Source(String name, String text) {
        this.name = name;
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Text in memory; {@code name} stands for the file in messages. */
    public static Source of(String name, String text) {
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** Reads a file, which may be gzipped, in UTF-8, UTF-16 or Windows-1252. */
    public static Source read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) throw new InputException(name, "this is a folder, not a file");
        try (InputStream in = Files.newInputStream(file)) {
            return read(name, in);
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
        try {
            return of(name, Decoder.decode(name, in.readAllBytes()));
        } catch (IOException e) {
            throw new InputException(name, "cannot read this input: " + e.getMessage());
        }
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The name's ending in lower case, without the dot and ignoring a final {@code .gz}; empty if it has none. */
    public String ending() {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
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
