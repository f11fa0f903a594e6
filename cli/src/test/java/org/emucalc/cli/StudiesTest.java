package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Energy models as engineers write them, with no flag but the job's own. */
class StudiesTest {
    private static final String FOLDER = "../bench/studies/";

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyJobHasItsValues() throws IOException {
        return Corpus.cases(FOLDER + "jobs.jsonl")
                .map(job -> dynamicTest((String) job.get("command"), () -> {
                    String[] words = (job.get("command") + " --json").split(" ");
                    words[1] = Corpus.path(FOLDER + words[1]).toString();
                    Arrays.setAll(
                            words,
                            i -> words[i].endsWith(".aag")
                                    ? scratch.resolve(words[i]).toString()
                                    : words[i]);
                    Run run = Run.of(words);
                    assertThat(run.status()).isZero();
                    assertThat(run.json()).containsAllEntriesOf(Json.map(job.get("json")));
                }));
    }

    @Test
    void theStatisticsNameTheEngineThatAnswered() {
        String clock =
                "sys t : 0..999; sys init t = 0; sys trans t' = (t + 1) % 1000; weight t < 300 ? -1 : 1; bound 400;";
        String wide =
                "env a[40] : bool; sys b[40] : bool; sys trans forall i in 0..39: b[i]' = (a[i] | a[i]'); weight -1 if b[0]; bound 4;";
        assertThat(engine(clock)).isEqualTo("explicit");
        assertThat(engine(clock, "--engine", "add")).isEqualTo("add");
        assertThat(engine(wide)).isEqualTo("add");
    }

    @Test
    void aCrossCheckLeavesListingOutWhereInputsAreTooMany() {
        String game =
                "env r[30] : bool; sys x : bool; sys trans x' <-> (exists i in 0..29: r[i]'); weight 1 if x; bound 3;";
        Run run = Run.withInput(game, "solve", "-", "--cross-check");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("too large to list");
    }

    @Test
    void aGameWithSmallDiagramsGetsTheirController() {
        String adder =
                "env u : 0..511; sys s : 0..511; sys init s = 0; sys trans s' = (s + u') % 512; weight 1 if s' = 0; bound 10;";
        Run run = Run.withInput(
                adder,
                "solve",
                "-",
                "--json",
                "--controller",
                scratch.resolve("adder.aag").toString());
        assertThat(Json.map(run.json().get("controller")).get("gates").toString())
                .hasSizeLessThan(4);
    }

    private static Object engine(String game, String... options) {
        String[] words = Stream.concat(Stream.of("solve", "-", "--json", "--stats"), Stream.of(options))
                .toArray(String[]::new);
        return Json.map(Run.withInput(game, words).json().get("stats")).get("engine");
    }
}
