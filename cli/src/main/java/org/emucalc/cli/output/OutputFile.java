package org.emucalc.cli.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.emucalc.symbolic.input.InputException;

/** A file that is written whole or not at all. */
public final class OutputFile {
    /** Writes the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path path;

    /** Checks before the work that the file can be written, and is not the input. */
    public OutputFile(Path path, String... inputs) {
        this.path = path;
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) throw error("this is a folder; name a file to write");
        if (!Files.isDirectory(folder)) throw error("there is no folder " + folder);
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {

            throw error("there is no permission to write this file");
        }
        try {
            for (String input : inputs) {
                boolean both = Files.isRegularFile(path) && new File(input).exists();
                if (both && Files.isSameFile(path, Path.of(input))) {
                    throw error("this is the input; name another file to write");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void write(Content content) {
        try {
            // A device or a pipe cannot be replaced, and has no old content to lose.
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                write(path, content);
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, content);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            write(draft, content);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Path file, Content content) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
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
