package org.emucalc.spectroscopy.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.symbolic.game.SymbolicEngine;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.system.SystemFile;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmark's families at small sizes: games on the systems' own diagrams, against the explicit engine. */
public class FamiliesTest {
    private static final Path ROOT = Path.of(System.getProperty("emu.root", ".."));

    public static TransitionSystem read(String name, Map<String, BigInteger> constants) {
        String[] parts = name.split(":");
        Source source = Source.read(ROOT.resolve(parts[0]));
        SystemFile file = SystemFormat.of(source).read(source, constants, Limits.none());
        return parts.length > 1 ? file.system(parts[1]).hiding(label -> label.startsWith("finish")) : file.system();
    }

    /** What holds each way, with neither system listed or reduced. */
    private static List<List<Notion>> unreduced(TransitionSystem left, TransitionSystem right, Spectrum spectrum) {
        return unreduced(left, right, spectrum, false);
    }

    /** The same; if {@code singly}, with a game for each notion, as on large systems. */
    static List<List<Notion>> unreduced(
            TransitionSystem left, TransitionSystem right, Spectrum spectrum, boolean singly) {
        DiagramSystem both = Encodings.of(List.of(Viewed.view(left), Viewed.view(right)));
        SymbolicEngine engine = new SymbolicEngine(both);
        return IntStream.range(0, 2)
                .mapToObj(side -> {
                    Findings findings =
                            new Findings(spectrum.notions(), f -> both.holds(f, side) && !both.holds(f, 1 - side));
                    GameSchedule games = schedule(engine, engine.initial(side), engine.initial(1 - side), findings);
                    if (singly) {
                        games.settleOneByOne();
                    } else {
                        games.settle();
                    }
                    return spectrum.notions().stream().filter(findings::holds).toList();
                })
                .toList();
    }

    static GameSchedule schedule(GameEngine engine, int p, int q, Findings findings) {
        PreorderCheck check = new PreorderCheck(engine, p, q, findings, Limits.none());
        return new GameSchedule(List.of(check), RunSettings.Allowances.USUAL.games(), Limits.none());
    }

    static List<List<Notion>> verdicts(
            EngineChoice engine, TransitionSystem left, TransitionSystem right, Spectrum spectrum) {
        Comparison comparison = new Spectroscope().engine(engine).compare(left, right, spectrum);
        return List.of(
                comparison.leftToRight().holds(), comparison.rightToLeft().holds());
    }

    @ParameterizedTest
    @CsvSource({
        "bench/systems/cells.system, bench/systems/counter.system, STRONG,  0, 13, 13",
        "bench/systems/cells.system, bench/systems/counter.system, STRONG,  1, 1, 3",
        "bench/systems/chain.system, bench/systems/counter.system, WEAK,  0, 26, 26",
        "bench/systems/pipe.system, bench/systems/queue.system, WEAK,  0, 26, 26",
        "bench/systems/pipe.system, bench/systems/shift.system, WEAK,  0, 26, 26",
        "bench/systems/pipe.system, bench/systems/shift.system, WEAK,  1, 1, 5",
        "bench/systems/early.system, bench/systems/late.system, STRONG,  0, 3, 6",
        "bench/systems/early.system, bench/systems/late.system, POLY,  0, 2, 1",
        "examples/scheduler.ccs:Scheduler, examples/scheduler.ccs:Cycle, WEAK,  0, 26, 26"
    })
    void theEnginesAgree(String leftName, String rightName, Spectrum spectrum, long missing, int forth, int back) {
        for (long size = 2; size <= 3; size++) {
            Map<String, BigInteger> constants =
                    Map.of("N", BigInteger.valueOf(size + missing), "MISSING", BigInteger.valueOf(missing));
            TransitionSystem left = read(leftName, constants);
            TransitionSystem right = read(rightName, constants);
            List<List<Notion>> expected = verdicts(EngineChoice.EXPLICIT, left, right, spectrum);
            assertThat(expected).extracting(List::size).containsExactly(forth, back);
            assertThat(verdicts(EngineChoice.SYMBOLIC, left, right, spectrum)).isEqualTo(expected);
            assertThat(unreduced(left, right, spectrum)).isEqualTo(expected);
        }
    }

    /** The counts are those that `bench/spectroscopy` expects at larger sizes. */
    @ParameterizedTest
    @CsvSource({
        "spinlock, mutex, 4, 13, 9",
        "ticket, mutex, 4, 5, 12",
        "burns, mutex, 4, 5, 9",
        "ring, mutex, 4, 5, 12",
        "semaphore, library, 4, 5, 12",
        "forks, table, 4, 5, 12",
        "barrier, rounds, 4, 26, 26",
        "commit, atomic, 4, 26, 26",
        "election, elected, 5, 26, 26",
        "caches, memory, 4, 24, 15",
        "directory, memory, 3, 24, 15"
    })
    void protocolsHaveTheVerdictsOfTheirLists(String leftName, String rightName, long size, int forth, int back) {
        Map<String, BigInteger> constants = Map.of("N", BigInteger.valueOf(size));
        TransitionSystem left = read("bench/systems/" + leftName + ".system", constants);
        TransitionSystem right = read("bench/systems/" + rightName + ".system", constants);
        List<List<Notion>> expected = verdicts(EngineChoice.EXPLICIT, left, right, Spectrum.WEAK);
        assertThat(expected).extracting(List::size).containsExactly(forth, back);
        assertThat(unreduced(left, right, Spectrum.WEAK, true)).isEqualTo(expected);
    }

    /** The random systems are written as rules here, so that quotients and marks are found on diagrams too. */
    @ParameterizedTest
    @EnumSource
    void rulesOnDiagramsHaveTheVerdictsOfTheirLists(Spectrum spectrum) {
        for (int seed = 0; seed < Seeds.scaled(150); seed++) {
            RandomSystems random = new RandomSystems(seed, 7);
            List<TransitionSystem.Transition> transitions = random.transitions();
            TransitionSystem left = rules(transitions, seed, spectrum);
            TransitionSystem right = rules(random.mutate(transitions), seed, spectrum);
            List<List<Notion>> expected = verdicts(EngineChoice.EXPLICIT, left, right, spectrum);
            assertThat(verdicts(EngineChoice.SYMBOLIC, left, right, spectrum))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            assertThat(unreduced(left, right, spectrum)).as("seed %d", seed).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trace",
                "failure",
                "revivals",
                "readiness",
                "failure-trace",
                "ready-trace",
                "impossible-future",
                "possible-future"
            })
    void aBackwardSimulationProvesOnlyWhatHolds(String name) {
        Notion notion = Notion.of(name);
        int proved = 0;
        for (int seed = 0; seed < Seeds.scaled(200); seed++) {
            RandomSystems random = new RandomSystems(seed, 6);
            List<TransitionSystem.Transition> transitions = random.transitions();
            TransitionSystem left = RandomSystems.system(transitions, 0);
            TransitionSystem right = RandomSystems.system(random.mutate(transitions), 0);
            SymbolicEngine engine = new SymbolicEngine(Encodings.of(List.of(Viewed.view(left), Viewed.view(right))));
            if (!engine.proves(notion, engine.initial(0), engine.initial(1), Limits.none())) continue;
            proved++;
            assertThat(new Spectroscope()
                            .preorder(left, right, List.of(notion))
                            .leftToRight()
                            .holds())
                    .as("seed %d", seed)
                    .containsExactly(notion);
        }
        assertThat(proved).isGreaterThan(Seeds.scaled(20));
    }

    static TransitionSystem rules(List<TransitionSystem.Transition> transitions, int seed, Spectrum spectrum) {
        String text = transitions.stream()
                .map(step -> "on %s when s = %d do s := %d;".formatted(step.label(), step.source(), step.target()))
                .collect(Collectors.joining("\n", "var s : 0..1023 = 0;", ""));
        TransitionSystem system = SystemFormat.SYSTEM
                .read(Source.of("random", text), Map.of(), Limits.none())
                .system();
        if (seed % 3 == 1) return system.markingCompletion(spectrum);
        return seed % 3 == 2 && spectrum == Spectrum.WEAK ? system.markingDivergence() : system;
    }
}
