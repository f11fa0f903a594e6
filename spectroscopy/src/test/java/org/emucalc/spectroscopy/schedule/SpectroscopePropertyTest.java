package org.emucalc.spectroscopy.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emucalc.spectroscopy.schedule.RandomSystems.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.Direction;
import org.emucalc.spectroscopy.compare.Distinction;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Quotient;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpectroscopePropertyTest {
    private static final Spectroscope EXPLICIT = new Spectroscope().engine(EngineChoice.EXPLICIT);
    private static final Spectroscope SYMBOLIC = new Spectroscope().engine(EngineChoice.SYMBOLIC);
    private static final Spectroscope EXACT =
            new Spectroscope().engine(EngineChoice.EXPLICIT).exact(true);

    private static void forPairs(int count, int mostStates, BiConsumer<TransitionSystem, TransitionSystem> check) {
        for (int seed = 0; seed < Seeds.scaled(count); seed++) {
            RandomSystems random = new RandomSystems(seed, mostStates);
            List<Transition> left = random.transitions();
            try {
                check.accept(system(left, 0), system(random.mutate(left), 0));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
            }
        }
    }

    private static List<List<Notion>> verdicts(Comparison comparison) {
        assertThat(comparison.limit()).isEmpty();
        return List.of(
                comparison.leftToRight().holds(), comparison.rightToLeft().holds());
    }

    @ParameterizedTest
    @EnumSource
    void theEnginesAgree(Spectrum spectrum) {
        Set<List<Notion>> seen = new HashSet<>();
        forPairs(250, 8, (left, right) -> {
            List<List<Notion>> verdicts = verdicts(EXPLICIT.compare(left, right, spectrum));
            assertThat(verdicts(SYMBOLIC.compare(left, right, spectrum))).isEqualTo(verdicts);
            seen.addAll(verdicts);
        });
        assertThat(seen).hasSizeGreaterThan(spectrum.notions().size() / 2);
    }

    /** The full game is played here on the unreduced systems, and nobody reads a formula off it. */
    @ParameterizedTest
    @EnumSource
    void formulasReductionsAndCheapGamesChangeNoVerdict(Spectrum spectrum) {
        forPairs(400, 6, (left, right) -> {
            List<Price> budgets = bareBudgets(left, right, spectrum);
            List<Notion> holds = spectrum.notions().stream()
                    .filter(notion -> budgets.stream().noneMatch(b -> b.isWithin(notion.coordinate())))
                    .toList();
            assertThat(EXPLICIT.preorder(left, right, spectrum.notions())
                            .leftToRight()
                            .holds())
                    .isEqualTo(holds);
            Direction exact = EXACT.preorder(left, right, spectrum.notions()).leftToRight();
            assertThat(exact.budgets()).isEqualTo(budgets);
            assertThat(exact.distinctions()).extracting(Distinction::price).isEqualTo(budgets);
            for (Notion notion : spectrum.notions()) {
                assertThat(EXPLICIT.preorder(left, right, List.of(notion))
                                .leftToRight()
                                .holds()
                                .isEmpty())
                        .as("%s", notion)
                        .isEqualTo(!holds.contains(notion));
            }
        });
    }

    /** One engine serves many games here, so that its simulation matrices and antichains come into play. */
    @ParameterizedTest
    @EnumSource
    void pruningChangesNoVerdict(Spectrum spectrum) {
        forPairs(500, 10, (left, right) -> {
            Lts first = Viewed.view(left).list(Limits.none());
            Lts both = first.plus(Viewed.view(right).list(Limits.none()));
            GameEngine engine = new ExplicitEngine(both, Limits.none());
            Comparison expected = SYMBOLIC.compare(left, right, spectrum);
            for (int p : List.of(0, first.states())) {
                int q = first.states() - p;
                Semantics semantics = new Semantics(both, Limits.none());
                List<Notion> holds = new ArrayList<>();
                for (Notion notion : spectrum.notions()) {
                    Findings findings =
                            new Findings(List.of(notion), f -> semantics.holds(f, p) && !semantics.holds(f, q));
                    FamiliesTest.schedule(engine, p, q, findings).settle();
                    if (findings.holds(notion)) holds.add(notion);
                }
                assertThat(holds).isEqualTo((p == 0 ? expected.leftToRight() : expected.rightToLeft()).holds());
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void anyCoordinateIsANotion(Spectrum spectrum) {
        Random random = new Random(1);
        int[] values = {0, 1, 1, 2, 3, Price.INFINITE, Price.INFINITE, Price.INFINITE};
        forPairs(300, 6, (left, right) -> {
            List<Price> budgets = bareBudgets(left, right, spectrum);
            for (int i = 0; i < 20; i++) {
                Price coordinate = Price.of(random.ints(spectrum.dimensions(), 0, values.length)
                        .map(index -> values[index])
                        .toArray());
                Direction direction = (i == 0 ? SYMBOLIC : EXPLICIT)
                        .preorder(left, right, List.of(Notion.of(coordinate.toString())))
                        .leftToRight();
                assertThat(direction.holds().isEmpty())
                        .as("%s", coordinate)
                        .isEqualTo(budgets.stream().anyMatch(b -> b.isWithin(coordinate)));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void classesAreThoseOfPairwiseComparison(Spectrum spectrum) {
        for (int seed = 0; seed < Seeds.scaled(120); seed++) {
            RandomSystems random = new RandomSystems(seed, 9);
            List<Transition> transitions = random.transitions();
            Map<Notion, Integer> expected = new HashMap<>();
            for (int s = 0; s < random.states; s++) {
                Set<Notion> fresh = new HashSet<>(spectrum.notions());
                for (int t = 0; t < s; t++) {
                    EXPLICIT.compare(system(transitions, s), system(transitions, t), spectrum)
                            .equivalences()
                            .forEach(fresh::remove);
                }
                fresh.forEach(notion -> expected.merge(notion, 1, Integer::sum));
            }
            assertThat(EXPLICIT.classes(system(transitions, 0), spectrum.notions())
                            .counts())
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aQuotientIsEquivalentAndMinimal(Spectrum spectrum) {
        forPairs(200, 9, (unused, system) -> {
            for (Notion notion : spectrum.notions()) {
                if (!Spectroscope.canMinimize(notion)) continue;
                Quotient quotient = EXPLICIT.minimize(system, notion);
                assertThat(EXPLICIT.compare(system, quotient.system(), List.of(notion))
                                .equivalences())
                        .containsExactly(notion);
                assertThat(EXPLICIT.classes(quotient.system(), List.of(notion)).counts())
                        .containsEntry(notion, quotient.states());
            }
        });
    }

    private static List<Price> bareBudgets(TransitionSystem left, TransitionSystem right, Spectrum spectrum) {
        Lts first = Viewed.view(left).list(Limits.none());
        Lts second = Viewed.view(right).list(Limits.none());
        GameEngine engine = new ExplicitEngine(first.plus(second), Limits.none());
        GameRules rules = GameRules.full(spectrum);
        GamePosition start = rules.start(engine.space(), first.initial(), first.states() + second.initial());
        Price unbounded = Price.uniform(spectrum.dimensions(), Price.INFINITE);
        return engine.solve(GameEngine.Task.exact(rules, start, unbounded), Limits.none())
                .budgets();
    }
}
