package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class GameCorpusTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> bounded() throws IOException {
        return games("bounded", "add", "explicit", "cudd", "jdd");
    }

    @TestFactory
    Stream<DynamicTest> unbounded() throws IOException {
        return games("unbounded", "add", "explicit");
    }

    @TestFactory
    Stream<DynamicTest> formulas() throws IOException {
        return games("formula", "add", "explicit", "cudd", "jdd");
    }

    @TestFactory
    Stream<DynamicTest> vectors() throws IOException {
        return games("vector", "add", "explicit", "jdd");
    }

    @TestFactory
    Stream<DynamicTest> temporal() throws IOException {
        return games("temporal", "add", "explicit");
    }

    @TestFactory
    Stream<DynamicTest> strategies() throws IOException {
        return Stream.of(cases("bounded"), cases("unbounded"), cases("vector"), cases("temporal"))
                .flatMap(all -> all)
                .map(game -> dynamicTest((String) game.get("name"), () -> {
                    String text = (String) game.get("game");
                    String strategy = folder.resolve(game.get("name") + ".json").toString();
                    Run run = Run.withInput(text, "solve", "-", "--json", "--strategy", strategy);
                    assertThat(run.json()).containsAllEntriesOf(Json.map(game.get("expected")));
                    if (run.json().get("realizable").equals(false)
                            && run.json().get("bound").equals("inf")) {
                        assertThat(run.err()).contains("a finite bound would give one");
                    } else {
                        assertThat(Run.withInput(text, "verify", "-", strategy, "--json")
                                        .json())
                                .containsEntry("valid", true);
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> slugs() throws IOException {
        return files(
                "slugs",
                (file, row) -> assertThat(Run.of("solve", file, "--json").json())
                        .containsEntry("realizable", row.get("answer").equals("realizable")));
    }

    /** The games that took the competition's best entrant longer are left to bench/run. */
    @TestFactory
    Stream<DynamicTest> aiger() throws IOException {
        return Corpus.rows("aiger/expected.tsv")
                .filter(row -> Double.parseDouble(row.get("best_seconds")) < 1)
                .map(row -> dynamicTest(
                        row.get("file"),
                        () -> assertThat(Run.of(
                                                "solve",
                                                Corpus.path("aiger/" + row.get("file"))
                                                        .toString(),
                                                "--initial-only",
                                                "--json")
                                        .json())
                                .containsEntry("realizable", row.get("answer").equals("realizable"))));
    }

    @TestFactory
    Stream<DynamicTest> initialStatesAlone() throws IOException {
        return Stream.of(cases("bounded"), cases("unbounded"), cases("vector"), cases("formula"), cases("temporal"))
                .flatMap(all -> all)
                .map(game -> dynamicTest(
                        (String) game.get("name"),
                        () -> assertThat(Run.withInput(
                                                (String) game.get("game"), "solve", "-", "--initial-only", "--json")
                                        .json())
                                .containsOnlyKeys("realizable", "credit", "bound")
                                .containsEntry(
                                        "credit", Json.map(game.get("expected")).get("credit"))));
    }

    /** The files with more signals are left to bench/run. */
    @TestFactory
    Stream<DynamicTest> tlsf() throws IOException {
        return Corpus.rows("tlsf/expected.tsv")
                .filter(row -> Integer.parseInt(row.get("inputs")) + Integer.parseInt(row.get("outputs")) < 8)
                .map(row -> dynamicTest(
                        row.get("file"),
                        () -> assertThat(Run.of(
                                                "solve",
                                                Corpus.path("tlsf/" + row.get("file"))
                                                        .toString(),
                                                "--json")
                                        .json())
                                .containsEntry("realizable", row.get("answer").equals("realizable"))));
    }

    @TestFactory
    Stream<DynamicTest> hoa() throws IOException {
        return files("hoa", (file, row) -> {
            assertThat(Run.of("solve", file, "--json", "--strategy", output()).json())
                    .containsEntry("realizable", row.get("answer").equals("realizable"))
                    .containsEntry("states", row.get("states"));
            assertThat(Run.of("verify", file, output(), "--assert").status()).isZero();
        });
    }

    @TestFactory
    Stream<DynamicTest> pgsolver() throws IOException {
        return files("pgsolver", (file, row) -> {
            assertThat(Run.of("solve", file, "--solution", output()).err()).isEmpty();
            assertThat(lines(output()).stream()
                            .skip(1)
                            .map(line -> line.split("[ ;]")[1])
                            .collect(Collectors.joining()))
                    .isEqualTo(lines(file + ".winners").get(0));
        });
    }

    @TestFactory
    Stream<DynamicTest> energy() throws IOException {
        return files("energy", (file, row) -> {
            String format = file.endsWith(".pg") ? "weighted-pgsolver" : file.endsWith(".json") ? "egsolver" : "energy";
            assertThat(Run.of("solve", file, "--format", format, "--table", output())
                            .status())
                    .isZero();
            assertThat(lines(output()))
                    .isEqualTo(Stream.concat(
                                    Stream.of("vertex,credit"),
                                    lines(file + ".credits").stream().map(line -> line.replace(' ', ',')))
                            .toList());
        });
    }

    @TestFactory
    Stream<DynamicTest> spectra() throws IOException {
        return files("spectra", (file, row) -> {
            boolean known = !row.get("answer").equals("unknown");
            Run run = Run.of("solve", file, "--bound", row.get("bound"), "--json", "--timeout", known ? "600" : "1");
            if (known) {
                assertThat(run.json().get("credit"))
                        .hasToString(row.get("min_initial_credit").replace("-", "inf"));
            } else {
                assertThat(run.status()).isIn(0, 3);
            }
        });
    }

    private String output() {
        return folder.resolve("output").toString();
    }

    private static List<String> lines(String file) {
        return Source.read(Path.of(file)).text().lines().toList();
    }

    private static Stream<DynamicTest> files(String kind, BiConsumer<String, Map<String, String>> check)
            throws IOException {
        return Corpus.rows("games/" + kind + "/expected.tsv")
                .map(row -> dynamicTest(
                        row.get("file"),
                        () -> check.accept(
                                Corpus.path("games/" + kind + "/" + row.get("file"))
                                        .toString(),
                                row)));
    }

    private static Stream<Map<String, Object>> cases(String file) throws IOException {
        return Corpus.cases("energy-games/" + file + ".jsonl");
    }

    private static Stream<DynamicTest> games(String file, String... engines) throws IOException {
        return cases(file)
                .flatMap(game -> Stream.of(engines)
                        .map(engine -> dynamicTest(game.get("name") + " on " + engine, () -> {
                            Run run = Run.withInput(
                                    (String) game.get("game"), "solve", "-", "--json", "--engine", engine);
                            assumeTrue(!run.err().contains("library cannot be loaded"), run.err());
                            assertThat(run.json()).containsAllEntriesOf(Json.map(game.get("expected")));
                        })));
    }
}
