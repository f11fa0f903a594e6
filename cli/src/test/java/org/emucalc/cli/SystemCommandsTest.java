package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemCommandsTest {
    private static final String FAIR = Run.example("vending.ccs:Fair");
    private static final String MOODY = Run.example("vending.ccs:Moody");

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static List<Object> holds(Map<String, Object> result, String way) {
        return Json.list(Json.map(result.get(way)).get("holds"));
    }

    @Test
    void aCcsFileRunsItsOwnComparisons() {
        List<Object> all = Json.list(
                Run.of("compare", Run.example("vending.ccs"), "--json").json().get("comparisons"));
        assertThat(all)
                .extracting(
                        each -> Json.list(Json.map(each).get("equivalences")).size())
                .containsExactly(2, 26);
    }

    @Test
    void aCoordinateIsANotion() {
        assertThat(Run.of("compare", FAIR, MOODY, "--notion", "1,inf,inf,inf,inf,inf", "--assert")
                        .status())
                .isZero();
        assertThat(Run.of("compare", FAIR, MOODY, "--notion", "2,inf,inf,inf,inf,inf", "--assert")
                        .status())
                .isEqualTo(10);
        assertThat(Run.of("compare", MOODY, FAIR, "--notion", "simulation", "--preorder", "--assert")
                        .status())
                .isZero();
        assertThat(Run.of("compare", FAIR, MOODY, "--notion", "simulaton").err())
                .contains("did you mean 'simulation'?");
        assertThat(Run.of("compare", FAIR, MOODY, "--notion", "trace", "--spectrum", "weak")
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            a|f(1, 2) % f(1,2)|A % --tau=tau    % tell them apart: 'a|f(1, 2)' and 'f(1,2)|A'
            Tau       % go       % --hide=go    % tell them apart: 'tau' and 'Tau'
            internal  % go       % --tau=intern % --tau intern matches no label
            tau       % sync     % --tau=sync   % tau is visible here
            log       % log|send % --hide=log   % these stay visible: 'log|send'
            log(1)    % go       % --tau=go,log % these stay visible: 'log(1)'
            i         % tau      % --completed  % both are silent
            """)
    void everyCommandWarnsOfDoubtfulLabels(String first, String second, String option, String warning)
            throws IOException {
        String aut = file("a.aut", "des (0,2,3)\n(0,\"" + first + "\",1)\n(1,\"" + second + "\",2)");
        String out = folder.resolve("out.aut").toString();
        assertThat(List.of(
                        Run.of("compare", aut, aut + ":1", option),
                        Run.of("holds", aut, "true", option),
                        Run.of("classes", aut, option),
                        Run.of("minimize", aut, "--notion=bisimulation", "-o", out, option)))
                .allSatisfy(run -> assertThat(run.err()).containsOnlyOnce(warning));
    }

    @Test
    void aListAfterTauIsSplitUnlessItIsALabel() throws IOException {
        String aut = file("a.aut", "des (0,3,4)\n(0,\"a,b\",1)\n(1,a,2)\n(2,c,3)");
        assertThat(Run.of("holds", aut, "<tau><a>true", "--assert", "--tau=a,b").status())
                .isZero();
        assertThat(Run.of("holds", aut + ":1", "<tau><tau>true", "--assert", "--tau=a,c")
                        .status())
                .isZero();
    }

    @Test
    void tauChoosesWhatIsSilent() throws IOException {
        String stepping = file("a.aut", "des (0,2,3)\n(0,i,1)\n(1,a,2)");
        String direct = file("b.aut", "des (0,1,2)\n(0,a,1)");
        assertThat(Run.of("compare", stepping, direct, "--notion", "weak-trace", "--assert")
                        .status())
                .isZero();
        assertThat(Run.of("compare", stepping, direct, "--notion", "weak-trace", "--assert", "--tau", "x")
                        .status())
                .isEqualTo(10);
        assertThat(Run.of("compare", stepping, direct + ":1", "--notion", "weak-trace", "--assert", "--hide", "?")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"explicit", "symbolic"})
    void marksMakeDivergenceAndCompletionVisible(String engine) throws IOException {
        String ccs = file("m.ccs", "Loop = tau.Loop + a\nOnce = a\nMay = a + a.b\nMust = a.tau.b") + ":";
        BiFunction<String, String, Integer> status = (pair, options) -> Run.of(Stream.concat(
                                Stream.of(
                                        "compare",
                                        ccs + pair.split(" ")[0],
                                        ccs + pair.split(" ")[1],
                                        "--assert",
                                        "--engine",
                                        engine),
                                Stream.of(options.split(" ")))
                        .toArray(String[]::new))
                .status();
        assertThat(status.apply("Loop Once", "--notion branching-bisimulation")).isZero();
        assertThat(status.apply("Loop Once", "--notion branching-bisimulation --divergence"))
                .isEqualTo(10);
        assertThat(status.apply("May Must", "--notion weak-trace")).isZero();
        assertThat(status.apply("May Must", "--notion weak-trace --completed")).isEqualTo(10);
    }

    @Test
    void aStateNumberThatASpreadsheetRewroteIsNoNewState() throws IOException {
        assertThat(Run.of("classes", file("a.csv", "0E+00,1,a\n1E+00,0,b")).err())
                .contains("a.csv:1:1:", "plain digits");
    }

    @Test
    void aDistinctionCanBeCheckedWithHolds() {
        Map<String, Object> direction =
                Json.map(Run.of("compare", FAIR, MOODY, "--json").json().get("leftToRight"));
        String formula = (String)
                Json.map(Json.list(direction.get("distinctions")).get(0)).get("formula");
        assertThat(Run.of("holds", FAIR, formula, "--json").json()).containsEntry("holds", true);
        assertThat(Run.of("holds", MOODY, formula, "--assert").status()).isEqualTo(10);
        assertThat(Run.of("holds", FAIR, "<cion>true").err()).contains("did you mean 'coin'?");
    }

    @Test
    void formulasCanBePrintedForMcrl2() {
        assertThat(Run.of("compare", FAIR, MOODY, "--formula-format", "mcf").out())
                .contains("<coin>(<coffee>true && <tea>true)");
    }

    @Test
    void aQuotientIsWrittenOrRefusedByName() throws IOException {
        String out = file("out.aut", "old");
        String abp = Run.example("abp.system");
        assertThat(Run.of("minimize", abp, "--notion", "stable-failure", "-o", out)
                        .err())
                .contains("cannot minimize under stable-failure");
        assertThat(Path.of(out)).hasContent("old");
        assertThat(Run.of("minimize", abp, "--notion", "branching-bisimulation", "-o", out, "--json")
                        .json())
                .containsEntry("states", "3");
        assertThat(Run.of("compare", out, Run.example("buffer.system"), "--assert")
                        .status())
                .isZero();
        Run.of("minimize", abp, "--notion", "branching-bisimulation", "--divergence", "-o", out)
                .out();
        assertThat(Run.of("compare", out, abp, "--notion", "branching-bisimulation", "--divergence", "--assert")
                        .status())
                .isZero();
    }

    @Test
    void classesCountDeclaredStatesThatNoTransitionNames() throws IOException {
        Map<String, Object> result = Run.of("classes", file("a.aut", "des (0,1,1000000000000)\n(0,a,0)"), "--json")
                .json();
        assertThat(result).containsEntry("states", "1000000000000");
        assertThat(Json.map(result.get("classes"))).containsEntry("trace", 2L);
    }

    @Test
    void theProtocolsMeetTheirSpecificationsUnlessFaulty() {
        String[] abp = {
            "compare",
            Run.example("abp.system"),
            Run.example("buffer.system"),
            "--spectrum",
            "weak",
            "--json",
            "-DCHECKS_BIT=1"
        };
        assertThat(Json.list(Run.of(abp).json().get("equivalences"))).contains("branching-bisimulation");
        abp[6] = "-DCHECKS_BIT=0";
        assertThat(holds(Run.of(abp).json(), "leftToRight")).containsExactly("weak-enabledness");
        List<Object> scheduler =
                Json.list(Run.of("compare", Run.example("scheduler.ccs"), "--hide", "finish*", "--json")
                        .json()
                        .get("comparisons"));
        assertThat(scheduler)
                .extracting(each -> holds(Json.map(each), "leftToRight").size())
                .containsExactly(26, 1);
    }

    @Test
    void aDeepDistinctionNeedsNoStackOfTheCallers() throws IOException {
        String counter = "const N = %d; var x : 0..N = 0; on a when x < N do x := x + 1;";
        Map<String, Object> result = Run.of(
                        "compare",
                        file("a.system", counter.formatted(6000)),
                        file("b.system", counter.formatted(5999)),
                        "--json")
                .json();
        assertThat(holds(result, "leftToRight")).containsExactly("enabledness");
        assertThat(holds(result, "rightToLeft")).containsExactly("enabledness", "trace", "simulation");
    }
}
