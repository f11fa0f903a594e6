package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code play} and {@code repl}, through scripts. */
class DialogueTest {
    private static final String ELEVATOR = Run.example("elevator.game");

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("test.game"), text).toString();
    }

    @Test
    void movesAreChosenByNumberOrByValueAndCanBeUndone() throws IOException {
        String game = file(
                "env n : 0..20; env b : bool; sys x : 0..20; env init n = 0 & !b; sys trans x' = n'; weight (b' ? 2 : 0); bound 3;");
        Run run = Run.withInput("1\nn=7\n2\nn = 9, b=true\nundo\n99\nx=1\nn=21\nn=4 b=false\n", "play", game, "--json");
        assertThat(Json.list(run.json().get("play")))
                .extracting(step -> Json.map(Json.map(step).get("state")).get("x"))
                .containsExactly(0L, 7L, 4L);
        assertThat(Json.list(run.json().get("play")))
                .extracting(step -> Json.list(Json.map(step).get("energy")).get(0))
                .containsExactly(0L, 2L, 2L);
        assertThat(run.err().lines()).hasSize(3);
        assertThat(run.err()).contains("moves 1 to 12", "you do not set 'x'", "cannot be 21");
    }

    @Test
    void aSeedRepeatsARandomPlay() {
        Function<String, String> play = seed ->
                Run.of("play", ELEVATOR, "--random", "40", "--seed", seed).out();
        assertThat(play.apply("1"))
                .isEqualTo(play.apply("1"))
                .isNotEqualTo(play.apply("2"))
                .contains("round 39  energy ");
    }

    @Test
    void theCounterStrategyDrainsTheBattery() {
        Run run = Run.withInput("random 5000\n1\nundo\n", "play", ELEVATOR, "-DFEE=1", "--bound", "6");
        assertThat(run.out())
                .contains(
                        "You play the system",
                        "the environment chooses",
                        "takes more energy than is left",
                        "runs out of energy");
        assertThat(run.err()).contains("the play is over");
        assertThat(Run.of("play", ELEVATOR, "-DFEE=1", "--bound", "inf").err())
                .contains("a finite bound would give one");
    }

    @Test
    void theShellNamesResultsAndOutlivesErrors() throws IOException {
        String game = file(
                "sys x : 0..4; sys init x = 4; sys trans abs(x' - x) = 1; weight -2; bound 20; objective buchi x = 0;");
        Run run = Run.withInput("""
                let home = mu X. x = 0 | <sys> X
                hom
                :bund 3
                let x = true
                <sys> home
                :at x < 2
                :bound 7
                home
                :bound inf
                <env> true
                :trace mu X. x < 4 | <sys> X
                :objective
                :objective reach x = 3
                quit
                true
                """, "repl", game);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "credit 8 (bound 20)",
                        "credit 8 (bound 20)",
                        "credit 4 at worst, in 2 states",
                        "4  x=0",
                        "2  x=1",
                        "unrealizable (bound 7)",
                        "mu X #2 {0: 4, 2: 1}",
                        "nu Z. mu Y. ((x = 0) & <sys> Z) | <sys> Y",
                        "credit 2 (bound inf)")
                .doesNotContain("emu> true");
        assertThat(run.err())
                .containsSubsequence(
                        "did you mean 'home'?", "did you mean 'bound'?", "'x' is taken", "give one with :bound N");
    }

    @Test
    void aPrintedObjectiveIsAFormulaWithTheSameValue() {
        for (String name : List.of("arbiter", "drone", "elevator", "formula", "heater", "patrol")) {
            String game = Run.example(name + ".game");
            String formula = Run.withInput(":objective\n", "repl", game)
                    .out()
                    .lines()
                    .toList()
                    .get(2);
            assertThat(Run.of("solve", game, "--formula", formula, "--json").json())
                    .isEqualTo(Run.of("solve", game, "--json").json());
        }
    }
}
