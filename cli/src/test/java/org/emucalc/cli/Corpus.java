package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs with known answers, which live outside the repository. Without them a test skips. */
final class Corpus {
    private Corpus() {}

    static Path path(String name) {
        Path root = Path.of(System.getProperty("emu.corpus", "../../shared/data"));
        String absent = "skipping a corpus test: there is no folder " + root.normalize() + " (set -Demu.corpus)";
        if (!Files.isDirectory(root)) System.out.println(absent);
        assumeTrue(Files.isDirectory(root), absent);
        return root.resolve(name);
    }

    /** The objects of a file with one on each line. */
    static Stream<Map<String, Object>> cases(String name) throws IOException {
        return lines(name).stream().map(Json::object);
    }

    /** The rows of a tab-separated file, by the names in its first line. */
    static Stream<Map<String, String>> rows(String name) throws IOException {
        List<String> lines = lines(name);
        String[] header = lines.get(0).split("\t");
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t");
            return IntStream.range(0, cells.length).boxed().collect(Collectors.toMap(i -> header[i], i -> cells[i]));
        });
    }

    private static List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(path(name));
        assertThat(lines).hasSizeGreaterThan(1);
        return lines;
    }
}
