package org.emucalc.spectroscopy.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.symbolic.game.SymbolicEngine;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.spectroscopy.witness.Witness;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Single games on diagrams, as large systems get them: for one notion, with a few actions first, and with no silent
 * closure. The explicit engine's game on sets says what holds.
 */
class SymbolicGamesTest {
    private static final Limits LIMITS = Limits.none();

    /** Lets the first try have one visible action. */
    private static final int ALLOWANCE = 9000;

    private static final List<Notion> NOTIONS = Stream.of(Spectrum.WEAK, Spectrum.STRONG)
            .flatMap(spectrum -> spectrum.notions().stream())
            .toList();

    private final Map<String, Integer> seen = new HashMap<>();

    @ParameterizedTest(name = "{0} seeds of {1}")
    @CsvSource({"3000, lists", "1500, one list", "1500, networks"})
    void eachGameHasTheVerdictOfTheGameOnSets(int seeds, String form) {
        for (int seed = 0; seed < Seeds.scaled(seeds); seed++) {
            RandomSystems random = new RandomSystems(seed, 7);
            List<Transition> transitions = random.transitions();
            List<View> views = (form.equals("networks")
                            ? Stream.of(RandomNetworks.of(seed, 0), RandomNetworks.of(seed, 1))
                            : Stream.of(transitions, random.mutate(transitions))
                                    .map(own -> RandomSystems.system(own, 0)))
                    .map(seed % 7 == 0 ? TransitionSystem::markingDivergence : UnaryOperator.identity())
                    .map(Viewed::view)
                    .toList();
            Lts left = views.get(0).list(LIMITS);
            Lts right = views.get(1).list(LIMITS);
            Lts both = left.plus(right);
            int[] initial = {left.initial(), left.states() + right.initial()};
            SymbolicEngine engine = new SymbolicEngine(
                    form.equals("one list")
                            ? DiagramSystem.of(both, initial[0], initial[1], LIMITS)
                            : Encodings.of(views));
            for (int game = 0; game < 2; game++) {
                int side = (seed + game) % 2;
                Notion notion = NOTIONS.get(Math.floorMod(HashCommon.mix(2 * seed + game), NOTIONS.size()));
                try {
                    check(notion, engine, side, both, initial[side], initial[1 - side]);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError("seed " + seed + ", " + notion, e);
                }
            }
        }
        assertThat(seen).containsOnlyKeys("proof", "formula", "formula from a part");
        assertThat(seen.values()).allMatch(count -> count > Seeds.scaled(seeds) / 20);
    }

    /** The two variants of a system declare the same variables. */
    @Test
    void aDefenderWhoCopiesWinsOnlyWhatHolds() {
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            Spectrum spectrum = seed % 4 < 2 ? Spectrum.WEAK : Spectrum.STRONG;
            int side = seed % 2;
            RandomSystems random = new RandomSystems(seed, 6);
            List<Transition> transitions = random.transitions();
            List<TransitionSystem> systems = seed % 5 == 0
                    ? List.of(RandomNetworks.of(seed, 0), RandomNetworks.of(seed, 1))
                    : Stream.of(transitions, random.mutate(transitions))
                            .map(writer(seed, spectrum))
                            .toList();
            SymbolicEngine engine = new SymbolicEngine(
                    Encodings.of(systems.stream().map(Viewed::view).toList()));
            Findings findings = new Findings(spectrum.notions(), formula -> false);
            new PreorderCheck(engine, engine.initial(side), engine.initial(1 - side), findings, LIMITS)
                    .play(PreorderCheck.Game.COPYING, spectrum.notions(), ALLOWANCE, LIMITS);
            List<Notion> proved =
                    spectrum.notions().stream().filter(findings::holds).toList();
            seen.merge(spectrum + " " + proved.size(), 1, Integer::sum);
            if (proved.isEmpty()) continue;
            Comparison listed = new Spectroscope()
                    .engine(EngineChoice.EXPLICIT)
                    .preorder(systems.get(side), systems.get(1 - side), proved);
            assertThat(listed.leftToRight().holds()).as("seed %d", seed).isEqualTo(proved);
        }
        // In each spectrum it has won no game, one, two, and all three.
        assertThat(seen).hasSize(8);
    }

    /** The counter differs only once it is full, which a sweep finds without the iterates that a formula needs. */
    @Test
    void aDeepWinStillGivesAFormula() {
        Map<String, BigInteger> constants = Map.of("N", BigInteger.valueOf(12), "MISSING", BigInteger.ONE);
        DiagramSystem system = Encodings.of(Stream.of("cells", "counter")
                .map(name -> Viewed.view(FamiliesTest.read("bench/systems/" + name + ".system", constants)))
                .toList());
        SymbolicEngine engine = new SymbolicEngine(system);
        GameRules rules = GameRules.onPairs(Spectrum.STRONG);
        GameEngine.Task task = task(engine, rules, Price.of(Price.INFINITE, 0, 0), 0);
        Hml formula = new Witness(rules, engine.space(), engine.solve(task, LIMITS), LIMITS)
                .formula(task.start(), task.budget());
        assertThat(Spectrum.STRONG.price(formula).get(1)).isEqualTo(12);
        assertThat(List.of(system.holds(formula, 0), system.holds(formula, 1))).containsExactly(true, false);
    }

    /** The queue is short by one place, which takes many actions to see, but only one of its values. */
    @Test
    void aDeepWinIsFoundWithOneActionOfEachName() {
        Map<String, BigInteger> constants = Map.of("N", BigInteger.TEN, "MISSING", BigInteger.ONE);
        DiagramSystem system = Encodings.of(Stream.of("pipe", "shift")
                .map(name -> Viewed.view(FamiliesTest.read("bench/systems/" + name + ".system", constants)))
                .toList());
        SymbolicEngine engine = new SymbolicEngine(system);
        GameRules rules = GameRules.onPairs(Spectrum.WEAK);
        GameEngine.Task task = task(engine, rules, Notion.of("weak-simulation").coordinate(), 0)
                .allowing(20_000);
        Solved solved = engine.solve(task, LIMITS);
        assertThat(solved.isComplete()).isFalse();
        Hml formula = new Witness(rules, engine.space(), solved, LIMITS).formula(task.start(), task.budget());
        assertThat(Spectrum.WEAK.price(formula).get(1)).isEqualTo(10);
        assertThat(List.of(system.holds(formula, 0), system.holds(formula, 1))).containsExactly(true, false);
    }

    private static Function<List<Transition>, TransitionSystem> writer(int seed, Spectrum spectrum) {
        return transitions -> FamiliesTest.rules(transitions, seed, spectrum);
    }

    private void check(Notion notion, SymbolicEngine engine, int side, Lts both, int p, int q) {
        Boolean holds = holds(notion, both, p, q);
        if (holds == null) return;
        Optional<Price> onPairs = GameRules.pairBudget(notion);
        List<GameRules> games =
                new ArrayList<>(GameRules.committed(notion).stream().toList());
        games.add(onPairs.isPresent() ? GameRules.onPairs(notion.spectrum()) : GameRules.onSets(List.of(notion)));
        for (GameRules rules : games) {
            boolean decides = rules.equals(games.get(games.size() - 1));
            GameEngine.Task task = task(engine, rules, onPairs.orElse(notion.coordinate()), side);
            Solved solved = engine.solve(task, LIMITS);
            if (solved.budgets().stream().anyMatch(least -> least.isWithin(task.budget()))) {
                Hml formula = new Witness(rules, engine.space(), solved, LIMITS).formula(task.start(), task.budget());
                Semantics semantics = new Semantics(both, LIMITS);
                assertThat(List.of(semantics.holds(formula, p), semantics.holds(formula, q)))
                        .containsExactly(true, false);
                if (!decides) continue;
                assertThat(notion.spectrum().price(formula).isWithin(notion.coordinate()))
                        .isTrue();
                assertThat(holds).isFalse();
                seen.merge(solved.isComplete() ? "formula" : "formula from a part", 1, Integer::sum);
            } else if (solved.isComplete()) {
                assertThat(holds).isTrue();
                seen.merge("proof", 1, Integer::sum);
            }
        }
    }

    private static GameEngine.Task task(SymbolicEngine engine, GameRules rules, Price budget, int side) {
        GamePosition start = rules.start(engine.space(), engine.initial(side), engine.initial(1 - side));
        return new GameEngine.Task(rules, start, budget, 2, ALLOWANCE, true);
    }

    /** Null for the few networks whose sets are too many. */
    private static @Nullable Boolean holds(Notion notion, Lts both, int p, int q) {
        GameEngine engine = new ExplicitEngine(both, LIMITS);
        GameRules rules = GameRules.onSets(List.of(notion));
        Solved solved = engine.solve(
                new GameEngine.Task(rules, rules.start(engine.space(), p, q), notion.coordinate(), 2, 30_000, false),
                LIMITS);
        if (solved.budgets().stream().anyMatch(least -> least.isWithin(notion.coordinate()))) return false;
        return solved.isComplete() ? true : null;
    }
}
