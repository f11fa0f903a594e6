package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.junit.jupiter.api.Test;

class GraphGameTest {
    private static Game random(int seed, int vertices, int priorities, int heaviest) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Graph.Builder graph = Graph.builder();
        for (int v = 0; v < vertices; v++) {
            graph.vertex(random.nextBoolean() ? Player.SYS : Player.ENV, random.nextInt(priorities));
            for (int edges = 1 + random.nextInt(3); edges > 0; edges--) {
                graph.edge(random.nextInt(vertices), random.nextInt(2 * heaviest + 1) - heaviest);
            }
        }
        return Game.of(graph.build(0));
    }

    @Test
    void tangleLearningAgreesWithTheFixpoints() {
        for (int seed = 0; seed < 1500; seed++) {
            Game game = random(seed, 2 + seed % 30, 1 + seed % 7, 0);
            assertThat(EvaluatorPropertyTest.credits(new Solver(), game))
                    .as("seed %d", seed)
                    .isEqualTo(EvaluatorPropertyTest.credits(new Solver().plain(true), game));
        }
    }

    @Test
    void bothPlayersMovesWinWhereverTheyAreSaidTo() {
        for (int seed = 0; seed < 150; seed++) {
            Game game = random(seed, 150, 2 + seed, 0);
            for (int v = 0; v < 150; v += 30) {
                assertThat(StrategyTest.check(
                                new Solver(),
                                game.startingAt(game.variables().get(0).is(v)),
                                seed))
                        .isPresent();
            }
        }
    }

    @Test
    void arraysAgreeWithTheReductionOnEnergyParityGames() {
        Set<Credit> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            Game game = random(seed, 2 + seed % 8, 1 + seed % 4, 3)
                    .withBound(seed % 2 == 0 ? Bound.INFINITE : Bound.of(seed % 7));
            CrossCheck check = new Solver().crossCheck(game);
            assertThat(check.agreeing()).as("seed %d", seed).containsExactly(Engine.ADD, Engine.JDD);
            seen.addAll(check.solution().credits().keySet());
            StrategyTest.check(new Solver(), game, seed);
        }
        assertThat(seen).hasSizeGreaterThan(5);
    }
}
