package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String ELEVATOR = Run.example("elevator.game");
    private static final String ENDLESS = "sys x : 0..1000000000000; sys trans x' = x + 1;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            elevator.game                       @ realizable with initial credit 3 (bound 100)
            elevator.game -D N=12               @ realizable with initial credit 10 (bound 100)
            elevator.game -DFEE=1 --bound inf   @ unrealizable (bound inf)
            elevator.game --threads 3 --plain   @ realizable with initial credit 3 (bound 100)
            elevator.game -DFEE=1               @ unrealizable (bound 100)
            drone.game                          @ realizable with initial credit 12 (bound 15)
            drone.game --bound 11               @ unrealizable (bound 11)
            drone.game --at position>=6         @ realizable with initial credit 6 (bound 15)
            drone.game --formula position=1     @ unrealizable (bound 15)
            patrol.game                         @ realizable with initial credit 2 (bound 20)
            patrol.game --bound 11              @ unrealizable (bound 11)
            formula.game                        @ realizable with initial credit 6 (bound 7)
            formula.game --formula !escape      @ realizable with initial credit 2 (bound 7)
            arbiter.game                        @ realizable
            """)
    void theVerdictComesFirst(String arguments, String verdict) {
        List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
        words.set(0, Run.example(words.get(0)));
        words.add(0, "solve");
        Run run = Run.of(words.toArray(String[]::new));
        assertThat(run.out().lines().findFirst()).contains(verdict);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            -D M=3           @ no input declares this constant
            -D N             @ expected NAME=INTEGER
            --bound -1       @ expected a number from 0
            --bund 3         @ did you mean '--bound'?
            --at flor=1      @ --at:1:1: error: unknown name 'flor'; did you mean 'floor'?
            --formula <sys>  @ --formula:1:6: error: expected an expression
            --memory lots    @ expected a size
            --timeout 0      @ expected a positive number
            --format slugs   @ did you mean 'slugsin'?
            """)
    void badUsageIsExplained(String options, String message) {
        Run run = Run.of(Stream.concat(Stream.of("solve", ELEVATOR), Stream.of(options.split(" ")))
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void assertTurnsNoIntoAnExitStatus() {
        assertThat(Run.of("solve", ELEVATOR, "--assert").status()).isZero();
        assertThat(Run.of("solve", ELEVATOR, "--assert", "--bound", "1").status())
                .isEqualTo(10);
    }

    @Test
    void onlyAFormulaOfTheEnvironmentAsksForABound() {
        assertThat(Run.of("solve", ELEVATOR, "--bound", "inf", "--formula", "<env> true")
                        .err())
                .contains("--bound");
        assertThat(Json.map(Run.of("solve", ELEVATOR, "--bound", "inf", "--stats", "--json")
                        .json()
                        .get("stats")))
                .containsKey("sufficientBound");
        assertThat(Run.withInput("weight -1;", "solve", "-", "--trace").out()).startsWith("unrealizable (bound inf)");
    }

    @Test
    void theCapacityComesWithItsCredit() {
        assertThat(Run.of("capacity", Run.example("patrol.game"), "--json").json())
                .containsEntry("capacity", 12L)
                .containsEntry("credit", 2L);
        assertThat(Run.of("capacity", ELEVATOR, "-DFEE=1", "--json").json()).containsEntry("capacity", "inf");
        assertThat(Run.of("capacity", ELEVATOR, "--formula", "<env> true").status())
                .isEqualTo(2);
        Run cut = Run.withInput(ENDLESS, "capacity", "-", "--timeout", "0.1", "--json");
        assertThat(cut.status()).isEqualTo(3);
        assertThat(Json.object(cut.out())).containsEntry("capacity", "undecided");
    }

    @ParameterizedTest
    @CsvSource({"-1/3, 0", "-0.3334, 0", "-0.3333, 10", "0, 10", "1/0, 2", "0.00000000000000000001, 2"})
    void aMeanPayoffIsAnExactThreshold(String threshold, int status) {
        String cycle = "sys x : 0..2; sys trans x' = (x + 1) % 3; weight (x = 0 ? 3 : -2); bound 1;";
        assertThat(Run.withInput(cycle, "solve", "-", "--mean-payoff", threshold, "--assert")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void theTableListsEveryStateAndNoSparePattern() throws IOException {
        Path table = folder.resolve("out.csv");
        String game = "env e : {a, b, c}; sys x : -1..0; weight x; bound 1; objective reach x = 0 | e = c;";
        assertThat(Run.withInput(game, "solve", "-", "--table", table.toString())
                        .status())
                .isZero();
        assertThat(Files.readAllLines(table))
                .containsExactly("e,x,credit", "a,-1,1", "a,0,0", "b,-1,1", "b,0,0", "c,-1,0", "c,0,0");
    }

    @Test
    void namesStayTextInTheTable() throws IOException {
        Path table = folder.resolve("out.csv");
        Run.withInput("[INPUT]\na,\"b\n=c\n", "solve", "-", "--table", table.toString());
        assertThat(Files.readAllLines(table).get(0)).isEqualTo("\"a,\"\"b\",'=c,credit");
    }

    @Test
    void aFailedRunLeavesTheOutputAlone() throws IOException {
        Path table = Files.writeString(folder.resolve("out.csv"), "old");
        String slow = "sys x : 0..10000000; sys trans x' = x + 1;";
        assertThat(Run.withInput("sys x : bool", "solve", "-", "--table", table.toString())
                        .status())
                .isEqualTo(2);
        assertThat(Run.withInput(ENDLESS, "solve", "-", "--table", table.toString())
                        .status())
                .isEqualTo(2);
        assertThat(Run.withInput(slow, "solve", "-", "--table", table.toString(), "--timeout", "0.05")
                        .status())
                .isEqualTo(3);
        assertThat(table).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void aLimitGivesNoVerdict() {
        Run timeout = Run.withInput(ENDLESS, "solve", "-", "--timeout", "0.2", "--json", "--assert");
        assertThat(timeout.status()).isEqualTo(3);
        assertThat(Json.object(timeout.out()))
                .containsEntry("limit", "timeout")
                .containsEntry("realizable", "undecided")
                .doesNotContainKey("credit");
        Run memory = Run.withInput("sys x, y : 0..4000000; sys trans x' = x * y;", "solve", "-", "--memory", "4m");
        assertThat(memory.status()).isEqualTo(3);
        assertThat(memory.out()).startsWith("undecided: the memory limit");
    }

    @Test
    void aLossBeforeTheFirstStateIsExplained() {
        assertThat(Run.withInput("env a : bool; sys init a;", "solve", "-").out())
                .contains("no state meets the system's initial condition");
    }

    @Test
    void aVacuousWinIsWarnedOf() {
        assertThat(Run.withInput("env a : bool; env init a & !a;", "solve", "-").err())
                .contains("vacuous: no input");
        assertThat(Run.withInput("env a : bool; env init a; env trans !a;", "solve", "-")
                        .err())
                .contains("stuck from the start");
        assertThat(Run.of("solve", ELEVATOR, "--at", "floor > 9").err()).contains("no state satisfies --at");
    }

    @Test
    void theTraceShowsEachIterateBesideTheJson() {
        Run run = Run.withInput(
                "sys x : 0..1; sys trans x' = 1; weight x - 1; bound 3;", "solve", "-", "--trace", "--json", "--stats");
        assertThat(run.err().lines()).containsExactly("nu X #0 {0: 2}", "nu X #1 {0: 1, 1: 1}");
        assertThat(Json.map(run.json().get("stats"))).containsEntry("ecpre", 2L);
    }

    @Test
    void aVerdictThatIsKnownEarlyIsPrintedOnce() {
        String drifting = "sys x : 0..99; sys init x = 97; sys trans x' = x + 1;";
        assertThat(Run.withInput(drifting, "solve", "-").out().lines())
                .startsWith("unrealizable", "0 of 100 states are winning")
                .containsOnlyOnce("unrealizable");
        Run endless = Run.withInput(
                drifting.replace("99", "10000000000000").replace("97", "9999999999999"),
                "solve",
                "-",
                "--timeout",
                "2");
        assertThat(endless.status()).isEqualTo(3);
        assertThat(endless.out().lines().findFirst()).contains("unrealizable");
    }

    @Test
    void aLimitLeavesTheCreditsThatAreProved() {
        Run run = Run.withInput(
                "sys x : 0..10000000000000; sys init x = 0; sys trans x' = x + 1 | x' = x & x > 9999999999990; weight -7 if x = 0; bound 9;",
                "solve",
                "-",
                "--plain",
                "--timeout",
                "2",
                "--json",
                "--formula",
                "nu X. x < 9999999999999 & <sys> X & (x > 9999999999990 -> false)");
        assertThat(run.status()).isEqualTo(3);
        assertThat(Json.object(run.out())).containsEntry("atLeast", 7L).containsEntry("atMost", "inf");
    }

    @Test
    void severalEnergiesHaveAFrontOfCapacities() {
        String ways = """
                energy fuel; energy time bound 9; sys way : 0..2; sys init way = 0; sys trans (way = 0) != (way' = 0);
                weight fuel: way' = 0 ? 99 : way' = 1 ? -12 : -9; weight time: way' = 0 ? 99 : way' = 1 ? -5 : -8;""";
        assertThat(Run.withInput(ways, "capacity", "-", "--json").out())
                .isEqualToIgnoringNewLines("{\"capacity\":[[9,8],[12,5]]}");
        assertThat(Run.withInput(ways.replace("bound 9", "bound 4"), "capacity", "-", "--assert")
                        .status())
                .isEqualTo(10);
    }
}
