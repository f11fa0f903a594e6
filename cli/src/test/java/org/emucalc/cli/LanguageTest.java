package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --weight} on other tools' files, and the examples of tables and processes. */
class LanguageTest {
    private static Map<?, ?> credits(String game, String... options) {
        String[] arguments = Stream.concat(Stream.of("solve", "-", "--json", "--bound", "12"), Stream.of(options))
                .toArray(String[]::new);
        return Json.map(Run.withInput(game, arguments).json().get("credits"));
    }

    @Test
    void aPublicSlugsFileGetsTheCreditsOfItsTwin() throws IOException {
        String slugs = Files.readString(Corpus.path("games/slugs/water_reservoir.structuredslugs"));
        String twin = """
                env inflow1, inflow2 : bool; sys level : 3..107; sys outflow : bool;
                env trans !(inflow1 & inflow1') & !(inflow2 & inflow2');
                sys trans level' = level + (inflow1 ? 2 : 0) + (inflow2 ? 2 : 0) - (outflow ? 3 : 0);
                sys trans 10 <= level' & level' <= 100;
                weight -4 if outflow'; weight inflow1 & inflow2 ? 6 : 3 if inflow1 | inflow2;""";
        assertThat(credits(slugs, "--weight", "-4 if outflow'", "--weight", "3 if inflow1", "--weight", "3 if inflow2"))
                .hasSizeGreaterThan(2)
                .isEqualTo(credits(twin));
    }

    @Test
    void aWeightReadsSpectraArraysAndSymbols() {
        String spectra = "spec S env Int(0..1) h; sys {LOW, HIGH}[2] gear; gar G next(gear[0]) != gear[0];";
        String twin =
                "env h : 0..1; sys g[2] : bool; sys trans g[0]' != g[0]; weight g[0] ? 4 : -2; weight -h if h = 0 ? g[0] : g[1];";
        assertThat(credits(spectra, "--weight", "gear[0] = HIGH ? 4 : -2", "--weight", "-h if gear[h] = HIGH"))
                .hasSizeGreaterThan(1)
                .isEqualTo(credits(twin));
    }

    @Test
    void anyNameCanBeWritten() {
        String slugs = "[INPUT]\na<0>\n[OUTPUT]\nc[3]\narm.up\n[SYS_TRANS]\nc[3]'\n";
        String twin = "env a : bool; sys c, up : bool; sys trans c'; weight -5 if a & !c; weight -2 if up & !c;";
        assertThat(credits(slugs, "--weight", "-5 if \"a<0>\" & !c[3]", "--weight", "-2 if arm.up & !\"c[3]\""))
                .hasSize(4)
                .isEqualTo(credits(twin));
        assertThat(Run.withInput(slugs, "solve", "-", "--weight", "1 if a<0").err())
                .contains("\"a<0>\" goes in double quotes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            parity 0; 0 0 0 0;                     @ is a graph
            energy a bound 1; energy b bound 1;    @ name one
            spec S sys boolean x; gar GE x;        @ existential guarantee
            weight 1000000000000000000;            @ more than 10^18
            """)
    void aWeightThatCannotApplyIsRefused(String game, String message) {
        Run run = Run.withInput(game, "solve", "-", "--weight", "-1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("--weight").contains(message);
    }

    @Test
    void theMazeNeedsABatteryForTheLongWayRound() {
        // There and back by the bottom row: twice 1+1+2+1+3+1+1+1+2+1.
        assertThat(Run.of("capacity", Run.example("maze.game")).out()).contains("capacity 28");
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "1, 10"})
    void theSlidingWindowIsAQueueIfItHasNumbersEnough(int laps, int status) {
        Run run = Run.of(
                "compare",
                Run.example("window.system"),
                Run.example("queue.system"),
                "-DLAPS=" + laps,
                "--notion",
                "branching-bisimulation",
                "--assert");
        assertThat(run.status()).as(run.err()).isEqualTo(status);
    }
}
