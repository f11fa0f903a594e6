package org.emucalc.cli;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The JVM ignores a class archive that does not fit without a word, so these ask it where a class came from. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String PRELUDE = """
            set -e
            uses_archive() {
              EMU_JAVA_OPTIONS=-Xlog:class+load "$1/bin/emu" --version | grep -q 'cli.Main source: shared objects file'
            }
            """;

    @TempDir
    Path scratch;

    @Test
    void aMovedAndACopiedInstallationUseTheirArchives() throws IOException, InterruptedException {
        check(Installation.in(scratch.resolve("first")), """
                uses_archive ../first
                mv ../first moved
                uses_archive moved
                cp -R moved copied
                uses_archive copied
                touch mark
                uses_archive copied
                test -z "$(find copied/lib -cnewer mark)"
                """);
    }

    @Test
    void theArchiveIsMadeOfTheSamplesThatRun() throws IOException, InterruptedException {
        check(Installation.in(scratch.resolve("partial")), """
                mv ../partial/examples all
                mkdir ../partial/examples
                cp all/vending.ccs ../partial/examples
                uses_archive ../partial
                """);
    }

    /** A real run does not show their failures. */
    @Test
    void theRehearsalsRun() {
        Rehearsal.solve();
        Rehearsal.compare();
    }

    @Test
    void aReadOnlyInstallationKeepsItsArchiveInTheCache() throws IOException, InterruptedException {
        Installation emu = Installation.in(scratch.resolve("shared"));
        Path lib = scratch.resolve("shared/lib");
        assumeFalse(!lib.toFile().setReadOnly() || Files.isWritable(lib), "this user can write anywhere");
        check(emu, """
                export XDG_CACHE_HOME="$PWD/cache"
                uses_archive ../shared
                test -n "$(find cache/emu -name '*.jsa')"
                """);
    }

    private void check(Installation emu, String script) throws IOException, InterruptedException {
        String command = PRELUDE + script;
        new ShellCase(Map.of(
                        "name", script, "files", Map.of(), "command", command, "seconds", 60L, "exit", List.of(0L)))
                .check(emu, scratch);
    }
}
