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

    private static Object engine(String game, String... options) {
        String[] words = Stream.concat(Stream.of("solve", "-", "--json", "--stats"), Stream.of(options))
                .toArray(String[]::new);
        return Json.map(Run.withInput(game, words).json().get("stats")).get("engine");
    }
}
