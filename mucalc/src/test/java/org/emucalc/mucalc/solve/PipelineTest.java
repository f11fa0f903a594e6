package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicLong;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.controller.ControllerFormat;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** The hand-overs between plans, and what is put together from the parts of a game. */
class PipelineTest {
    private static Game game(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    private static long figure(Verdict verdict, String name) {
        return verdict.statistics().figures().get(name);
    }

    @Test
    void eachAttemptGivesAControllerThatWinsAndIsTheSameOnAnyNumberOfThreads() {
        int[] winners = new int[3];
        for (int seed = 0; seed < Seeds.scaled(600); seed++) {
            Game game = RandomModel.game(seed, seed / 6 % 3);
            if (Controller.refusal(game).isPresent()) continue;
            List<Variable> outputs = game.side(Player.SYS).variables();
            Engine engine = seed % 3 == 0 ? Engine.AUTO : Engine.ADD;
            Verdict verdict = new Solver().engine(engine).turn(1).threads(1).verdict(game, outputs);
            assertThat(verdict.credit())
                    .as("seed %d", seed)
                    .contains(new Solver().plain(true).solve(game).credit());
            if (!verdict.realizable().orElseThrow()) continue;
            winners[verdict.statistics().isListed() ? 2 : Long.signum(figure(verdict, "rivalPlans"))]++;
            Controller controller = Controller.of(game, verdict, Limits.none());
            assertThat(controller.check(Limits.none()).flaw())
                    .as("seed %d", seed)
                    .isEmpty();
            Controller again = Controller.of(
                    game, new Solver().engine(engine).turn(1).threads(2).verdict(game, outputs), Limits.none());
            assertThat(again.write(ControllerFormat.AAG, "c", Limits.none()))
                    .as("seed %d", seed)
                    .isEqualTo(controller.write(ControllerFormat.AAG, "c", Limits.none()));
            Verdict ofAll = Verdict.of(new Solver().turn(1).attempt(game, outputs));
            assertThat(Controller.of(game, ofAll, Limits.none())
                            .check(Limits.none())
                            .flaw())
                    .as("all states, seed %d", seed)
                    .isEmpty();
        }
        assertThat(Arrays.stream(winners)).allMatch(count -> count >= Seeds.scaled(5));
    }

    @Test
    void theFirstPlanGetsAllTheMemoryOnceBothHaveRunOutOfHalf() {
        Game game = game("sys x, y, z : 0..63; sys trans x' = y * z % 64 & y' = x; sys live x = 0;");
        SortedMap<Credit, BigInteger> expected = new Solver().solve(game).credits();
        int solvedOnlyWithAll = 0;
        for (long memory = 1 << 19; memory < 1 << 23 && solvedOnlyWithAll == 0; memory += memory / 8) {
            Outcome outcome = new Solver()
                    .engine(Engine.ADD)
                    .limits(Limits.none().withMemory(memory))
                    .attempt(game);
            if (!(outcome instanceof Solution solution)) {
                assertThat(((Undecided) outcome).limit().kind()).isEqualTo(LimitException.Kind.MEMORY);
                continue;
            }
            assertThat(solution.credits()).isEqualTo(expected);
            if (solution.statistics().figures().get("tableBytes") > memory / 2) solvedOnlyWithAll++;
        }
        assertThat(solvedOnlyWithAll).isPositive();
    }

    @Test
    void aLimitBetweenTurnsKeepsWhatTheFirstPlanHasProved() {
        Game game = game(
                "sys x, y : 0..200; sys init x = 2; sys trans x' = x - 1 & y' = 200 - y; objective safe x > 0 & x != y;");
        Limits limits = Limits.none().branch();
        Outcome outcome = new Solver()
                .turn(1)
                .threads(1)
                .limits(limits)
                .onCredit(credit -> limits.cancel())
                .attempt(game);
        assertThat(outcome).isInstanceOf(Undecided.class);
        assertThat(Verdict.of(outcome).realizable()).contains(false);
    }

    @Test
    void aControllerIsReadOffTheOneSolution() {
        Game game = game(
                "sys x : 0..9; sys trans abs(x' - x) <= 1; sys live x = 0; sys live x = 9; weight x = 4 ? 9 : -1; bound 30;");
        List<String> begun = new ArrayList<>();
        Solver solver = new Solver().observer(iterate -> {
            if (iterate.round() == 0 && iterate.depth() == 0) begun.add(iterate.fixpoint());
        });
        Verdict verdict = solver.verdict(game, game.variables());
        assertThat(begun).containsOnlyOnce("nu Z");
        AtomicLong shared = new AtomicLong();
        AtomicLong afresh = new AtomicLong();
        Controller.of(game, verdict, Limits.none().metered(shared::addAndGet));
        Limits metered = Limits.none().metered(afresh::addAndGet);
        Controller.of(game, new Solver().engine(Engine.ADD).limits(metered).verdict(game, game.variables()), metered);
        assertThat(afresh.get() - shared.get()).isGreaterThanOrEqualTo(figure(verdict, "steps"));
    }

    @Test
    void statisticsAndWarningsCoverEveryPart() {
        String first = "sys a : 0..40; sys trans a' = (a + 1) % 41; sys live a = 0;";
        String second = "sys b : 0..20; sys trans b' = (b + 1) % 21; sys live b = 0;";
        assertThat(figure(new Solver().verdict(game(first + second)), "rounds"))
                .isEqualTo(figure(new Solver().verdict(game(first)), "rounds")
                        + figure(new Solver().verdict(game(second)), "rounds"));
        for (int seed = 0; seed < Seeds.scaled(1000); seed++) {
            Game game = RandomModel.game(seed, seed / 6 % 3);
            Solution full = new Solver().plain(true).solve(game);
            Verdict verdict = new Solver().verdict(game);
            assertThat(verdict.lacksInitialState()).as("seed %d", seed).isEqualTo(full.lacksInitialState());
            if (full.vacuity().isPresent()) {
                assertThat(verdict.vacuity()).as("seed %d", seed).isPresent();
            }
        }
    }
}
