package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.controller.ControllerFormat;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Controllers for the corpus, and their checker against the one that lists every position. */
class ControllerCorpusTest {
    private static final int MUTANTS = 4;

    /** The system must echo r with g again and again, under a condition that is not parity. */
    @Test
    void aControllerOfAnAutomatonHasItsPropositionsAsPortsAndIsCheckedAgainstIt(@TempDir Path scratch)
            throws IOException {
        String automaton = """
                HOA: v1 States: 2 Start: 0 AP: 2 "r" "g" controllable-AP: 1 Acceptance: 3 Inf(0) & Inf(1) & Fin(2)
                --BODY--
                State: 0 [0 & 1 | !0 & !1] 1 {0} [0 & !1] 0 {2}
                State: 1 [1] 0 {1} [!1] 1
                --END--""";
        String game = Files.writeString(scratch.resolve("echo.hoa"), automaton).toString();
        Path circuit = scratch.resolve("echo.aag");
        assertThat(Run.of("solve", game, "--controller", circuit.toString(), "--json")
                        .json())
                .containsKey("controller");
        assertThat(Files.readString(circuit)).contains("\ni0 r\n", "\no0 g\n").doesNotContain("\no1 ");
        assertThat(Run.of("verify", game, circuit.toString(), "--json").json()).containsEntry("valid", true);
        Files.writeString(circuit, "aag 1 1 0 1 0\n2\n2\ni0 r\no0 g\n");
        assertThat(Run.of("verify", game, circuit.toString(), "--json").json()).containsEntry("flaw", "objective");
    }

    @Test
    void theSmallAutomataOfTheCorpusHaveControllersThatVerify(@TempDir Path scratch) throws IOException {
        String circuit = scratch.resolve("c.aag").toString();
        int checked = 0;
        for (Map<String, String> row : Corpus.rows("games/hoa/expected.tsv").toList()) {
            if (!row.get("answer").equals("realizable") || Integer.parseInt(row.get("states")) > 40) continue;
            String game = Corpus.path("games/hoa/" + row.get("file")).toString();
            assertThat(Run.of("solve", game, "--controller", circuit, "--json").json())
                    .as(game)
                    .containsKey("controller");
            assertThat(Run.of("verify", game, circuit, "--json").json())
                    .as(game)
                    .containsEntry("valid", true);
            checked++;
        }
        assertThat(checked).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bounded", "unbounded", "vector", "temporal"})
    void everyRealizableGameHasAControllerAndBothCheckersAgreeOnItsMutants(String set) throws IOException {
        Random random = new Random(1);
        Set<Optional<Flaw.Kind>> seen = new HashSet<>();
        for (Map<String, Object> each :
                Corpus.cases("energy-games/" + set + ".jsonl").toList()) {
            if (!((Map<?, ?>) each.get("expected")).get("realizable").equals(true)) continue;
            Game game = GameFormat.GAME
                    .read(Source.of(each.get("name") + ".game", (String) each.get("game")))
                    .game();
            Credit credit = new Solver().threads(1).verdict(game).credit().orElseThrow();
            Controller controller = Controller.of(game, credit, Limits.none());
            String text =
                    new String(controller.write(ControllerFormat.AAG, "c", Limits.none()), StandardCharsets.UTF_8);
            Controller.Check check = read(text, game).check(Limits.none());
            assertThat(check.flaw()).as("%s", each.get("name")).isEmpty();
            assertThat(credit.vectors()).containsAll(check.credit().vectors());
            Game bounded = game.isUnbounded()
                    ? game.withBounds(
                            controller.bounds().stream().map(Bound::of).toList())
                    : game;
            assertThat(winsWhenListed(read(text, bounded)))
                    .as("%s", each.get("name"))
                    .isTrue();
            for (int i = 0; i < MUTANTS; i++) {
                String spoiled = mutant(text, random);
                Optional<Flaw> flaw =
                        read(spoiled, bounded).check(Limits.none()).flaw();
                assertThat(flaw.isEmpty())
                        .as("%s\n%s", each.get("name"), spoiled)
                        .isEqualTo(winsWhenListed(read(spoiled, bounded)));
                flaw.ifPresent(found -> assertIsPlay(found, read(spoiled, bounded)));
                seen.add(flaw.map(Flaw::kind));
            }
        }
        assertThat(seen)
                .contains(
                        Optional.empty(),
                        Optional.of(Flaw.Kind.ILLEGAL),
                        Optional.of(Flaw.Kind.ENERGY),
                        Optional.of(Flaw.Kind.OBJECTIVE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "add4y",
                "amba2c20y",
                "genbuf2b4n",
                "ltl2dpa_06_2_REAL",
                "mult_bool_matrix_5_2_2",
                "cycle_sched_4_2_2"
            })
    void abcProvesTheSolutionsOfAigerGames(String name, @TempDir Path folder) throws Exception {
        String game = Corpus.path("aiger/" + name + ".aag").toString();
        String solution = folder.resolve("solution.aig").toString();
        assertThat(Run.of("solve", game, "--controller", solution, "--json").json())
                .containsKey("controller");
        assertThat(Run.of("verify", game, solution, "--json").json()).containsEntry("valid", true);
        Tool.assumeInstalled("berkeley-abc");
        assertThat(Tool.run(folder, "", "berkeley-abc", "-c", "read solution.aig; pdr -T 60")
                        .out())
                .contains("Property proved");
    }

    private static Controller read(String text, Game game) {
        return Controller.read(Source.of("c.aag", text), game);
    }

    /** Negates one literal that a latch, an output or a gate reads. */
    private static String mutant(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int[] header = Stream.of(lines.get(0).split(" "))
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray();
        int at = 1 + header[1] + random.nextInt(header[2] + header[3] + header[4]);
        String[] literals = lines.get(at).split(" ");
        int last = literals.length - 1;
        literals[last] = Integer.toString(Integer.parseInt(literals[last]) ^ 1);
        lines.set(at, String.join(" ", literals));
        return String.join("\n", lines) + "\n";
    }

    private static boolean winsWhenListed(Controller controller) {
        Strategy strategy = controller.strategy(Limits.none());
        try {
            return Verifier.check(strategy.rules().game(), StrategyGraph.of(strategy), Limits.none())
                    .isEmpty();
        } catch (IllegalStateException brokenRule) {
            return false;
        }
    }

    /** The circuit makes the flaw's play, with its levels, up to a move that it may not make. */
    private static void assertIsPlay(Flaw flaw, Controller controller) {
        Strategy strategy = controller.strategy(Limits.none());
        List<StrategyGraph.Node> nodes = new ArrayList<>(flaw.play());
        nodes.addAll(flaw.loop());
        if (!flaw.loop().isEmpty()) {
            assertThat(nodes.get(nodes.size() - 1).state())
                    .isEqualTo(nodes.get(flaw.play().size() - 1).state());
        } else if (flaw.kind() != Flaw.Kind.OBJECTIVE && !nodes.isEmpty()) {
            nodes.remove(nodes.size() - 1);
        }
        Position position = strategy.start();
        for (StrategyGraph.Node node : nodes) {
            position = strategy.answer(position, strategy.rules().inputOf(position.state(), node.state()));
            assertThat(position.state()).isEqualTo(node.state());
            assertThat(position.energy()).isEqualTo(node.energy());
        }
    }
}
