package org.emucalc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The distribution as a user has it, with its real launcher. Tests run before packaging, so the jar is made here. */
record Installation(Path bin) {
    static Installation in(Path home) throws IOException {
        Path bin = Files.createDirectories(home.resolve("bin"));
        Path launcher = Files.copy(Run.ROOT.resolve("cli/src/dist/bin/emu"), bin.resolve("emu"));
        if (!launcher.toFile().setExecutable(true)) throw new IOException("cannot make the launcher executable");
        // The launcher makes its class archive from runs on the examples.
        Files.createSymbolicLink(
                home.resolve("examples"), Run.ROOT.resolve("examples").toAbsolutePath());
        writeJar(Files.createDirectories(home.resolve("lib")).resolve("emu.jar"));
        return new Installation(bin);
    }

    /** Holds the folders of the tests' class path, and refers to its jars. */
    private static void writeJar(Path jar) throws IOException {
        List<Path> classPath = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                classPath.stream()
                        .filter(Files::isRegularFile)
                        .map(entry -> entry.toUri().getRawPath())
                        .collect(Collectors.joining(" ")));
        Set<String> written = new HashSet<>();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path folder : classPath) {
                if (Files.isDirectory(folder)) add(folder, out, written);
            }
        }
    }

    private static void add(Path folder, JarOutputStream out, Set<String> written) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString();
                if (!written.add(name)) continue;
                out.putNextEntry(new JarEntry(name));
                Files.copy(file, out);
            }
        }
    }
}
