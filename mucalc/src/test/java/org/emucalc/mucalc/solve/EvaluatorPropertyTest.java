package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"ADD", "EXPLICIT"})
class EvaluatorPropertyTest {
    @Parameter
    Engine engine;

    static List<Credit> credits(Solver solver, Game game) {
        List<Credit> credits = new ArrayList<>();
        solver.solve(game).forEachState((state, credit) -> credits.add(credit));
        return credits;
    }

    private List<Credit> credits(RandomGame game, Formula formula, int bound) {
        return credits(solver(), game.game(new Objective.Free(formula), Bound.of(bound)));
    }

    @Test
    void freeFormulasHaveTheValuesOfTheDefinition() {
        Set<Credit> seen = new HashSet<>();
        for (int seed = 0; seed < 1500; seed++) {
            RandomGame game = new RandomGame(seed, 1, 4);
            Formula formula = game.formula(seed % 2 == 0);
            List<Credit> expected = new NaiveEvaluator(game, seed % 13).credits(formula);
            assertThat(credits(game, formula, seed % 13)).as("seed %d", seed).isEqualTo(expected);
            seen.addAll(expected);
        }
        assertThat(seen).hasSize(14);
    }

    @Test
    void theSystemsFormulaGivesTheLeastCreditThatWins() {
        for (int seed = 0; seed < Seeds.scaled(600); seed++) {
            RandomGame game = new RandomGame(seed, 1, 4);
            Formula formula = game.objective().formula();
            assertThat(credits(game, formula, seed % 9))
                    .as("Thm. 3.6, seed %d", seed)
                    .isEqualTo(new LevelGame(game, seed % 9).credits(formula));
        }
    }

    @Test
    void theDualFormulaGivesTheGreatestCreditThatLoses() {
        for (int seed = 0; seed < Seeds.scaled(600); seed++) {
            int bound = seed % 9;
            RandomGame game = new RandomGame(seed, 1, 4);
            Formula dual = game.objective().formula().not();
            List<Credit> expected = new LevelGame(game, bound)
                    .satisfying(dual).stream()
                            .map(levels -> levels.isEmpty()
                                    ? Credit.INFINITE
                                    : Credit.of(bound
                                            - levels.get(levels.size() - 1).get(0)))
                            .toList();
            assertThat(credits(game, dual, bound)).as("Thm. 3.7, seed %d", seed).isEqualTo(expected);
        }
    }

    @Test
    void frontsAreTheLeastVectorsThatWin() {
        int incomparable = 0;
        for (int seed = 0; seed < Seeds.scaled(800); seed++) {
            RandomGame game = new RandomGame(seed, 2 + seed % 2, 2);
            Formula formula = game.objective().formula();
            List<Credit> expected = new LevelGame(game, 4 - seed % 2).credits(formula);
            assertThat(credits(game, formula, 4 - seed % 2)).as("seed %d", seed).isEqualTo(expected);
            if (expected.stream().anyMatch(credit -> credit.vectors().size() > 1)) incomparable++;
        }
        assertThat(incomparable).isGreaterThan(Seeds.scaled(20));
    }

    private Solver solver() {
        return new Solver().engine(engine);
    }
}
