package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Holds the engine that lists states against plain iteration, on diagrams and on its own arrays. */
class ListingPropertyTest {
    private static Solver listing() {
        return new Solver().engine(Engine.EXPLICIT);
    }

    private static Solver diagrams() {
        return new Solver().engine(Engine.ADD).threads(1);
    }

    /** Road maps, models as people write them, and games drawn as tables, with every kind of objective and of bound. */
    private static Game game(int seed) {
        if (seed % 6 >= 4) return RandomMap.game(seed);
        if (seed % 2 == 0) return RandomModel.game(seed, seed / 2 % 3);
        int energies = seed % 8 == 1 ? 2 : 1;
        RandomGame random = new RandomGame(seed, energies, seed % 3 == 0 ? 20 : 3);
        boolean dual = energies == 1 && seed % 14 == 3;
        Objective objective = seed % 7 == 3
                ? new Objective.Free(random.formula(dual))
                : seed % 7 == 5 ? random.parity() : random.objective();
        return random.game(
                objective,
                energies == 1 && !dual && seed % 5 == 0 ? Bound.INFINITE : Bound.of(seed % (energies == 1 ? 97 : 9)));
    }

    private static Game read(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    @Test
    void everyStateHasTheCreditOfPlainIteration() {
        int varied = 0;
        for (int seed = 0; seed < Seeds.scaled(3000); seed++) {
            Game game = game(seed);
            String name = "seed " + seed;
            Solution expected = diagrams().plain(true).solve(game);
            Solution listed = listing().solve(game);
            assertThat(listed.statistics().isListed()).isTrue();
            assertThat(listed.credits()).as(name).isEqualTo(expected.credits());
            assertThat(diagrams().solve(game).credits()).as(name).isEqualTo(expected.credits());
            assertThat(listing().plain(true).solve(game).credits()).as(name).isEqualTo(expected.credits());
            expected.forEachState(
                    (values, credit) -> assertThat(listed.creditOf(new Assignment(game.variables(), values)))
                            .as(name)
                            .isEqualTo(credit));
            assertThat(listed.vacuity()).as(name).isEqualTo(expected.vacuity());
            assertThat(listed.lacksInitialState()).as(name).isEqualTo(expected.lacksInitialState());
            assertThat(listing().verdict(game).credit()).as(name).contains(expected.credit());

            Variable some = game.variables().get(seed % game.variables().size());
            Term assertion = some.type() instanceof Type.Bool ? some : some.is(1);
            assertThat(listed.creditAt(assertion)).as(name).isEqualTo(expected.creditAt(assertion));
            assertThat(listed.winsSomewhere(assertion)).as(name).isEqualTo(expected.winsSomewhere(assertion));
            if (expected.credits().size() > 2) varied++;
        }
        assertThat(varied).isGreaterThan(Seeds.scaled(375));
    }

    @Test
    void itsControllersPassTheChecker() {
        int checked = 0;
        for (int seed = 0; seed < Seeds.scaled(1500); seed++) {
            Game game = game(seed);
            if (Controller.refusal(game).isPresent()) continue;
            Verdict verdict = listing().verdict(game, game.side(Player.SYS).variables());
            if (!verdict.realizable().orElseThrow()) continue;
            assertThat(Controller.of(game, verdict, Limits.none())
                            .check(Limits.none())
                            .flaw())
                    .as("seed %d", seed)
                    .isEmpty();
            checked++;
        }
        assertThat(checked).isGreaterThan(Seeds.scaled(375));
    }

    /** Otherwise the bytes of a strategy would depend on which engine is first. */
    @Test
    void itsStrategiesAreThoseOfTheDiagrams() {
        for (int seed = 0; seed < Seeds.scaled(300); seed++) {
            Game game = game(seed);
            Optional<StrategyGraph> expected = diagrams().solve(game).strategy().map(StrategyGraph::of);
            assertThat(listing().solve(game).strategy().map(StrategyGraph::of))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            for (Solver solver : List.of(listing(), diagrams())) {
                assertThat(solver.plays(game).strategy(Limits.none()).map(StrategyGraph::of))
                        .as("from the plays alone, seed %d", seed)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aSearchThatReusesItsSolutionsFindsTheCapacitiesOfOneThatDoesNot() {
        int positive = 0;
        for (int seed = 0; seed < Seeds.scaled(600); seed++) {
            Game game = game(seed);
            if (Solver.hasEnv(game)) continue;
            Solver afresh = diagrams().plain(true);
            for (Solver solver : List.of(listing(), diagrams())) {
                if (game.energies().size() > 1) {
                    assertThat(solver.capacityFront(game).vectors())
                            .as("seed %d", seed)
                            .isEqualTo(afresh.capacityFront(game).vectors());
                    continue;
                }
                Capacity capacity = solver.capacity(game);
                assertThat(capacity.tried())
                        .as("seed %d", seed)
                        .isEqualTo(afresh.capacity(game).tried());
                if (capacity.tried().size() > 2) positive++;
            }
        }
        assertThat(positive).isGreaterThan(Seeds.scaled(40));
    }

    @Test
    void aSearchForTheCapacityShowsItsInterval() {
        List<String> shown = new ArrayList<>();
        listing()
                .progress(status -> shown.add(status.get()))
                .capacity(read("sys t : 0..39; sys init t = 0; sys trans t' = (t + 1) % 40; weight t < 20 ? -1 : 1;"));
        assertThat(shown).anyMatch(line -> line.startsWith("capacity at least 20; nu X round"));
    }

    @Test
    void aWorkListTakesALongRoadInAFewRounds() {
        Game game = read(
                "sys x : 0..4999; sys trans abs(x' - x) = 1; weight x = 0 ? 20000 : -1; bound 10000; sys live x = 4999;");
        Solution solution = listing().solve(game);
        assertThat(solution.creditAt(game.variables().get(0).is(4999))).isEqualTo(Credit.of(4999));
        assertThat(solution.statistics().figures().get("ecpre")).isLessThan(20);
    }

    @Test
    void eachEngineAnswersWhereTheOtherCannot() {
        Game wide = read(
                "env a : 0..999999999999; sys b : 0..999999999999; sys trans b' = a; weight b < 5 ? -1 : 0; bound 3; objective reach b = 7;");
        Verdict ofDiagrams = new Solver().verdict(wide);
        assertThat(ofDiagrams.credit()).isPresent();
        assertThat(ofDiagrams.statistics().isListed()).isFalse();
        assertThat(listing()
                        .limits(Limits.none().withMemory(1 << 22))
                        .verdict(wide)
                        .limit())
                .map(LimitException::kind)
                .contains(LimitException.Kind.MEMORY);

        Game tangled = read(
                "sys x, y : 0..999999; sys init x = 2 & y = 3; sys trans x' = x * y % 7 & y' = (x * x + y) % 11; weight -1; bound 9;");
        Verdict listed = new Solver().verdict(tangled);
        assertThat(listed.credit()).contains(Credit.INFINITE);
        assertThat(listed.statistics().isListed()).isTrue();
    }
}
