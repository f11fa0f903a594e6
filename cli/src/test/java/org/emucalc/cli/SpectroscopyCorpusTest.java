package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SpectroscopyCorpusTest {
    private static final List<String> DIRECTIONS = List.of("leftToRight", "rightToLeft");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> verdictsAndFormulas() throws IOException {
        return pairs().map(pair -> dynamicTest((String) pair.get("name"), () -> {
            for (String engine : List.of("symbolic", "explicit")) {
                for (Spectrum spectrum : Spectrum.values()) compare(pair, spectrum, "--engine", engine);
            }
        }));
    }

    @TestFactory
    Stream<DynamicTest> exactBudgets() throws IOException {
        return pairs().filter(pair -> DIRECTIONS.stream()
                        .allMatch(way -> expected(pair, Spectrum.STRONG, way).containsKey("budgets")))
                .map(pair -> dynamicTest((String) pair.get("name"), () -> {
                    for (String engine : List.of("symbolic", "explicit")) {
                        Map<String, Object> result = compare(pair, Spectrum.STRONG, "--engine", engine, "--exact");
                        for (String way : DIRECTIONS) {
                            assertThat(Json.list(Json.map(result.get(way)).get("budgets")))
                                    .containsExactlyInAnyOrderElementsOf(Json.list(
                                            expected(pair, Spectrum.STRONG, way).get("budgets")));
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> ccs() throws IOException {
        Map<Object, Map<String, Object>> pairs =
                pairs().collect(Collectors.toMap(pair -> pair.get("name"), pair -> pair));
        return Corpus.rows("lts/ccs/expected.tsv")
                .map(row -> dynamicTest(row.get("name"), () -> {
                    String file = Corpus.path("lts/ccs/" + row.get("file")) + ":";
                    for (String engine : List.of("symbolic", "explicit")) {
                        for (Spectrum spectrum : Spectrum.values()) {
                            Run run = Run.of(
                                    "compare",
                                    file + row.get("left"),
                                    file + row.get("right"),
                                    "--json",
                                    "--spectrum",
                                    spectrum.toString(),
                                    "--engine",
                                    engine);
                            assertVerdicts(pairs.get(row.get("name")), spectrum, run.json());
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> classes() throws IOException {
        return Corpus.rows("lts/vlts/expected.tsv")
                .map(row -> dynamicTest(row.get("system"), () -> {
                    Path aut = Corpus.path("lts/vlts/" + row.get("system") + ".aut");
                    Path csv = aut.resolveSibling(row.get("system") + ".csv");
                    for (Path file : Files.exists(csv) ? List.of(aut, csv) : List.of(aut)) {
                        Map<String, Object> result =
                                Run.of("classes", file.toString(), "--json").json();
                        assertThat(result).containsEntry("states", row.get("states"));
                        assertThat(Json.map(result.get("classes")))
                                .hasSize(13)
                                .allSatisfy((notion, count) ->
                                        assertThat(count).as(notion).hasToString(row.get(notion)));
                    }
                }));
    }

    /** The rows that took their authors under two seconds; {@code bench/spectroscopy} checks all. */
    @TestFactory
    Stream<DynamicTest> symbolicClasses() throws IOException {
        return Corpus.rows("symbolic/expected.tsv")
                .filter(row -> Double.parseDouble(row.get("bisimulation_seconds")) < 2)
                .map(row -> dynamicTest(row.get("file"), () -> {
                    String file = Corpus.path("symbolic/" + row.get("file")).toString();
                    for (String notion : List.of("bisimulation", "branching-bisimulation")) {
                        Map<String, Object> result = Run.of("classes", file, "--notion", notion, "--json")
                                .json();
                        assertThat(result).containsEntry("states", row.get("states"));
                        assertThat(Json.map(result.get("classes")).get(notion)).hasToString(row.get(notion));
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> symbolicPairs() {
        return Stream.of(List.of("brp_2_3_3", "brp_2_4_3"), List.of("dkr_2", "franklin_2_2"))
                .map(names -> dynamicTest(names.toString(), () -> {
                    String left =
                            Corpus.path("symbolic/" + names.get(0) + ".bdd").toString();
                    String right =
                            Corpus.path("symbolic/" + names.get(1) + ".bdd").toString();
                    for (String engine : List.of("auto", "symbolic")) {
                        for (Spectrum spectrum : List.of(Spectrum.WEAK, Spectrum.STRONG)) {
                            Map<String, Object> result = Run.of(
                                            "compare",
                                            left,
                                            right,
                                            "--spectrum",
                                            spectrum.toString(),
                                            "--engine",
                                            engine,
                                            "--json")
                                    .json();
                            for (String way : DIRECTIONS) {
                                Map<String, Object> verdicts = Json.map(result.get(way));
                                assertThat(Json.list(verdicts.get("holds")))
                                        .hasSize(spectrum == Spectrum.WEAK ? 26 : 1);
                            }
                            assertThat(result).doesNotContainKey("limit");
                        }
                    }
                }));
    }

    private static Stream<Map<String, Object>> pairs() throws IOException {
        return Stream.concat(Corpus.cases("lts/literature.jsonl"), Corpus.cases("lts/generated.jsonl"));
    }

    private static Map<String, Object> expected(Map<String, Object> pair, Spectrum spectrum, String way) {
        return Json.map(Json.map(pair.get(spectrum == Spectrum.WEAK ? "weak" : "strong"))
                .get(way));
    }

    private Map<String, Object> compare(Map<String, Object> pair, Spectrum spectrum, String... options)
            throws IOException {
        String left = (String) pair.get("left");
        String right = (String) pair.get("right");
        List<String> arguments = new ArrayList<>(List.of(
                "compare",
                "-",
                Files.writeString(folder.resolve("right.aut"), right).toString()));
        arguments.addAll(List.of("--json", "--spectrum", spectrum.toString()));
        arguments.addAll(List.of(options));
        Map<String, Object> result =
                Run.withInput(left, arguments.toArray(String[]::new)).json();
        assertVerdicts(pair, spectrum, result);
        assertFormulas(Json.map(result.get("leftToRight")), spectrum, left, right);
        assertFormulas(Json.map(result.get("rightToLeft")), spectrum, right, left);
        return result;
    }

    /** The one notion that the corpus disputes is expected as its coordinate has it, which is what the corpus lists. */
    private static void assertVerdicts(Map<String, Object> pair, Spectrum spectrum, Map<String, Object> result) {
        for (String way : DIRECTIONS) {
            List<Object> holds = Json.list(expected(pair, spectrum, way).get("holds"));
            List<String> wanted = spectrum.notions().stream()
                    .map(Notion::name)
                    .filter(holds::contains)
                    .toList();
            assertThat(Json.map(result.get(way)).get("holds"))
                    .as("%s, %s", spectrum, way)
                    .isEqualTo(wanted);
        }
    }

    private static void assertFormulas(
            Map<String, Object> direction, Spectrum spectrum, String trueOf, String falseOf) {
        Set<Object> settled = new HashSet<>(Json.list(direction.get("holds")));
        for (Object each : Json.list(direction.get("distinctions"))) {
            Map<String, Object> distinction = Json.map(each);
            FormulaOracle formula = FormulaOracle.parse((String) distinction.get("formula"));
            assertThat(List.of(formula.holdsIn(trueOf), formula.holdsIn(falseOf)))
                    .as("%s", each)
                    .containsExactly(true, false);
            List<Long> price = formula.price(spectrum.toString());
            assertThat(distinction.get("price")).as("%s", each).isEqualTo(price);
            for (Object notion : Json.list(distinction.get("refutes"))) {
                Price coordinate = spectrum.find((String) notion).orElseThrow().coordinate();
                assertThat(IntStream.range(0, price.size())).allMatch(k -> price.get(k) <= coordinate.get(k + 1));
                settled.add(notion);
            }
        }
        assertThat(settled).hasSameSizeAs(spectrum.notions());
    }
}
