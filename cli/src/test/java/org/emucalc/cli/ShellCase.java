package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A line of a {@code cases.jsonl}: files, a shell command on them, and what must come of it. */
record ShellCase(Map<String, Object> fields) {
    /** A case's seconds only guard against hanging, so a busy machine gets several times as many. */
    private static final int PATIENCE = 6;

    String name() {
        return (String) fields.get("name");
    }

    /** Runs the command in a new folder under {@code scratch}, and checks the outcome. */
    void check(Installation emu, Path scratch) throws IOException, InterruptedException {
        Run run = run(emu, scratch);
        String context = fields.getOrDefault("why", "") + "\n$ " + fields.get("command") + "\n" + run.out() + run.err();
        assertThat((long) run.status()).as("%s", context).isIn(Json.list(fields.get("exit")));
        assertThat(run.out() + run.err()).doesNotContain("\n\tat ", "Exception in thread");
        if (fields.get("stderr") instanceof String pattern) {
            assertThat(run.err()).as("%s", context).containsPattern(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE));
        }
        Json.map(fields.getOrDefault("json", Map.of())).forEach((path, expected) -> {
            Object value = Json.object(run.out());
            for (String key : path.split("\\.")) {
                assertThat(Json.map(value)).as("%s", context).containsKey(key);
                value = Json.map(value).get(key);
            }
            assertThat(value).as("%s: %s", path, context).isEqualTo(expected);
        });
    }

    private Run run(Installation emu, Path scratch) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(scratch.resolve("work"));
        for (Map.Entry<String, Object> file : Json.map(fields.get("files")).entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), (String) file.getValue());
        }
        // As an argument, the command would pass through this JVM's locale.
        Path script = Files.writeString(scratch.resolve("command"), (String) fields.get("command"));
        Path out = scratch.resolve("out");
        Path err = scratch.resolve("err");
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        String jdk = System.getProperty("java.home");
        shell.environment().put("JAVA_HOME", jdk);
        shell.environment()
                .put(
                        "PATH",
                        String.join(File.pathSeparator, emu.bin().toString(), jdk + "/bin", System.getenv("PATH")));
        Process process = shell.start();
        process.getOutputStream().close();
        boolean ended = process.waitFor(PATIENCE * (Long) fields.get("seconds"), TimeUnit.SECONDS);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(ended).as("%s ends", name()).isTrue();
        return new Run(process.exitValue(), text(out), text(err));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return name();
    }
}
