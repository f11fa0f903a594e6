package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class GameCorpusTest {
    @TestFactory
    Stream<DynamicTest> bounded() throws IOException {
        return games("bounded");
    }

    @TestFactory
    Stream<DynamicTest> unbounded() throws IOException {
        return games("unbounded");
    }

    @TestFactory
    Stream<DynamicTest> formulas() throws IOException {
        return games("formula");
    }

    @TestFactory
    Stream<DynamicTest> vectors() throws IOException {
        return games("vector");
    }

    @TestFactory
    Stream<DynamicTest> slugs() throws IOException {
        return Corpus.rows("games/slugs/expected.tsv")
                .map(row -> dynamicTest(row.get("file"), () -> {
                    Run run = Run.of(
                            "solve",
                            Corpus.path("games/slugs/" + row.get("file")).toString(),
                            "--json");
                    assertThat(run.json())
                            .containsEntry("realizable", row.get("answer").equals("realizable"));
                }));
    }

    private static Stream<DynamicTest> games(String file) throws IOException {
        return Corpus.cases("energy-games/" + file + ".jsonl")
                .map(game -> dynamicTest((String) game.get("name"), () -> {
                    Run run = Run.withInput((String) game.get("game"), "solve", "-", "--json");
                    assertThat(run.json()).containsAllEntriesOf(Json.map(game.get("expected")));
                }));
    }
}
