package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that commands write. */
class OutputsTest {
    private static final String HOSTILE = "</script><b>\"&amp;\\";

    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        String game = "[OUTPUT]\n" + HOSTILE + "\n";
        assertThat(Run.withInput(game, "solve", "-", "--report", path("r.html"), "--strategy", path("s.dot"))
                        .status())
                .isZero();
        assertThat(read("r.html"))
                .contains("&lt;/script&gt;&lt;b&gt;&quot;&amp;amp;\\")
                .doesNotContain("<b>", "</script>");
        assertThat(read("s.dot")).contains("label=\"</script><b>\\\"&amp;amp;\\\\=false\"");
        Run.withInput(game, "solve", "-", "--strategy", path("s.json"));
        assertThat(Run.withInput(game, "verify", "-", path("s.json"), "--json").json())
                .containsEntry("valid", true);

        Files.writeString(folder.resolve("a.aut"), "des (0,1,2)\n(0,\"" + HOSTILE + "\",1)");
        assertThat(Run.of("compare", path("a.aut"), path("a.aut") + ":1", "--report", path("c.html"))
                        .status())
                .isZero();
        assertThat(read("c.html")).contains("&lt;/script&gt;").doesNotContain("<b>", "</script>");
    }

    @Test
    void reportsAreSelfContained() throws IOException {
        Run.of("compare", Run.example("vending.ccs"), "--report", path("a.html"));
        Run.of("solve", Run.example("heater.game"), "--report", path("b.html"));
        Run.of("capacity", Run.example("patrol.game"), "--report", path("c.html"));
        assertThat(read("a.html"))
                .contains(
                        "= trace", "× bisimulation", "&lt;coin&gt;{!&lt;coffee&gt;true}", "sr-branching-bisimulation");
        assertThat(read("b.html")).contains("distribution of credits", "heat map of credits");
        assertThat(read("c.html")).contains("<title>11: ∞</title>", "<title>12: 2</title>");
        for (String name : List.of("a.html", "b.html", "c.html")) {
            assertThat(read(name)).doesNotContain("src=", "href=", "url(", "<script");
        }
    }

    @Test
    void aStrategyThatIsTooLargeCostsNoVerdictAndNoOldFile() throws IOException {
        Files.writeString(folder.resolve("s.json"), "old");
        Run run = Run.withInput("env a[40] : bool;", "solve", "-", "--strategy", path("s.json"), "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(Json.object(run.out())).containsEntry("realizable", true).containsEntry("limit", "size");
        assertThat(run.err()).contains("more than 2000000 edges");
        assertThat(Run.withInput("objective formula true;", "solve", "-", "--strategy", path("s.json"))
                        .err())
                .contains("a named objective");
        assertThat(read("s.json")).isEqualTo("old");
    }

    @Test
    void verifyShowsTheOffendingPlay() {
        String patrol = Run.example("patrol.game");
        Run.of("solve", patrol, "--strategy", path("s.json"));
        Run run = Run.of("verify", patrol, path("s.json"), "--bound", "5", "--assert");
        assertThat(run.status()).isEqualTo(10);
        assertThat(run.out()).startsWith("invalid: ").contains("after this play:", "node 0");
    }

    @Test
    void aSolutionHasPgSolversForm() throws IOException {
        Run.withInput("parity 2; 0 1 0 0,1; 1 2 1 0; 2 3 1 1,2;", "solve", "-", "--solution", path("w"));
        assertThat(read("w")).isEqualTo("paritysol 3;\n0 0 1;\n1 0;\n2 1 2;\n");
    }

    @Test
    void everyOutputCallsAVertexByItsId() throws IOException {
        String game = "5 1 0 10,20; 10 3 1 5; 20 3 1 20; 10 2 1 10;";
        Run run = Run.withInput(
                game,
                "solve",
                "-",
                "--solution",
                path("w"),
                "--table",
                path("t"),
                "--strategy",
                path("s"),
                "--report",
                path("r"),
                "--cross-check");
        assertThat(run.out()).contains("2 of 3 states", "jdd agree");
        assertThat(run.err()).contains("already a vertex 10");
        assertThat(read("w")).isEqualTo("paritysol 21;\n5 0 10;\n10 0;\n20 1 20;\n");
        assertThat(read("t")).isEqualTo("vertex,credit\n5,0\n10,0\n20,inf\n");
        assertThat(read("r")).contains(">20</text>").doesNotContain(">19</text>");
        assertThat(Run.withInput(game, "verify", "-", path("s"), "--json").json())
                .containsEntry("valid", true);
        Files.writeString(folder.resolve("s"), read("s").replace("\"vertex\":10", "\"vertex\":11"));
        assertThat(Run.withInput(game, "verify", "-", path("s")).err()).contains("no vertex 11");
    }

    @Test
    void theCrossCheckNamesWhatItLeftOut() {
        assertThat(Run.of("solve", Run.example("patrol.game"), "--cross-check").out())
                .contains("jdd, explicit agree on every state");
        assertThat(Run.of("solve", Run.example("patrol.game"), "--cross-check", "--bound", "inf")
                        .out())
                .contains("add, explicit agree on every state", "jdd was left out: it needs a finite bound");
        assertThat(Run.withInput("sys x : 0..1000000000000; weight 1 if x = 0;", "solve", "-", "--cross-check")
                        .out())
                .contains("no other engine confirms", "explicit was left out");
        assertThat(Run.withInput(
                                "sys x : 0..1000000000000; sys trans x' = x + 1;",
                                "solve",
                                "-",
                                "--engine",
                                "jdd",
                                "--timeout",
                                "0.3")
                        .status())
                .isEqualTo(3);
    }
}
