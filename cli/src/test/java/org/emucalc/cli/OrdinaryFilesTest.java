package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example, as other programs would save it, and as accidents would leave it. */
class OrdinaryFilesTest {
    private static final List<String> SPLINTERS = List.of(
            "(",
            ")",
            "[",
            "{",
            "}",
            "\"",
            "'",
            ";",
            ",",
            "-",
            "!",
            "..",
            "\n",
            "/*",
            "0",
            "99999999999999999999",
            "2147483647",
            "\u0000",
            "é",
            "\\");

    @TempDir
    Path folder;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("examples"), 2)) {
            return files
                    .filter(file ->
                            Files.isRegularFile(file) && !file.getParent().endsWith("library"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static Run run(Path example, String file, String input) {
        boolean system = example.toString().matches(".*\\.(aut|csv|ccs|system)");
        List<String> words = new ArrayList<>(
                List.of(system ? "classes" : "solve", file, "--json", "--timeout", "5", "--memory", "256m"));
        if (system) words.addAll(List.of("--notion", "bisimulation"));
        return Run.withInput(input, words.toArray(String[]::new));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyWayOfSavingGivesTheCleanResult(Path example) throws IOException {
        String text = Files.readString(example);
        String name = example.getFileName().toString();
        Map<String, Object> clean = run(example, example.toString(), "").json();
        List<byte[]> variants = new ArrayList<>(List.of(
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(Charset.forName("windows-1252"))));
        Stream.of(
                        "\uFEFF" + text,
                        text.replace("\n", "\r\n"),
                        text.strip(),
                        "\n" + text.replace("\n", "\n\n"),
                        text.replace(' ', '\t'))
                .forEach(variant -> variants.add(variant.getBytes(StandardCharsets.UTF_8)));
        for (byte[] variant : variants) {
            assertThat(run(
                                    example,
                                    Files.write(folder.resolve(name.toUpperCase(Locale.ROOT)), variant)
                                            .toString(),
                                    "")
                            .json())
                    .isEqualTo(clean);
        }
        assertThat(run(
                                example,
                                Files.write(folder.resolve(name + ".gz"), gzip(text))
                                        .toString(),
                                "")
                        .json())
                .isEqualTo(clean);
        assertThat(run(example, "-", text).json()).isEqualTo(clean);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void mutationsEndInAnAnswerOrAMessage(Path example) throws IOException {
        String text = Files.readString(example).replaceAll("(?m)^(//|#).*\n", "");
        Random random = new Random(example.getFileName().toString().hashCode());
        Set<Integer> statuses = new HashSet<>();
        for (int i = 0; i < Seeds.scaled(120); i++) {
            String mutant = mutate(random.nextBoolean() ? text : mutate(text, random), random);
            Run run = run(
                    example,
                    Files.writeString(folder.resolve(example.getFileName()), mutant)
                            .toString(),
                    "");
            assertThat(run.status()).as("%s%n%s", mutant, run.err()).isIn(0, 2, 3);
            if (run.status() == 2) assertThat(run.err()).contains("error: ").doesNotContain("Exception", "\tat org.");
            statuses.add(run.status());
        }
        assertThat(statuses).contains(2);
    }

    private static String mutate(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
        int elsewhere = random.nextInt(text.length() + 1);
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, from);
            case 1, 2 -> text.substring(0, from) + text.substring(to);
            case 3, 4 -> text.substring(0, elsewhere) + text.substring(from, to) + text.substring(elsewhere);
            default ->
                text.substring(0, from)
                        + SPLINTERS.get(random.nextInt(SPLINTERS.size()))
                        + text.substring(random.nextBoolean() ? from : to);
        };
    }
}
