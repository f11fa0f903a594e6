package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String PATROL = Run.example("patrol.game");

    private static final String COUNTER = """
            spec S
            sys boolean x;
            sys boolean y;
            counter c(0..2) { c = 0; inc: x; overflow: keep; }
            gar G c = 2 -> y;
            gar G y;
            gar GF !y;
            """;

    @TempDir
    Path folder;

    private static Map<String, Object> explain(String text, String... options) {
        return Run.withInput(
                        text,
                        Stream.concat(Stream.of("explain", "-", "--json"), Stream.of(options))
                                .toArray(String[]::new))
                .json();
    }

    private static List<Object> each(Object constraints, String key) {
        return Json.list(constraints).stream()
                .map(one -> Json.map(one).get(key))
                .toList();
    }

    @Test
    void tooSmallABatteryIsBlamedAndTheCapacityNamed() {
        Map<String, Object> result =
                Run.of("explain", PATROL, "--bound", "11", "--json").json();
        assertThat(result)
                .containsEntry("energy", true)
                .containsEntry("capacity", 12L)
                .containsEntry("credit", "inf");
        assertThat(each(result.get("core"), "line")).containsExactly(13L, 17L, 18L);
        assertThat(Run.of("explain", PATROL, "--bound", "11", "--assert").status())
                .isEqualTo(10);
    }

    @Test
    void optionsHoldForEachSmallerGame() {
        String text = "const N = 1; sys x : 0..3;\nsys trans x' >= N;\nsys live x = 3;";
        Map<String, Object> result = explain(text, "-D", "N=2", "--weight", "-1 if x >= 2", "--weight", "1 if x < 2");
        assertThat(result).containsEntry("energy", true).containsEntry("capacity", "inf");
        assertThat(each(result.get("core"), "text")).containsExactly("sys trans x' >= N;");
    }

    @Test
    void eachTurnOfALoopIsAConstraint() {
        Object core = explain("""
                env r[3] : bool; sys g[3] : bool;
                for i in 1..2 { for j in i+1..2 { sys trans !(g[i]' & g[j]'); } }
                for i in 0..2 { guarantee G (r[i] -> X g[i]); }
                """).get("core");
        assertThat(each(core, "where")).containsExactly(Map.of("i", 1L, "j", 2L), Map.of("i", 1L), Map.of("i", 2L));
    }

    @Test
    void spectraGivesNamesAndParameters() {
        Object core = explain("""
                spec S
                type Side = {LEFT, RIGHT};
                sys Side side;
                gar visit{Side s, boolean b}: GF side = s | b;
                gar alw side = LEFT;
                """).get("core");
        assertThat(Json.list(core))
                .containsExactly(
                        Map.of(
                                "line",
                                4L,
                                "text",
                                "gar visit{Side s, boolean b}: GF side = s | b;",
                                "name",
                                "visit",
                                "where",
                                Map.of("s", "RIGHT", "b", false)),
                        Map.of("line", 5L, "text", "gar alw side = LEFT;"));
    }

    @Test
    void tlsfGivesConjunctsAndIndices() {
        Object core = explain("""
                INFO { SEMANTICS: Mealy }
                MAIN { INPUTS { r; } OUTPUTS { g[3]; }
                  ASSERT { (r -> g[0]) && !g[2]; }
                  GUARANTEE { &&[0 <= i < 3] G F g[i]; } }
                """).get("core");
        assertThat(Json.list(core))
                .containsExactly(
                        Map.of("line", 3L, "text", "!g[2]"),
                        Map.of("line", 4L, "text", "G F g[i]", "where", Map.of("i", 2L)));
    }

    @Test
    void aConstraintThatAnOptionNeedsIsKeptAndMarked() {
        assertThat(each(explain(COUNTER).get("core"), "line")).containsExactly(6L, 7L);
        Map<String, Object> result = explain(COUNTER, "--at", "c = 0 & y");
        assertThat(each(result.get("core"), "line")).containsExactly(5L, 6L, 7L);
        assertThat(result).containsEntry("minimal", false);
    }

    @Test
    void cheatingNeedsTheSystemsHelp() {
        String names = "env a : bool; sys x : bool;";
        assertThat(explain(names + "env trans !x; objective buchi x;")).containsEntry("cheats", true);
        assertThat(explain(names + "env trans !x; objective safe !x;")).containsEntry("cheats", false);
        assertThat(explain(names + "assume G F (a & x); guarantee G F a;")).containsEntry("cheats", true);
        assertThat(explain(names + "assume G a; guarantee G F a;")).containsEntry("cheats", false);
        assertThat(explain("spec S env boolean a; sys boolean x; asm GF x; gar GE a;"))
                .containsEntry("cheats", true);
    }

    @Test
    void thePlayFindsTheOneHarmfulInput() {
        Map<String, Object> result = explain("""
                env key : 0..1000000000; sys at : 0..2;
                sys init at = 0; sys trans at' = min(at + 1, 2);
                weight -5 if at < 2 & key' = 123456789 + at;
                """);
        assertThat(each(result.get("play"), "energy")).containsExactly(List.of(10L), List.of(5L), List.of(0L));
    }

    @Test
    void theReportMarksTheLinesAndKeepsTextAsText() throws IOException {
        Path page = folder.resolve("why.html");
        explain(
                "// <script>\nsys x : 0..3;\nsys init x < 1; sys init x > 2; sys live x = 1;",
                "--report",
                page.toString());
        assertThat(page)
                .content()
                .contains("<mark>sys init x &lt; 1;</mark> <mark>sys init x &gt; 2;</mark> sys live", "&lt;script&gt;")
                .doesNotContain("<script", "<polyline");
        assertThat(Run.of("explain", PATROL, "--report", page.toString()).status())
                .isZero();
        assertThat(Files.readString(page)).contains("<mark>env live open;</mark>", "<polyline");
    }

    @Test
    void solvePointsHereOnlyIfThatHelps() {
        assertThat(Run.of("solve", PATROL, "--bound", "11").out()).contains("emu explain");
        assertThat(Run.of("solve", PATROL, "--bound", "11", "--initial-only").out())
                .contains("emu explain");
        assertThat(Run.of("solve", PATROL).out()).doesNotContain("emu explain");
        String graph = "parity 0; 0 1 0 0;";
        assertThat(Run.withInput(graph, "solve", "-").out())
                .startsWith("unrealizable")
                .doesNotContain("emu explain");
        Run refused = Run.withInput(graph, "explain", "-");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("explain is for .game, Spectra, Slugs and TLSF files");
    }

    @Test
    void theCorpusHasMinimalCores() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String part : List.of("spectra/", "games/slugs/")) {
            Corpus.rows(part + "expected.tsv")
                    .filter(row -> row.get("answer").equals("unrealizable")
                            && !row.get("file").startsWith("hard/"))
                    .forEach(row -> files.add(Corpus.path(part + row.get("file"))));
        }
        assertThat(files).hasSizeGreaterThan(15).allSatisfy(file -> {
            Map<String, Object> result =
                    Run.of("explain", file.toString(), "--json").json();
            assertThat(result).containsEntry("realizable", false).containsEntry("minimal", true);
            assertThat(Json.list(result.get("core"))).isNotEmpty();
        });
    }
}
