package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same command prints and writes the same bytes, however often it runs and on however many threads. */
class ReproducibilityTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve bench/games/rover.game -D N=7 --controller OUT.aag",
                "solve examples/sprayer.game --controller OUT.c",
                "solve examples/heater.game --controller OUT.java",
                "solve examples/formats/arbiter.tlsf --controller OUT.aag",
                "solve examples/formats/hold.aag --controller OUT.aig",
                "solve examples/formats/lift.spectra --controller OUT.aag --table OUT.csv",
                "solve bench/games/rover.game -D N=6 --strategy OUT.json",
                "solve examples/patrol.game --bound 11 --strategy OUT.dot --report OUT.html",
                "solve examples/sprayer.game --strategy OUT.json --show-formula",
                "explain examples/patrol.game",
                "explain bench/games/rover.game -D N=5 --bound 6 --report OUT.html",
                "capacity examples/heater.game",
                "compare bench/systems/early.system bench/systems/late.system -D N=16",
                "compare bench/systems/philosophers.system bench/systems/table.system -D N=5 --spectrum weak --engine symbolic",
                "minimize bench/systems/philosophers.system -D N=5 --notion branching-bisimulation --engine symbolic -o OUT.aut"
            })
    void everyRunGivesTheSameBytes(String command) throws IOException {
        Map<String, String> first = run(command, 1);
        assertThat(first.get("output")).isNotBlank();
        assertThat(first).hasSize(1 + command.split("OUT", -1).length);
        for (int threads : new int[] {2, 1, 2}) {
            assertThat(run(command, threads)).as("on %d threads", threads).isEqualTo(first);
        }
    }

    /** What it prints, and each file that it writes. */
    private Map<String, String> run(String command, int threads) throws IOException {
        Run run = Run.of(Arrays.stream((command + " --threads " + threads).split(" "))
                .map(word -> word.startsWith("OUT") ? scratch.resolve(word).toString() : word)
                .map(word -> word.matches("(bench|examples)/.*")
                        ? Run.ROOT.resolve(word).toString()
                        : word)
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, String> results = new TreeMap<>(Map.of("output", run.out(), "warnings", run.err()));
        try (Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                results.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                Files.delete(file);
            }
        }
        return results;
    }
}
