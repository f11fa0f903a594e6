package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the README and docs/ show, and compares their output. A line {@code ...} stands for any lines, and a block that begins with a file's name in a comment is that file. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern FILE = Pattern.compile("(?s)```\n(// (\\w+\\.\\w+)\n.*?)```");
    private static final Pattern TYPED = Pattern.compile("(?m)^(?:emu)?> (.*\n)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
        Files.createSymbolicLink(
                folder.resolve("examples"), Run.ROOT.resolve("examples").toAbsolutePath());
        for (Path page : pages()) {
            for (MatchResult file :
                    FILE.matcher(Source.read(page).text()).results().toList()) {
                Files.writeString(folder.resolve(file.group(2)), file.group(1));
            }
        }
        List<String> commands = pages().stream()
                .flatMap(page -> BLOCK.matcher(Source.read(page).text()).results())
                .flatMap(block -> Stream.of(block.group(1).split("(?m)^\\$ ")).skip(1))
                .toList();
        assertThat(commands).hasSizeGreaterThan(10);
        return commands.stream()
                .map(shown -> dynamicTest(shown.lines().findFirst().orElseThrow(), () -> check(shown)));
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\(([\\w./-]+)[)#]")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }
    }

    @Test
    void eachCommandHasAManPageAndCompletion() throws IOException {
        Manuals.main(new String[] {folder.toString()});
        assertThat(folder.resolve("man/man1").toFile().list()).hasSize(11).contains("emu.1", "emu-verify.1");
        assertThat(folder.resolve("man/man1/emu-solve.1")).content().contains("\\-\\-cross\\-check");
        assertThat(folder.resolve("bash-completion/completions/emu")).content().contains("--mean-payoff", "minimize");
    }

    @Test
    void theLibraryExampleRuns() throws IOException, InterruptedException {
        assertThat(output(java("example.Tour"), ""))
                .contains("credit 12", "x=4 with", "equivalent under [enabledness, trace]", "only early has <coin>{!<");
    }

    private static List<String> java(String mainClass) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                mainClass));
    }

    private String output(List<String> command, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        process.waitFor();
        return output;
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Run.ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private void check(String shown) throws IOException, InterruptedException {
        String line = shown.substring(0, shown.indexOf('\n'));
        String expected = shown.substring(line.length() + 1);
        assertThat(line).startsWith("./emu ");
        List<String> command = java(Main.class.getName());
        WORD.matcher(line)
                .results()
                .skip(1)
                .forEach(word -> command.add(
                        word.group(3) != null
                                ? word.group(3)
                                : word.group().substring(1, word.group().length() - 1)));
        String actual = output(
                command,
                TYPED.matcher(expected).results().map(typed -> typed.group(1)).collect(Collectors.joining()));
        String pattern = expected.lines()
                .map(each -> each.equals("...") ? "(?s:.*\n)" : Pattern.quote(each) + "\n")
                .collect(Collectors.joining());
        if (!actual.matches(pattern)) assertThat(actual).isEqualTo(expected);
    }
}
