package org.emucalc.cudd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import info.scce.addlib.cudd.Cudd;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.engine.Handle;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Engine;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CuddTest {
    private static Game rover(int size) {
        Source source = Source.read(Path.of(System.getProperty("emu.root", ".."), "bench/games/rover.game"));
        return GameFormat.GAME
                .read(source, Map.of("N", BigInteger.valueOf(size)), Limits.none())
                .game();
    }

    /** Evaluates a game on a manager that the test can ask afterwards. */
    private static void evaluate(Game game, Adds adds, Watch.Observer<Handle> observer) {
        PositiveForm formula = new PositiveForm(game.objective().formula());
        try (CuddSession session = new CuddSession(new EncodedGame(game, formula, new Manager(Limits.none())), adds)) {
            new Evaluator<>(session, formula, List.of(), new Watch<>(Limits.none(), observer)).value(formula.root());
        }
    }

    @BeforeEach
    void requireLibrary() {
        assumeTrue(new CuddBackend().refusal(rover(5)).isEmpty(), "CUDD does not run on this platform");
    }

    @Test
    void referencesAreBalancedByCuddsOwnCount() {
        Adds adds = new Adds(Limits.none());
        evaluate(rover(7), adds, (fixpoint, depth, round, value) -> {});
        assertThat(adds.leaked()).isZero();

        Adds leaky = new Adds(Limits.none());
        Cudd.Cudd_Ref(leaky.variable(0).node());
        leaky.close();
        assertThat(leaky.leaked()).isPositive();
    }

    @Test
    void aCancelledRunLeavesNoReference() {
        Limits limits = Limits.none();
        Adds adds = new Adds(limits);
        assertThatThrownBy(() -> evaluate(rover(7), adds, (fixpoint, depth, round, value) -> {
                    if (round == 5) limits.cancel();
                }))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("cancelled");
        assertThat(adds.leaked()).isZero();
    }

    @Test
    void theMemoryBudgetHolds() {
        Adds adds = new Adds(Limits.none().withMemory(1 << 20));
        assertThatThrownBy(() -> evaluate(rover(12), adds, (fixpoint, depth, round, value) -> {}))
                .hasMessageContaining("memory");
    }

    @Test
    void aPlatformWithoutTheLibraryIsNamed() {
        assertThat(new CuddBackend(() -> false).refusal(rover(5)).orElseThrow())
                .contains("cannot be loaded on " + System.getProperty("os.name"));
    }

    @Test
    void numbersThatDoublesWouldRoundAreRefused() {
        assertThatThrownBy(() -> new Solver().engine(Engine.CUDD).solve(rover(5).withBound(Bound.of(Bound.MAX))))
                .hasMessageContaining("10^14");
    }
}
