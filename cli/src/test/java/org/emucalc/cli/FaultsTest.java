package org.emucalc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary inputs that emu once got wrong, run from a shell through the launcher. */
@DisabledOnOs(OS.WINDOWS)
class FaultsTest {
    private static Installation emu;

    @TempDir
    Path scratch;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        emu = Installation.in(home);
    }

    /** With {@code <env>} in a formula, the time still grows with the bound. */
    static Stream<ShellCase> faults() throws IOException {
        return Corpus.cases("faults/cases.jsonl").map(ShellCase::new);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theFaultIsGone(ShellCase fault) throws IOException, InterruptedException {
        fault.check(emu, scratch);
    }

    static Stream<ShellCase> pipeline() throws IOException {
        return Corpus.cases("cases/pipeline.jsonl").map(ShellCase::new);
    }

    @ParameterizedTest
    @MethodSource("pipeline")
    void everyCommandGetsTheSameSolve(ShellCase example) throws IOException, InterruptedException {
        example.check(emu, scratch);
    }

    static Stream<ShellCase> language() throws IOException {
        return Corpus.cases("language/cases.jsonl").map(ShellCase::new);
    }

    @ParameterizedTest
    @MethodSource("language")
    void theLanguageMeansWhatItsExpansionDoes(ShellCase example) throws IOException, InterruptedException {
        example.check(emu, scratch);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "emu solve g --table /dev/fd/3 3>>log && grep -q earlier log && grep -q credit log",
                "emu solve g --table /dev/stderr 2>>log && grep -q earlier log && grep -q credit log",
                "emu solve g --table log >>log && grep -q earlier log && grep -q credit log",
                "emu solve g --strategy - --table /dev/null --report /dev/null | emu verify g - --assert",
                "emu solve g --table - --json; test $? = 2",
                "ln -s log link; emu solve g --table log --report link; test $? = 2 && grep -q earlier log",
                "emu solve - --table g <g; test $? = 2 && grep -q sys g",
                "mkfifo silent; emu solve silent --timeout 0.2; test $? = 3",
                "emu solve /dev/zero --memory 0.1g; test $? = 3",
                "cp g grün; env -u LC_ALL LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 emu solve grün"
            })
    void streamsDevicesAndLocalesAreRespected(String command) throws IOException, InterruptedException {
        Map<String, Object> files = Map.of("g", "sys lamp : bool;", "log", "earlier\n");
        new ShellCase(Map.of("name", command, "files", files, "command", command, "seconds", 10L, "exit", List.of(0L)))
                .check(emu, scratch);
    }
}
