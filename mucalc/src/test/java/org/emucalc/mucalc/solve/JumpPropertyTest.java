package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds accelerated iteration against plain iteration, and against arithmetic where that would take too long. */
@ParameterizedClass
@EnumSource(names = {"ADD", "EXPLICIT"})
class JumpPropertyTest {
    @Parameter
    Engine engine;

    /** Far above any credit or capacity that the random games can use. */
    private static final Bound AMPLE = Bound.of(250);

    private long jumps;

    private List<Credit> fast(Game game) {
        Solution solution = solver().limits(Limits.none().withTimeout(Duration.ofMinutes(1)))
                .solve(game);
        jumps += solution.statistics().figures().get("jumps");
        List<Credit> credits = new ArrayList<>();
        solution.forEachState((state, credit) -> credits.add(credit));
        return credits;
    }

    private List<Credit> plain(Game game) {
        return EvaluatorPropertyTest.credits(solver().plain(true), game);
    }

    private static Game game(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    @Test
    void objectivesHaveTheirPlainValuesAtEveryBound() {
        for (int seed = 0; seed < Seeds.scaled(1200); seed++) {
            RandomGame random = new RandomGame(seed, 1, 1 + seed % 9);
            Objective objective = random.objective();
            Game tight = random.game(objective, Bound.of(seed % 60));
            assertThat(fast(tight)).as("seed %d", seed).isEqualTo(plain(tight));
            List<Credit> ample = plain(tight.withBound(AMPLE));
            for (Bound bound : List.of(AMPLE, Bound.of(Bound.MAX), Bound.INFINITE)) {
                assertThat(fast(tight.withBound(bound)))
                        .as("seed %d, bound %s", seed, bound)
                        .isEqualTo(ample);
            }
        }
        assertThat(jumps).isGreaterThan(fewest(500));
    }

    @Test
    void nestedFormulasHaveTheirPlainValues() {
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            RandomGame random = new RandomGame(seed, 1, 3);
            Game game = random.game(new Objective.Free(random.formula(false)), Bound.of(120));
            List<Credit> expected = plain(game);
            assertThat(fast(game)).as("seed %d", seed).isEqualTo(expected);
            assertThat(fast(game.withBound(Bound.INFINITE))).as("seed %d", seed).isEqualTo(expected);
        }
        assertThat(jumps).isGreaterThan(fewest(300));
    }

    @Test
    void formulasWithEnvHaveTheirPlainValues() {
        for (int seed = 0; seed < Seeds.scaled(2500); seed++) {
            RandomGame random = new RandomGame(seed, 1, 1 + seed % 3);
            if (seed % 4 == 0) random.addWeight(0, 60);
            Formula formula = seed % 5 == 0 ? random.objective().formula().not() : random.formula(true);
            Game game = random.game(new Objective.Free(formula), Bound.of(60 + seed % 90));
            assertThat(fast(game)).as("seed %d", seed).isEqualTo(plain(game));
            if (seed % 10 == 1) {
                assertThat(fast(game.withBound(Bound.of(100_000_000)))).hasSize(random.states);
            }
        }
        assertThat(jumps).isGreaterThan(fewest(200));
    }

    @Test
    void aLossIsProvedAlthoughItsWeightsLeaveNoRoomToJump() {
        Game game = game("sys x : 0..2; sys trans x' = x; weight x = 0 ? 0 : x - 999999999999999999; sys live x < 2;");
        assertThat(fast(game)).map(Credit::toString).containsExactly("0", "inf", "inf");
    }

    /** A few heavy moves among light ones make long climbs that end at an exit, or just miss it. */
    @Test
    void climbsThatEndSomewhereAreNotOvershot() {
        for (int seed = 0; seed < Seeds.scaled(1500); seed++) {
            RandomGame random = new RandomGame(seed, 1, 1);
            for (int line = 0; line < 2; line++) random.addWeight(0, 90);
            Game game = random.game(random.objective(), Bound.of(40 + seed % 200));
            assertThat(fast(game)).as("seed %d", seed).isEqualTo(plain(game));
        }
        assertThat(jumps).isGreaterThan(fewest(100));
    }

    @Test
    void aChargerMakesEveryCreditZeroIfTheBatteryHoldsTheWholeTrip() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            long trip = 1 + (random.nextLong() >>> (10 + random.nextInt(50)));
            Game game = game("""
                    env storm : bool; sys away : bool;
                    weight %d if !away & !away'; weight -%d if !away & away'; weight -1 if away' & storm';
                    sys trans away -> !away'; objective buchi away;""".formatted(1 + random.nextInt(3), trip));
            assertThat(fast(game)).containsOnly(Credit.of(0));
            assertThat(fast(game.withBound(Bound.of(trip + 1)))).containsOnly(Credit.of(0));
            assertThat(fast(game.withBound(Bound.of(trip)))).containsOnly(Credit.INFINITE);
            assertThat(solver().capacity(game).bound()).contains(Bound.of(trip + 1));
        }
    }

    @Test
    void aSlowLossIsTradedForAFarExit() {
        Game game = game("""
                sys x : 0..4; sys trans x' = x | x' = 0 & x < 4;
                weight -x if x' = x; weight -x * 1000000000007 if x' != x;""");
        assertThat(fast(game))
                .map(Credit::toString)
                .containsExactly("0", "1000000000007", "2000000000014", "3000000000021", "inf");
    }

    @Test
    void anOverflowIsALimit() {
        Game game = game("sys x : 0..20; sys trans x' = x + 1; weight -999999999999999999; objective reach x = 20;");
        assertThat(((Undecided) solver().attempt(game)).limit()).hasMessageContaining("64-bit");
    }

    @Test
    void theCapacityIsTheFirstBoundThatIsRealizable() {
        Set<Bound> seen = new HashSet<>();
        for (int seed = 0; seed < Seeds.scaled(200); seed++) {
            RandomGame random = new RandomGame(seed, 1, 6);
            Game game = random.game(random.objective(), AMPLE);
            Solver plain = solver().plain(true);
            Bound first = !plain.solve(game).isRealizable()
                    ? Bound.INFINITE
                    : LongStream.range(0, 250)
                            .mapToObj(Bound::of)
                            .filter(bound -> plain.solve(game.withBound(bound)).isRealizable())
                            .findFirst()
                            .orElseThrow();
            assertThat(solver().capacity(game).bound()).as("seed %d", seed).contains(first);
            seen.add(first);
        }
        assertThat(seen).hasSizeGreaterThan(4);
    }

    @Test
    void statesThatNoMoveLeadsToGetTheirCreditsToo() {
        for (String objective : List.of(
                "sys live on[0]; env live call;",
                "objective formula mu X. on[1] & on[2] | <env> (call | X);",
                "objective parity on[3] ? 0 : call ? 2 : 1;")) {
            Game game = game("""
                    env call : bool; sys on[11] : bool; sys trans (sum i in 0..10: (on[i]' ? 1 : 0)) <= 1;
                    for i in 0..10 { weight (i * i * i * i % 997) * (i % 2 = 0 ? 1 : -2) if on[i]; } weight -9 if call; bound 3000;""" + objective);

            assertThat(fast(game)).isEqualTo(plain(game));
        }
    }

    @Test
    void aWideWeightIsCutOffAtTheBound() {
        // A billion states are for diagrams alone.
        Solution solution =
                new Solver().engine(Engine.ADD).solve(game("sys x : 0..1000000000; weight -x; weight 3; bound 2;"));
        assertThat(solution.credits())
                .containsEntry(Credit.of(0), BigInteger.valueOf(4))
                .containsEntry(Credit.of(2), BigInteger.ONE);
        assertThat(solution.winning()).isEqualTo(6);
    }

    /** Work lists leave few climbs to jump over. */
    private long fewest(int onDiagrams) {
        return engine == Engine.ADD ? Seeds.scaled(onDiagrams) : 0;
    }

    private Solver solver() {
        return new Solver().engine(engine);
    }
}
