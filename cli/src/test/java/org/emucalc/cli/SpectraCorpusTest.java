package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Specifications without weights, and the verdicts that Spectra gave. */
class SpectraCorpusTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> verdicts() throws IOException {
        return files(
                "(small|public)/.*",
                (file, realizable) ->
                        assertThat(Run.of("solve", file, "--json").json()).containsEntry("realizable", realizable));
    }

    @TestFactory
    Stream<DynamicTest> triggersHaveStrategies() throws IOException {
        return files("small/trigger.*", (file, realizable) -> {
            String strategy = folder.resolve("strategy.json").toString();
            Run.of("solve", file, "--bound", "0", "--strategy", strategy);
            assertThat(Run.of("verify", file, strategy, "--bound", "0", "--json")
                            .json())
                    .containsEntry("valid", true)
                    .containsEntry("player", realizable ? "sys" : "env");
        });
    }

    private static Stream<DynamicTest> files(String names, BiConsumer<String, Boolean> check) throws IOException {
        return Corpus.rows("spectra/expected.tsv")
                .filter(row -> row.get("file").matches(names))
                .map(row -> dynamicTest(
                        row.get("file"),
                        () -> check.accept(
                                Corpus.path("spectra/" + row.get("file")).toString(),
                                row.get("answer").equals("realizable"))));
    }
}
