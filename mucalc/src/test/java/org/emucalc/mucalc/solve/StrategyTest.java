package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.StrategyGraph.Node;
import org.emucalc.mucalc.play.StrategyJson;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** On diagrams. {@link ListingPropertyTest} shows that listing gives the same strategies. */
class StrategyTest {
    /** One move costs 2, one gives 3, and the system may not go from 0 to 2. */
    private static final String RING = """
            env gust : bool; sys x : 0..2; env init !gust; sys init x = 0; sys trans x' = x | x' = (x + 1) % 3;
            weight -2 if x' != x; weight 3 if x = 1 & x' = 1; bound 9; sys live x = 0; sys live x = 2;""";

    private static Game game(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    private StrategyGraph listed(Game game) {
        return StrategyGraph.of(solver().solve(game).strategy().orElseThrow());
    }

    private static Flaw flaw(Game game, StrategyGraph strategy) {
        return Verifier.check(game, strategy, Limits.none()).orElseThrow();
    }

    private StrategyGraph changed(StrategyGraph strategy, UnaryOperator<Node> change) {
        return new StrategyGraph(
                strategy.player(),
                strategy.initial(),
                strategy.nodes().stream().map(change).toList());
    }

    /** Checks the strategy of a game; returns whose it is. */
    static Optional<Player> check(Solver solver, Game game, int seed) {
        Solution solution = solver.solve(game);
        assertThat(solution.strategy().isPresent()).isEqualTo(solution.isRealizable() || !game.isUnbounded());
        return solution.strategy().map(StrategyGraph::of).map(graph -> {
            assertThat(Verifier.check(game, graph, Limits.none()))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(graph.player() == Player.SYS).isEqualTo(solution.isRealizable());
            for (int first : solution.isRealizable() ? graph.initial() : List.<Integer>of()) {
                assertThat(new Credit(List.of(graph.nodes().get(first).energy()))
                                .within(solution.credit().vectors().get(0)))
                        .as("seed %d", seed)
                        .isPresent();
            }
            return graph.player();
        });
    }

    @Test
    void everyStrategyAndCounterStrategyIsValid() {
        Map<Player, Integer> counts = new EnumMap<>(Player.class);
        for (int seed = 0; seed < Seeds.scaled(1200); seed++) {
            int energies = seed % 4 == 0 ? 2 : 1;
            RandomGame random = new RandomGame(seed, energies, 3);
            Objective objective = seed % 5 == 0 ? random.parity() : random.objective();
            Game game = random.game(objective, energies == 1 && seed % 3 == 0 ? Bound.INFINITE : Bound.of(seed % 11));
            check(solver(), seed % 7 == 0 ? game.startingAt(random.condition(false)) : game, seed)
                    .ifPresent(player -> counts.merge(player, 1, Integer::sum));
        }
        assertThat(counts.values()).hasSize(2).allMatch(count -> count > Seeds.scaled(150));
    }

    /** A strategy for one game is a spoiled strategy for another on the same variables, unless it happens to win there too. */
    @Test
    void noStrategyPassesForAGameThatItsPlayerLoses() {
        Set<Flaw.Kind> seen = EnumSet.noneOf(Flaw.Kind.class);
        for (int seed = 0; seed < Seeds.scaled(700); seed++) {
            RandomGame random = new RandomGame(seed, 1, 3);
            StrategyGraph strategy = listed(random.game(random.objective(), Bound.of(6)));
            Game other = random.game(seed % 3 == 0 ? random.parity() : random.objective(), Bound.of(seed % 9));
            if (solver().solve(other).isRealizable() != (strategy.player() == Player.SYS)) {
                seen.add(flaw(other, strategy).kind());
            }
        }
        assertThat(seen).contains(Flaw.Kind.ENERGY, Flaw.Kind.OBJECTIVE, Flaw.Kind.UNANSWERED);
    }

    @Test
    void eachWayOfSpoilingAStrategyIsFound() {
        Game game = game(RING);
        StrategyGraph good = listed(game);
        assertThat(Verifier.check(game, good, Limits.none())).isEmpty();

        Flaw unanswered = flaw(
                game,
                changed(
                        good,
                        node -> new Node(
                                node.id(),
                                node.state(),
                                node.energy(),
                                0,
                                node.next().subList(0, 1))));
        assertThat(unanswered.kind()).isEqualTo(Flaw.Kind.UNANSWERED);
        assertThat(unanswered.reason()).contains("gust=true");

        Flaw illegal = flaw(
                game,
                changed(
                        good,
                        node -> node.state().get("x").equals(BigInteger.ONE)
                                ? new Node(
                                        node.id(),
                                        new Assignment(
                                                game.variables(),
                                                List.of(node.state().get("gust"), 2)),
                                        node.energy(),
                                        0,
                                        node.next())
                                : node));
        assertThat(illegal.kind()).isEqualTo(Flaw.Kind.ILLEGAL);

        Flaw energy = flaw(game, changed(good, node -> new Node(node.id(), node.state(), List.of(0L), 0, node.next())));
        assertThat(energy.kind()).isEqualTo(Flaw.Kind.ENERGY);
        assertThat(energy.play())
                .last()
                .extracting(node -> node.state().get("x"))
                .isEqualTo(BigInteger.ONE);

        List<Node> idle = Stream.of(false, true)
                .map(gust -> new Node(
                        gust ? 1 : 0,
                        new Assignment(game.variables(), List.of(gust, 0)),
                        List.of(0L),
                        0,
                        List.of(0, 1)))
                .toList();
        Flaw cycle = flaw(game, new StrategyGraph(Player.SYS, List.of(0), idle));
        assertThat(cycle.kind()).isEqualTo(Flaw.Kind.OBJECTIVE);
        assertThat(cycle.reason()).contains("x = 2");
        assertThat(cycle.loop()).isNotEmpty();
    }

    @Test
    void aFileKeepsTheStrategy() throws IOException {
        Game game = game(RING);
        StringWriter text = new StringWriter();
        StrategyJson.write(listed(game), game, text);
        assertThat(StrategyJson.read(Source.of("s", text.toString()), game, Limits.none()))
                .isEqualTo(listed(game));
        assertThatThrownBy(() -> StrategyJson.read(
                        Source.of("s", text.toString().replace("\"x\":2", "\"x\":3")), game, Limits.none()))
                .hasMessageContaining("type 0..2");
    }

    @Test
    void theRoverKeepsPatrollingThroughALongRandomPlay() {
        Source source = Source.read(Path.of(System.getProperty("emu.root", ".."), "bench/games/rover.game"));
        Game game = GameFormat.GAME
                .read(source, Map.of("N", BigInteger.valueOf(16)), Limits.none())
                .game();
        Strategy strategy = solver().solve(game).strategy().orElseThrow();
        Random random = new Random(1);
        Position position = strategy.start();
        long energy = 15;
        int[] lastVisit = {0, 0};
        List<Integer> before = null;
        for (int step = 0; step < Seeds.scaled(100_000); step++) {
            position = strategy.answer(
                    position, strategy.rules().inputs(position.state()).random(random));
            Assignment state = position.state();
            List<Integer> at = Stream.of("x", "y")
                    .map(name -> ((BigInteger) state.get(name)).intValue())
                    .toList();
            if (before != null) {
                energy = Math.min(40, energy - (at.equals(before) ? 0 : 1) + (before.equals(List.of(0, 15)) ? 5 : 0));
            }
            before = at;
            assertThat(position.energy()).containsExactly(energy);
            if (at.equals(List.of(0, 0)) || at.equals(List.of(15, 15))) lastVisit[at.get(0) / 15] = step;
            assertThat(energy >= 0 && step - Math.min(lastVisit[0], lastVisit[1]) < 10_000)
                    .as("step %d", step)
                    .isTrue();
        }
    }

    private static Solver solver() {
        return new Solver().engine(Engine.ADD);
    }
}
