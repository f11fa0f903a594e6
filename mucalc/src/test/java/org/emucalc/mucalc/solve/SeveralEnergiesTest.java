package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds what cuts the climbs of fronts short against plain iteration. */
@ParameterizedClass
@EnumSource(names = {"ADD", "EXPLICIT"})
class SeveralEnergiesTest {
    @Parameter
    Engine engine;

    private static List<Credit> credits(Solution solution) {
        List<Credit> credits = new ArrayList<>();
        solution.forEachState((state, credit) -> credits.add(credit));
        return credits;
    }

    private static Game game(int seed, int energies, Bound bound) {
        if (seed % 3 == 0) return RandomModel.game(seed, energies).withBound(bound);
        RandomGame random = new RandomGame(seed, energies, 1 + seed % 3, seed % 2 == 0);
        return random.game(seed % 5 == 0 ? new Objective.Free(random.formula(false)) : random.objective(), bound);
    }

    /** Gives up after so many iterates, which is the same on every machine. */
    private Outcome attempt(Game game) {
        Limits limits = Limits.none();
        return solver().limits(limits)
                .observer(iterate -> {
                    if (iterate.round() == 70) limits.cancel();
                })
                .attempt(game);
    }

    /** A round trip from a charger, by one of a few ways that each cost some of every energy. */
    private Game ways(int seed, int energies) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "env toll : bool; sys way : 0..3; sys init way = 0; sys trans (way = 0) != (way' = 0);");
        for (int k = 0; k < energies; k++) {
            text.append("energy e%d bound 4; weight e%d: 9 if way' = 0; weight e%d: -1 if toll' & way' = %d;"
                    .formatted(k, k, k, random.nextInt(4)));
            for (int way = 1; way <= 3; way++) {
                text.append("weight e%d: -%d if way' = %d;".formatted(k, random.nextInt(5), way));
            }
        }
        return game(text.toString());
    }

    private static Game game(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    @Test
    void boundedGamesHaveTheirPlainFronts() {
        int shortened = 0;
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            Game game = game(seed, seed % 8 == 3 ? 3 : 2, Bound.of(seed % 8 == 3 ? 24 : 48));
            if (seed % 7 == 0) {
                game = game.withBounds(IntStream.range(0, game.energies().size())
                        .mapToObj(k -> Bound.of(k == 0 ? 90 : 3))
                        .toList());
            }
            Solution plain = solver().plain(true).solve(game);
            Solution quick = solver().solve(game);
            assertThat(credits(quick)).as("seed %d", seed).isEqualTo(credits(plain));
            assertThat(solver().verdict(game).credit()).as("seed %d", seed).contains(plain.credit());
            if (2 * quick.statistics().figures().get("rounds")
                    < plain.statistics().figures().get("rounds")) shortened++;
        }
        assertThat(shortened).isGreaterThan(Seeds.scaled(100));
    }

    /** No credit of these games is near 70, so with that bound they have the fronts that they have with none. */
    @Test
    void unboundedGamesThatAreDecidedHaveTheFrontsOfAnAmpleBound() {
        int decided = 0;
        int games = Seeds.scaled(1000);
        for (int seed = 0; seed < games; seed++) {
            Game game = game(seed, seed % 4 == 3 ? 3 : 2, Bound.INFINITE);
            Outcome outcome = attempt(game);
            Solution ample = solver().solve(game.withBound(Bound.of(70)));
            if (outcome instanceof Solution solution) {
                assertThat(credits(solution)).as("seed %d", seed).isEqualTo(credits(ample));
                decided++;
            } else {
                Credit needed = ((Undecided) outcome).range().atLeast();
                assertThat(ample.credit().vectors())
                        .as("seed %d", seed)
                        .allMatch(vector -> needed.within(vector).isPresent());
            }
        }
        System.out.println("decided " + decided + " of " + games + " seeded games with no bound");
        assertThat(decided).isGreaterThan(games * 9 / 10);
    }

    @Test
    void aLossThatOnlyASumShowsIsProved() {
        Game trade = game("""
                energy a; energy b; sys sell : bool;
                weight a: sell ? -2 : 4; weight b: sell ? 3 : -7;""");
        assertThat(solver().solve(trade).isRealizable()).isFalse();
        assertThat(solver().solve(trade.withBound(Bound.of(Bound.MAX))).isRealizable())
                .isFalse();
    }

    @Test
    void strategiesWithNoBoundPassTheChecker() {
        int checked = 0;
        for (int seed = 0; seed < Seeds.scaled(150); seed++) {
            Game game = game(seed, 2, Bound.INFINITE);
            Outcome outcome = attempt(game);
            if (!(outcome instanceof Solution solution)
                    || solution.whyNoStrategy().isPresent()) continue;
            assertThat(Verifier.check(game, StrategyGraph.of(solution.strategy().orElseThrow()), Limits.none()))
                    .as("seed %d", seed)
                    .isEmpty();
            checked++;
        }
        assertThat(checked).isGreaterThan(Seeds.scaled(20));
    }

    @Test
    void capacityFrontsAreTheLeastOfAllVectorsThatWin() {
        int stairs = 0;
        for (int seed = 0; seed < Seeds.scaled(160); seed++) {
            int energies = seed % 10 == 9 ? 3 : 2;
            Game game = seed % 4 < 2 ? ways(seed, energies) : game(seed, energies, Bound.of(4));
            List<List<Long>> winning = new ArrayList<>();
            for (int code = 0; code < Math.pow(5, energies); code++) {
                List<Long> vector =
                        List.of(code % 5L, code / 5 % 5L, code / 25L).subList(0, energies);
                if (solver().plain(true)
                        .solve(game.withBounds(vector.stream().map(Bound::of).toList()))
                        .isRealizable()) winning.add(vector);
            }
            List<List<Long>> least = winning.stream()
                    .filter(vector -> winning.stream()
                            .noneMatch(other -> !other.equals(vector)
                                    && new Credit(List.of(other)).within(vector).isPresent()))
                    .toList();
            assertThat(solver().capacityFront(game).vectors())
                    .as("seed %d", seed)
                    .isEqualTo(new Credit(least).vectors());
            if (least.size() > 1) stairs++;
        }
        assertThat(stairs).isGreaterThan(Seeds.scaled(20));
    }

    private Solver solver() {
        return new Solver().engine(engine);
    }
}
