package org.emucalc.mucalc.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static Game game(String text) {
        return GameFormat.GAME.read(Source.of("test", text)).game();
    }

    @Test
    void aGameIsBuiltAndSolvedWithoutAFile() {
        GameBuilder builder = Game.builder();
        Variable windy = builder.env("windy", Type.bool());
        Variable x = builder.sys("x", Type.range(0, 4));
        builder.init(Player.SYS, x.is(0))
                .trans(Player.SYS, x.next().is(x.plus(Term.of(1))))
                .weight(windy.next().ifElse(Term.of(-3), Term.of(-1)), Term.TRUE)
                .bound(Bound.of(20))
                .objective(new Objective.Reach(x.is(4)));
        Solution solution = new Solver().solve(builder.build());
        assertThat(solution.credit().value()).isEqualTo(12);
        assertThat(solution.creditAt(x.is(3))).isEqualTo(Credit.of(3));
        assertThatThrownBy(() -> builder.trans(Player.ENV, x.next().is(0)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aClosedSubformulaIsEvaluatedOnce() {
        List<Iterate> iterates = new ArrayList<>();
        new Solver().plain(true).observer(iterates::add).solve(game("""
                sys x : 0..9; sys trans x' = x + 1;
                objective formula nu X. (mu Y. x = 9 | <sys> Y) & <sys> X;"""));
        assertThat(iterates)
                .filteredOn(iterate -> iterate.fixpoint().equals("nu X"))
                .hasSizeGreaterThan(5);
        assertThat(iterates)
                .filteredOn(iterate -> iterate.fixpoint().equals("mu Y") && iterate.round() == 0)
                .hasSize(1);
    }

    @Test
    void warmStartsSaveRounds() {
        Game game = game("""
                sys x : 0..20; sys trans abs(x' - x) = 1; weight -1; bound 50;
                objective formula mu X. x = 0 | (x % 4 = 0 & <sys> X) | mu Y. x % 4 != 0 & <sys> (X | Y);""");
        Solution warm = new Solver().solve(game);
        Solution cold = new Solver().plain(true).solve(game);
        assertThat(warm.credits()).isEqualTo(cold.credits());
        assertThat(warm.statistics().figures().get("rounds"))
                .isLessThan(cold.statistics().figures().get("rounds"));
    }

    @Test
    void aRunThatIsCutShortTellsWhatItProved() {
        Limits limits = Limits.none();
        Solver solver = new Solver().limits(limits).observer(iterate -> {
            if (iterate.round() == 4) limits.cancel();
        });
        Undecided undecided = (Undecided) solver.attempt(game("sys x : 0..99; sys init x = 97; sys trans x' = x + 1;"));
        assertThat(undecided.provedLosing()).isEqualTo(5);
        assertThat(undecided.provedWinning()).isZero();
        assertThat(undecided.open()).isEqualTo(95);
        assertThat(undecided.realizable()).contains(false);
    }

    @Test
    void creditsBeyondThirtyTwoBitsAreExact() {
        Game game = game(
                "sys x : 0..3; sys init x = 0; sys trans x' = x + 1; weight -300000000000000001; objective reach x = 3;");
        assertThat(new Solver()
                        .solve(game.withBound(Bound.of(Bound.MAX)))
                        .credit()
                        .value())
                .isEqualTo(900000000000000003L);
    }

    @Test
    void fiveThousandVariablesAreSolved() {
        Solution solution = new Solver().solve(game("""
                env request[2500] : bool; sys grant[2500] : bool;
                for i in 0..2499 { sys trans grant[i]' = request[i]'; }
                objective buchi forall i in 0..2499: grant[i] = request[i];"""));
        assertThat(solution.winning()).isEqualTo(BigInteger.TWO.pow(5000));
    }
}
