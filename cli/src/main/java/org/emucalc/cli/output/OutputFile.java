package org.emucalc.cli.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.emucalc.symbolic.input.InputException;
import org.jspecify.annotations.Nullable;

/** Where an output goes: a file, which is written whole or not at all, or a stream or device, which is added to. */
public final class OutputFile {
    /** Writes the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final String DESCRIPTOR = "/(dev|proc/[^/]+(/task/\\d+)?)/fd/";
    private static final int MOST_LINKS = 40;

    private final Path path;
    private final Path target;
    private final @Nullable Writer stream;

    /** Checks before the work that the file can be written, and is no input. {@code -} is {@code out}. */
    public OutputFile(Path path, Writer out, Writer err, String... inputs) {
        this.path = path;
        try {
            target = isDash(path) ? path : followLinks(path);
            if (!isDash(path)) refuseInputs(inputs);
            stream = isDash(path) || isStream(1, "/dev/stdout") ? out : isStream(2, "/dev/stderr") ? err : null;
        } catch (IOException e) {
            throw failure(e);
        }
        if (stream != null) return;
        if (Files.isDirectory(target)) throw error("this is a folder; name a file to write");
        if (Files.exists(target) && !Files.isWritable(target)) throw error("there is no permission to write this file");
        if (isDevice() && !Files.exists(target)) throw error("this file descriptor is not open");
        if (!isDevice() && !Files.isWritable(target.resolveSibling("."))) {
            throw error("there is no permission to write in the folder " + target.getParent());
        }
    }

    /** Whether a name stands for standard output. */
    public static boolean isDash(Path path) {
        return path.toString().equals("-");
    }

    /** Whether writing both would lose one, or run the two together. */
    public boolean clashesWith(OutputFile other) {
        return stream != null ? stream.equals(other.stream) : target.equals(other.target) && !isDevice();
    }

    /** Writes text in UTF-8 or binary data. A standard stream takes only the former. */
    public void write(byte[] bytes) {
        Charset charset = stream != null ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
        write(
                out -> out.write(
                        charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()),
                charset);
    }

    public void write(Content content) {
        write(content, StandardCharsets.UTF_8);
    }

    private void write(Content content, Charset charset) {
        try {
            if (stream != null) {
                content.writeTo(stream);
                stream.flush();
            } else if (isDevice()) {
                write(target, content, charset, StandardOpenOption.APPEND);
            } else {
                replace(content, charset);
            }
        } catch (IOException | UncheckedIOException e) {
            throw failure(e);
        }
    }

    /** Stops at an open descriptor: the file behind it belongs to whoever opened it. */
    private Path followLinks(Path start) throws IOException {
        Path current = start.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = current.getParent();
            if (folder == null) return current;
            if (!Files.isDirectory(folder)) throw error("there is no folder " + folder);
            current = folder.toRealPath().resolve(current.getFileName());
            if (isDescriptor(current) || !Files.isSymbolicLink(current)) return current;
            current = current.resolveSibling(Files.readSymbolicLink(current));
        }
        throw error("this link leads back to itself");
    }

    private void refuseInputs(String... inputs) throws IOException {
        for (String input : inputs) {
            if (isSameFile(input.equals("-") ? "/dev/stdin" : input)) {
                throw error("this is the input; name another file to write");
            }
        }
    }

    private boolean isStream(int descriptor, String device) throws IOException {
        return (isDescriptor(target) && target.endsWith(Integer.toString(descriptor))) || isSameFile(device);
    }

    private boolean isSameFile(String other) throws IOException {
        return Files.isRegularFile(target) && new File(other).exists() && Files.isSameFile(target, Path.of(other));
    }

    /** A device, a pipe or an open descriptor cannot be replaced. */
    private boolean isDevice() {
        return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    }

    private static boolean isDescriptor(Path file) {
        return file.toString().matches(DESCRIPTOR + "\\d+");
    }

    private void replace(Content content, Charset charset) throws IOException {
        Path draft = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            write(draft, content, charset);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Path file, Content content, Charset charset, OpenOption... options) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, charset, options)) {
            content.writeTo(out);
        }
    }

    private InputException failure(Exception e) {
        return error("cannot write this file: " + e.getMessage());
    }

    private InputException error(String problem) {
        return new InputException(path.toString(), problem);
    }
}
