package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.EagerGoals;
import org.emucalc.mucalc.eval.shortcut.Jumps;
import org.emucalc.mucalc.eval.shortcut.WarmStarts;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each shortcut, taken alone, against the evaluator with none. */
class ShortcutTest {
    static Stream<Named<Function<Scopes, Shortcut<Diagram>>>> shortcuts() {
        return Stream.of(
                Named.of("warm starts", WarmStarts::new),
                Named.of("eager goals", scopes -> new EagerGoals<>()),
                Named.of("jumps", scopes -> new Jumps<>(0)));
    }

    @ParameterizedTest
    @MethodSource("shortcuts")
    void aShortcutSavesRoundsAndKeepsTheValue(Function<Scopes, Shortcut<Diagram>> shortcut) {
        int quicker = 0;
        for (int seed = 0; seed < Seeds.scaled(400); seed++) {
            RandomGame random = new RandomGame(seed, 1, 3);
            Objective objective =
                    seed % 2 == 0 ? random.objective() : new Objective.Free(random.formula(seed % 4 == 1));
            PositiveForm formula = new PositiveForm(objective.formula());
            EnergyAlgebra<Diagram> algebra = new EncodedGame(
                            random.game(objective, Bound.of(40)), formula, new Manager(Limits.none()))
                    .algebra();
            Evaluator<Diagram> plain = evaluator(algebra, formula, List.of());
            Evaluator<Diagram> quick = evaluator(algebra, formula, List.of(shortcut.apply(algebra.scopes())));
            assertThat(quick.value(formula.root())).as("seed %d", seed).isSameAs(plain.value(formula.root()));
            if (quick.watch.tally.rounds() < plain.watch.tally.rounds()) quicker++;
        }
        assertThat(quicker).isPositive();
    }

    /**
     * The system charges at 0, gains 4 on the way to 1 and pays 12 to reach the goal at 2. It may rest at 3, so only the
     * second round learns that it must keep 3 for the way home. Two steps at a time, no iterate shows the need at 1.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sys live x = 2;",
                "objective formula nu Z. mu Y. (x = 2 & <sys> Z) | ((x = 0 | x = 3) & (<sys> Y | <sys> <sys> Y));"
            })
    void aShiftedStartMustFitUnderTheBound(String objective) {
        for (int bound = 11; bound <= 18; bound++) {
            Game game = GameFormat.GAME
                    .read(Source.of("test", """
                    sys x : 0..3;
                    sys trans x' = (x + 1) % 4 | (x' = x & (x = 0 | x = 3));
                    weight x = 0 ? (x' = 0 ? 1 : 4) : x = 1 ? -12 : x' = 0 ? -3 : 0;
                    """ + objective + "bound " + bound + ";"))
                    .game();
            PositiveForm formula = new PositiveForm(game.objective().formula());
            EnergyAlgebra<Diagram> algebra = new EncodedGame(game, formula, new Manager(Limits.none())).algebra();
            Evaluator<Diagram> quick = evaluator(algebra, formula, List.of(new WarmStarts<>(algebra.scopes())));
            assertThat(quick.value(formula.root()).isBottom())
                    .as("bound %d", bound)
                    .isEqualTo(bound < 15);
        }
    }

    private static Evaluator<Diagram> evaluator(
            EnergyAlgebra<Diagram> algebra, PositiveForm formula, List<Shortcut<Diagram>> shortcuts) {
        return new Evaluator<>(algebra, formula, shortcuts, new Watch<>(Limits.none()));
    }
}
