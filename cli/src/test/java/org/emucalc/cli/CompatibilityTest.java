package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this version to each release under {@code released/}, whose README says what was recorded and how. */
class CompatibilityTest {
    static Stream<Path> releases() throws IOException {
        try (Stream<Path> entries = Files.list(Run.ROOT.resolve("cli/src/test/resources/released"))) {
            return entries.filter(Files::isDirectory).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theExportedClassesAreStillThere(Path release) throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(release.resolve("api.txt"));
        SortedSet<String> present = Surface.api(Run.ROOT);
        assertThat(released.stream().filter(line -> !present.contains(line) && !line.contains(Surface.DUTY)))
                .as("gone from the API")
                .isEmpty();
        assertThat(present.stream()
                        .filter(line -> line.contains(Surface.DUTY) && !released.contains(line))
                        .filter(line -> released.contains(line.split(" ")[0] + " can be extended")))
                .as("new methods that existing implementations lack")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theFlagsAreStillThere(Path release) throws IOException {
        SortedSet<String> present = Surface.flags();
        assertThat(Files.readAllLines(release.resolve("flags.txt")).stream().filter(line -> !present.contains(line)))
                .as("gone from the command line")
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> releasedFilesGiveTheReleasedResults(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path release : releases().toList()) {
            for (String line : Files.readAllLines(release.resolve("runs.jsonl"))) {
                Map<String, Object> run = Json.object(line);
                tests.add(dynamicTest(run.get("command").toString(), () -> repeat(run, release, scratch)));
            }
        }
        return tests.stream();
    }

    private static void repeat(Map<String, Object> recorded, Path release, Path scratch) throws IOException {
        List<String> command = Json.list(recorded.get("command")).stream()
                .map(word -> word.toString().replace("files/", release.resolve("files") + "/"))
                .map(word -> word.equals("OUT") ? "OUT/out.json" : word)
                .map(word -> word.replace("OUT/", scratch + "/"))
                .toList();
        Run run = Run.of(command.toArray(String[]::new));
        assertThat((long) run.status()).as(run.err()).isEqualTo(recorded.get("exit"));
        if (recorded.containsKey("file")) {
            assertThat(keys(Json.object(Files.readString(scratch.resolve("out.json")))))
                    .containsAll(keys(recorded.get("file")));
        }
        if (recorded.containsKey("declares")) {
            String code = Files.readString(Path.of(command.get(command.indexOf("--controller") + 1)));
            assertThat(code.replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\s+", " "))
                    .contains(Json.list(recorded.get("declares")).toArray(String[]::new));
        }
        if (!recorded.containsKey("json")) return;
        Map<String, Object> result = Json.object(run.out());
        assertThat(keys(result)).containsAll(keys(recorded.get("json")));
        for (Object key : Json.list(recorded.get("same"))) {
            assertThat(result)
                    .containsEntry((String) key, Json.map(recorded.get("json")).get(key));
        }
    }

    /** The path to each value, with its type. */
    private static SortedSet<String> keys(Object value) {
        SortedSet<String> keys = new TreeSet<>();
        if (value instanceof Map<?, ?> map) {
            keys.add("{}");
            map.forEach((key, inner) -> keys(inner).forEach(path -> keys.add("." + key + path)));
        } else if (value instanceof List<?> list) {
            keys.add("[]");
            list.forEach(inner -> keys(inner).forEach(path -> keys.add("[]" + path)));
        } else {
            keys.add(": " + value.getClass().getSimpleName());
        }
        return keys;
    }
}
