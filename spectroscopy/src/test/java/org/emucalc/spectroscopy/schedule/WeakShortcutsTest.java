package org.emucalc.spectroscopy.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** The weak games that do without sets or without the silent closure, against the explicit engine's game on sets. */
class WeakShortcutsTest {
    private static final Limits LIMITS = Limits.none();

    private static boolean isDefended(GameEngine engine, GameRules rules, Notion notion, int p, int q) {
        GameEngine.Task task = new GameEngine.Task(
                rules, rules.start(engine.space(), p, q), notion.coordinate(), 3, GameEngine.UNLIMITED, false);
        Solved solved = engine.solve(task, LIMITS);
        assertThat(solved.isComplete()).isTrue();
        return solved.budgets().stream().noneMatch(least -> least.isWithin(notion.coordinate()));
    }

    @Test
    void aDefenderWithOneStateWinsOnlyWhatHolds() {
        List<Notion> notions = Stream.concat(
                        Spectrum.WEAK.notions().stream(),
                        Stream.of("inf,0,0,1,0,1,0,inf,1", "3,0,0,2,0,2,1,2,2", "inf,0,2,0,0,1,0,1,2")
                                .map(Notion::of))
                .filter(notion -> GameRules.committed(notion).isPresent())
                .toList();
        int proved = 0;
        int failing = 0;
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            RandomSystems random = new RandomSystems(seed, 5);
            List<TransitionSystem.Transition> transitions = random.transitions();
            Lts left = Viewed.view(RandomSystems.system(transitions, 0)).list(LIMITS);
            Lts both = left.plus(Viewed.view(RandomSystems.system(random.mutate(transitions), 0))
                    .list(LIMITS));
            int p = seed % 2 == 0 ? 0 : left.states();
            int q = left.states() - p;
            GameEngine engine = new ExplicitEngine(both, LIMITS);
            for (Notion notion : notions) {
                boolean holds =
                        isDefended(new ExplicitEngine(both, LIMITS), GameRules.onSets(List.of(notion)), notion, p, q);
                boolean committed =
                        isDefended(engine, GameRules.committed(notion).orElseThrow(), notion, p, q);
                assertThat(holds || !committed).as("seed %d, %s", seed, notion).isTrue();
                proved += committed ? 1 : 0;
                failing += holds ? 0 : 1;
            }
        }
        assertThat(proved).isGreaterThan(Seeds.scaled(10_000));
        assertThat(failing).isGreaterThan(Seeds.scaled(2000));
    }

    /** The classical definitions give these verdicts. */
    @Test
    void thePhilosophersAndTheirTable() {
        Map<String, BigInteger> five = Map.of("N", BigInteger.valueOf(5));
        TransitionSystem left = FamiliesTest.read("bench/systems/philosophers.system", five);
        TransitionSystem right = FamiliesTest.read("bench/systems/table.system", five);
        assertThat(FamiliesTest.unreduced(left, right, Spectrum.WEAK, true))
                .containsExactly(
                        below("eta-simulation", "stable-simulation"),
                        below("stable-revivals", "s-impossible-future", "2-nested-weak-simulation"));
    }

    private static List<Notion> below(String... finest) {
        return Spectrum.WEAK.notions().stream()
                .filter(notion ->
                        Stream.of(finest).anyMatch(name -> Notion.of(name).implies(notion)))
                .toList();
    }

    /** The default is a sample; {@code -Demu.seeds=N} tries more. */
    @Test
    void gamesOnNetworksHaveTheVerdictsOfTheirLists() {
        for (int seed = 0; seed < Seeds.scaled(40); seed++) {
            TransitionSystem left = RandomNetworks.of(seed, 0);
            TransitionSystem right = RandomNetworks.of(seed, 1);
            Comparison listed = new Spectroscope().engine(EngineChoice.EXPLICIT).compare(left, right, Spectrum.WEAK);
            assertThat(FamiliesTest.unreduced(left, right, Spectrum.WEAK, true))
                    .as("seed %d", seed)
                    .containsExactly(
                            listed.leftToRight().holds(), listed.rightToLeft().holds());
        }
    }
}
