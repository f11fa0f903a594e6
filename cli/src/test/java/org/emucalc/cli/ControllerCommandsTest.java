package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --controller}, and {@code verify} and {@code play} on circuits. */
class ControllerCommandsTest {
    /** Work is the goal and costs 1; rest earns 1. */
    private static final String WORKER = "sys work : bool; sys live work; weight -1 if work; weight 1 if !work;";

    private static final String RESTS = "aag 0 0 0 1 0\n0\no0 work\n";
    private static final String WORKS = "aag 0 0 0 1 0\n1\no0 work\n";
    private static final String WORKS_FIRST = "aag 1 0 1 1 0\n2 3\n3\no0 work\n";

    /** The error is raised if the system's input differs from the environment's input of the cycle before. */
    private static final String ECHO =
            "aag 6 2 1 1 3\n2\n4\n6 2 1\n13\n8 4 7\n10 5 6\n12 9 11\ni0 x\ni1 controllable_y\n";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Run verify(String game, String circuit, String... options) throws IOException {
        return Run.of(
                Stream.concat(Stream.of("verify", file("g.game", game), file("c.aag", circuit)), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void aCircuitThatOnlyStarvesAGoalIsRefusedWithALoop() throws IOException {
        Map<String, Object> result =
                verify(WORKER + "bound 5;", RESTS, "--json").json();
        assertThat(result).containsEntry("valid", false).containsEntry("flaw", "objective");
        assertThat(result.get("loop").toString()).contains("work=false").doesNotContain("work=true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "1000000000000", "inf"})
    void aCircuitThatOnlyOverspendsIsRefusedUnderEveryBound(String bound) throws IOException {
        Map<String, Object> result =
                verify(WORKER, WORKS, "--bound", bound, "--json").json();
        assertThat(result).containsEntry("valid", false).containsEntry("flaw", "energy");
        assertThat(result.get("play").toString()).contains("work=true");
        assertThat(verify(WORKER, WORKS, "--bound", bound, "--assert").status()).isEqualTo(10);
    }

    @Test
    void aCircuitIsHeldToTheCreditThatItStates() throws IOException {
        assertThat(verify(WORKER, WORKS_FIRST).out())
                .isEqualTo("valid: the system wins every play with initial credit 1\n");
        assertThat(verify(WORKER, WORKS_FIRST + "c\ninitial credit 0\n").out())
                .startsWith("invalid: the energy runs out");
        assertThat(verify(WORKER, WORKS_FIRST + "c\ninitial credit 9\n", "--bound", "0")
                        .out())
                .startsWith("invalid");
    }

    @Test
    void countersGrowUntilALargeCreditFits() throws IOException {
        assertThat(verify("sys work : bool; weight -1000 if work; weight 1000 if !work;", WORKS_FIRST)
                        .out())
                .endsWith("initial credit 1000\n");
    }

    @Test
    void aLossThatCapsPassRoundIsFoundAndOneThatTheyUndoIsNone() throws IOException {
        String game =
                "sys work : bool; energy a bound inf; energy b bound inf; weight a: -1 if work; weight a: 2 if !work;"
                        + "weight b: 2 if work; weight b: -1 if !work; cap a by b if work;";
        assertThat(verify(game, WORKS_FIRST).out()).startsWith("valid");
        assertThat(verify(game + "cap b by a if !work;", WORKS_FIRST).out())
                .startsWith("invalid: a play can go round a cycle that costs");
    }

    @Test
    void outputsOutOfRangeAreIllegal() throws IOException {
        assertThat(verify("sys x : 1..3;", "aag 0 0 0 2 0\n1\n1\no0 x@1\no1 x@0\n")
                        .out())
                .startsWith("invalid: the outputs are out of range");
    }

    @Test
    void portsMustBeTheGames() throws IOException {
        assertThat(verify("sys x : 1..3;", WORKS).err()).contains("c.aag", "there is no output 'x@0'");
        assertThat(verify("env e : 1..1;", WORKS).err()).contains("the output 'work' is one too many");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aag", "aig"})
    void withNoBoundTheControllerNamesOneThatIsEnough(String ending) throws IOException {
        String game = file(
                "g.game", "sys work : bool; sys init !work; sys live work; weight -40 if work; weight 3 if !work;");
        String circuit = folder.resolve("c." + ending).toString();
        assertThat(Run.of("solve", game, "--controller", circuit).out())
                .contains("it starts with 0, and the bound 40 is enough");
        assertThat(Run.of("verify", game, circuit, "--bound", "40").out()).startsWith("valid");
        assertThat(Run.of("verify", game, circuit, "--bound", "39").out()).startsWith("invalid");
        assertThat(Run.of("play", game, "--controller", circuit, "--random", "40")
                        .out())
                .contains("work=true");
    }

    @Test
    void aControllerStartsInAStateOfAt() throws IOException {
        String game = file("g.game", "env u : bool; sys x : 0..3; sys init x = 0; sys trans x' = x;");
        String circuit = folder.resolve("c.aag").toString();
        Run.of("solve", game, "--at", "u & x > 1", "--controller", circuit, "--json")
                .json();
        assertThat(Run.of("verify", game, circuit, "--at", "u & x > 1").out()).startsWith("valid");
        assertThat(Run.of("verify", game, circuit).out()).startsWith("invalid: the system may not start in");
    }

    @Test
    void noFileIsWrittenWithoutAController() throws IOException {
        Path circuit = folder.resolve("c.c");
        Run lost = Run.of("solve", file("g.game", WORKER + "bound 0;"), "--controller", circuit.toString());
        assertThat(lost.status()).isZero();
        assertThat(lost.out()).startsWith("unrealizable");
        assertThat(lost.err()).contains("was not written");
        assertThat(Run.of("solve", Run.example("formula.game"), "--controller", circuit.toString())
                        .err())
                .contains("was not written");
        assertThat(circuit).doesNotExist();
        assertThat(Run.of("solve", Run.example("patrol.game"), "--controller", "c.py")
                        .err())
                .contains(".aag, .aig, .c or .java");
    }

    @Test
    void aPlayEndsWhereTheCircuitOverspends() throws IOException {
        assertThat(Run.of(
                                "play",
                                file("g.game", WORKER + "bound 2;"),
                                "--controller",
                                file("c.aag", WORKS),
                                "--random",
                                "9")
                        .out())
                .contains("more energy than is left: the environment wins");
    }

    @Test
    void anAigerSolutionKeepsItsGameAndIsChecked() throws IOException {
        String game = file("echo.aag", ECHO);
        Path solution = folder.resolve("solution.aag");
        Run.of("solve", game, "--controller", solution.toString(), "--json").json();
        String text = Files.readString(solution);
        assertThat(text).isEqualTo("aag 6 1 1 1 4\n2\n6 2 1\n13\n4 6 1\n8 4 7\n10 5 6\n12 9 11\ni0 x\n");
        assertThat(Run.of("verify", game, solution.toString()).out()).startsWith("valid");
        assertThat(Run.of("play", game, "--controller", solution.toString(), "--random", "20", "--json")
                        .json())
                .containsEntry("over", false);
        assertThat(Run.of("verify", game, file("wrong.aag", text.replace("4 6 1", "4 1 1")))
                        .out())
                .contains(
                        "invalid: the last cycle raises the error",
                        "round 0  energy [0]  x=false controllable_y=true",
                        "round 1");
        assertThat(Run.of("verify", game, file("other.aag", text.replace("12 9 11", "12 1 1")))
                        .err())
                .contains("this is no solution");
    }
}
