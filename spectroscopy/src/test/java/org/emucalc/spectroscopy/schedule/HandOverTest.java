package org.emucalc.spectroscopy.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.schedule.ComparisonRun.Method;
import org.emucalc.spectroscopy.schedule.ComparisonRun.Outcome;
import org.emucalc.spectroscopy.symbolic.game.SymbolicEngine;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;

/** With tiny allowances, small systems change hands as large ones do. The explicit engine says what holds. */
class HandOverTest {
    private static final Limits LIMITS = Limits.none();
    private static final RunSettings TINY =
            new RunSettings(true, true, 2, new RunSettings.Allowances(0, 2000, 500, 1000));
    private static final RunSettings SMALL =
            new RunSettings(true, true, 2, new RunSettings.Allowances(0, 20_000, 100_000, 1_000_000));
    private static final Set<Method> ALL = EnumSet.allOf(Method.class);

    @Test
    void eachMethodWinsSomeComparisonsAndIsRightInAll() {
        Set<Object> winners = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            Spectrum spectrum = seed % 2 == 0 ? Spectrum.WEAK : Spectrum.STRONG;
            List<TransitionSystem> pair = List.of(RandomNetworks.of(seed, 0), RandomNetworks.of(seed, 1));
            List<List<Notion>> expected = explicit(pair, spectrum);
            Outcome outcome = run(pair, spectrum, ALL, TINY, LIMITS);
            assertThat(holding(outcome, spectrum)).as("seed %d", seed).isEqualTo(expected);
            winners.add(outcome.statistics().get("method"));
            Method alone = Method.values()[seed % ALL.size()];
            assertThat(holding(run(pair, spectrum, Set.of(alone), TINY, LIMITS), spectrum))
                    .as("seed %d, %s", seed, alone)
                    .isEqualTo(expected);
        }
        List<TransitionSystem> diners = family("philosophers", "table", 12);
        Outcome dined = run(diners, Spectrum.WEAK, ALL, SMALL, LIMITS);
        assertThat(holding(dined, Spectrum.WEAK)).extracting(List::size).containsExactly(5, 12);
        winners.add(dined.statistics().get("method"));
        List<TransitionSystem> queues = family("pipe", "shift", 16);
        // Too many states to list, but both are queues of one length.
        Outcome outcome = run(queues, Spectrum.WEAK, ALL, SMALL, LIMITS);
        assertThat(holding(outcome, Spectrum.WEAK)).containsOnly(Spectrum.WEAK.notions());
        winners.add(outcome.statistics().get("method"));
        assertThat(winners).containsExactlyInAnyOrder("quotient", "diagrams", "reordered");
    }

    @Test
    void refinementAndListingEachWinSomeRaces() {
        Set<Boolean> refined = new HashSet<>();
        Bisimilarity finest = Bisimilarity.STABILITY_RESPECTING;
        // A refinement needs a round for each state of this one.
        Source path = Source.of("path", "var x : 0..500 = 0; on a when x < 500 do x := x + 1;");
        List<TransitionSystem> systems =
                new ArrayList<>(List.of(SystemFormat.SYSTEM.read(path).system()));
        for (int seed = 0; seed < 40; seed++) systems.add(RandomNetworks.of(seed, 0));
        for (TransitionSystem system : systems) {
            Operand operand = new Operand(Viewed.view(system), TINY, LIMITS);

            Operand.Equivalent found = operand.equivalent(finest, Operand.Purpose.GAMES, LIMITS);
            refined.add(found.isMinimal());
            Lts lts = Viewed.view(system).list(LIMITS);
            int[] classes = finest.classes(lts.plus(found.lts()), LIMITS);
            assertThat(classes[lts.states() + found.lts().initial()]).isEqualTo(classes[lts.initial()]);
        }
        assertThat(refined).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void everyKindOfGameIsCutShortAndTakenUpAgain() {
        Set<String> cutShort = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            Spectrum spectrum = seed % 2 == 0 ? Spectrum.WEAK : Spectrum.STRONG;
            List<TransitionSystem> pair = List.of(RandomNetworks.of(seed, 0), RandomNetworks.of(seed, 1));
            DiagramSystem both = Encodings.of(pair.stream().map(Viewed::view).toList());
            SymbolicEngine engine = new SymbolicEngine(both);
            Findings findings = new Findings(spectrum.notions(), f -> both.holds(f, 0) && !both.holds(f, 1));
            PreorderCheck check = new PreorderCheck(
                    new Watched(engine, cutShort), engine.initial(0), engine.initial(1), findings, LIMITS);
            new GameSchedule(List.of(check), 1 + seed, LIMITS).settleOneByOne();
            assertThat(spectrum.notions().stream().filter(findings::holds))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(explicit(pair, spectrum).get(0));
        }
        assertThat(cutShort)
                .containsExactlyInAnyOrder(
                        "PolynomialRules",
                        "StrongRules",
                        "WeakPairRules",
                        "WeakRules",
                        "CommittedRules",
                        "copying",
                        "backward simulation");
    }

    @Test
    void aMethodGetsAllTheMemoryIfNoShareIsEnough() {
        List<TransitionSystem> pair = family("philosophers", "table", 8);
        Set<Method> two = EnumSet.of(Method.DIAGRAMS, Method.REORDERED);
        long memory = 1 << 16;
        Outcome outcome;
        do {
            memory *= 2;
            outcome = run(pair, Spectrum.WEAK, two, SMALL, LIMITS.withMemory(memory));
        } while (outcome.limit() != null);
        assertThat(holding(outcome, Spectrum.WEAK)).extracting(List::size).containsExactly(5, 12);
        for (Method method : two) {
            Outcome halved = run(pair, Spectrum.WEAK, Set.of(method), SMALL, LIMITS.withMemory(memory / 2));
            assertThat(halved.limit()).isNotNull();
            assertThat(halved.statistics()).as("the states were found").containsKey("leftStates");
        }
    }

    @Test
    void atALimitWhatIsProvedSoFarIsReported() {
        List<TransitionSystem> pair = family("philosophers", "table", 4);
        Limits limits = Limits.none();
        Consumer<String> stopper = status -> {
            if (status.matches("[1-9]\\d* of .*")) limits.cancel();
        };
        Outcome outcome = new ComparisonRun(Spectrum.WEAK.notions(), 2, true, TINY, stopper)
                .run(Viewed.view(pair.get(0)), Viewed.view(pair.get(1)), limits);
        assertThat(outcome.limit()).isNotNull();
        List<List<Notion>> expected = explicit(pair, Spectrum.WEAK);
        int settled = 0;
        for (int side = 0; side < 2; side++) {
            Findings findings = outcome.directions().get(side);
            for (Notion notion : Spectrum.WEAK.notions()) {
                if (findings.undecided().contains(notion)) continue;
                assertThat(findings.holds(notion)).isEqualTo(expected.get(side).contains(notion));
                settled++;
            }
        }
        assertThat(settled).isPositive();
    }

    private static Outcome run(
            List<TransitionSystem> pair, Spectrum spectrum, Set<Method> methods, RunSettings settings, Limits limits) {
        return new ComparisonRun(spectrum.notions(), 2, false, settings, status -> {})
                .run(Viewed.view(pair.get(0)), Viewed.view(pair.get(1)), methods, limits);
    }

    private static List<List<Notion>> holding(Outcome outcome, Spectrum spectrum) {
        assertThat(outcome.limit()).isNull();
        return outcome.directions().stream()
                .map(findings ->
                        spectrum.notions().stream().filter(findings::holds).toList())
                .toList();
    }

    private static List<List<Notion>> explicit(List<TransitionSystem> pair, Spectrum spectrum) {
        return FamiliesTest.verdicts(EngineChoice.EXPLICIT, pair.get(0), pair.get(1), spectrum);
    }

    private static List<TransitionSystem> family(String left, String right, int size) {
        return Stream.of(left, right)
                .map(name ->
                        FamiliesTest.read("bench/systems/" + name + ".system", Map.of("N", BigInteger.valueOf(size))))
                .toList();
    }

    /** Notes the games that an allowance has ended. */
    private record Watched(GameEngine engine, Set<String> cutShort) implements GameEngine {
        @Override
        public Space space() {
            return engine.space();
        }

        @Override
        public Solved solve(Task task, Limits limits) {
            return watch(task.rules().getClass().getSimpleName(), () -> engine.solve(task, limits));
        }

        @Override
        public boolean proves(Notion notion, int p, int q, Limits limits) {
            return watch("backward simulation", () -> engine.proves(notion, p, q, limits));
        }

        @Override
        public boolean copies(String notion, int p, int q, Limits limits) {
            return watch("copying", () -> engine.copies(notion, p, q, limits));
        }

        private <T> T watch(String game, Supplier<T> work) {
            try {
                return work.get();
            } catch (RuntimeException e) {
                cutShort.add(game);
                throw e;
            }
        }
    }
}
