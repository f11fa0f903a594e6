package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.mucalc.simplify.Simplifier;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Holds each way to cut a game into parts against one relation for each player, and plain iteration. */
class PartitionPropertyTest {
    private static Map<Credit, BigInteger> credits(Game game, Plan plan) {
        PositiveForm formula = new PositiveForm(game.objective().formula());
        EncodedGame encoded = new EncodedGame(game, formula, new Manager(Limits.none()), plan);
        Diagram value = value(encoded.algebra(), formula);
        Diagram whole = value(new DiagramAlgebra(encoded.wholeArena(), encoded.encoding()::bool), formula);
        if (game.energies().size() == 1) {
            assertThat(encoded.difference(value, whole)).isEmpty();
        }
        return encoded.histogram(value);
    }

    private static Diagram value(DiagramAlgebra algebra, PositiveForm formula) {
        return new Evaluator<>(algebra, formula, List.of(), new Watch<>(Limits.none())).value(formula.root());
    }

    private static Plan plan(int seed) {
        return new Plan(Plan.Substitution.values()[seed % 3], seed % 2 * 12, seed % 5 == 0);
    }

    @Test
    void partsGiveTheCreditsOfWholeRelations() {
        int varied = 0;
        for (int seed = 0; seed < Seeds.scaled(2400); seed++) {
            Game game = RandomModel.game(seed, seed / 6 % 3);
            Map<Credit, BigInteger> expected = credits(game, Plan.WHOLE);
            assertThat(credits(game, plan(seed))).as("seed %d", seed).isEqualTo(expected);
            assertThat(new Solver().engine(Engine.ADD).solve(game).credits())
                    .as("with shortcuts, seed %d", seed)
                    .isEqualTo(expected);
            if (expected.size() > 2) varied++;
        }
        assertThat(varied).isGreaterThan(Seeds.scaled(100));
    }

    @Test
    void theInitialStatesAloneGetTheCreditOfTheFullAnswer() {
        int realizable = 0;
        int smaller = 0;
        int split = 0;
        for (int seed = 0; seed < Seeds.scaled(4000); seed++) {
            Game game = RandomModel.game(seed, seed / 6 % 3);
            Solution full = new Solver().plain(true).solve(game);
            Solver solver = new Solver().engine(Engine.ADD).threads(1);
            assertThat(solver.verdict(game).credit()).as("seed %d", seed).contains(full.credit());
            assertThat(new Solver().turn(30).threads(1 + seed % 2).verdict(game).credit())
                    .as("in short turns, seed %d", seed)
                    .contains(full.credit());
            List<Game> parts = Simplifier.parts(game, Set.of(), Limits.none());
            if (full.isRealizable()) realizable++;
            if (parts.size() > 1) split++;
            if (parts.size() == 1
                    && parts.get(0).variables().size() < game.variables().size()) smaller++;
        }
        assertThat(realizable).isBetween(Seeds.scaled(800), Seeds.scaled(3200));
        assertThat(List.of(smaller, split)).allMatch(count -> count > Seeds.scaled(300));
    }

    @Test
    void aCreditThatIsAnnouncedEarlyIsTheFinalOne() {
        int early = 0;
        for (int seed = 0; seed < Seeds.scaled(500); seed++) {
            List<Credit> announced = new ArrayList<>();
            Solution solution = new Solver().onCredit(announced::add).solve(RandomModel.game(seed, seed % 3));
            assertThat(announced)
                    .as("seed %d", seed)
                    .isSubsetOf(solution.credit())
                    .hasSizeLessThan(2);
            early += announced.size();
        }
        assertThat(early).isGreaterThan(Seeds.scaled(100));
    }

    @Test
    void strategiesOnPartsPassTheChecker() {
        for (int seed = 0; seed < Seeds.scaled(400); seed++) {
            Game game = RandomModel.game(seed, seed % 3);
            int at = seed;
            new Solver()
                    .engine(Engine.ADD)
                    .solve(game)
                    .strategy()
                    .ifPresent(strategy -> assertThat(Verifier.check(game, StrategyGraph.of(strategy), Limits.none()))
                            .as("seed %d", at)
                            .isEmpty());
        }
    }
}
