package org.emucalc.mucalc.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Role;
import org.emucalc.mucalc.game.TemporalObjective.Statement;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.mucalc.solve.Engine;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"ADD", "EXPLICIT"})
class TemporalGameTest {
    @Parameter
    Engine engine;

    private static final int CASES = Integer.getInteger("emu.games", 120);
    private static final String PQ = "env p : bool; sys q : bool; ";

    @Test
    void spellingsAgreeAndStrategiesMeetTheFormula() {
        int wins = 0;
        int trees = 0;
        int checked = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            GameFile file = read(arena(random));
            RandomLtl formulas = new RandomLtl(
                    random,
                    Stream.of("p", "q", "x = 0", "x = 2", "p | x = 1")
                            .map(text -> file.assertion(Source.of("", text)))
                            .toList());
            List<Statement> statements = new ArrayList<>();
            for (int i = random.nextInt(3); i >= 0; i--) {
                Ltl formula = seed % 3 == 0
                        ? formulas.formula(1)
                                .eventually()
                                .always()
                                .iff(formulas.formula(1).eventually().always())
                        : formulas.formula(3);
                statements.add(new Statement(
                        i == 0 || random.nextBoolean() ? Role.GUARANTEE : Role.values()[random.nextInt(6)],
                        formula,
                        "",
                        0));
            }
            Game game = file.game().withObjective(new TemporalObjective(statements));
            if (seed % 5 == 0) game = game.startingAt(formulas.assertions().get(2));
            Game other = game.withObjective(new TemporalObjective(statements.stream()
                    .map(old -> new Statement(old.role(), formulas.respelled(old.formula()), "", 0))
                    .toList()));
            if (isLarge(game) || isLarge(other)) continue;
            checked++;
            Solution solution = solve(game);
            assertThat(table(solve(other))).as("seed %d", seed).isEqualTo(table(solution));
            assertThat(solver().threads(1).verdict(game).credit())
                    .as("seed %d", seed)
                    .contains(solution.credit());
            assertThat(table(solution).stream().filter(Credit::isFinite))
                    .hasSize(solution.winning().intValue());
            Optional<Strategy> strategy = solution.strategy();
            if (strategy.isPresent()) {
                assertThat(Verifier.check(game, StrategyGraph.of(strategy.get()), Limits.none()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
            wins += solution.isRealizable() ? 1 : 0;
            trees += MonitoredGame.of(game, Limits.none()).game().objective() instanceof EmersonLei ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(CASES / 2);
        assertThat(wins).isBetween(checked / 6, 5 * checked / 6);
        assertThat(trees).isGreaterThan(CASES / 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            guarantee G (p -> F q); guarantee G (q -> X !q);                     # true
            guarantee G (q <-> X p);                                             # false
            guarantee G (q <-> Y p);                                             # true
            guarantee G F (p -> q U p); guarantee G !q;                          # true
            guarantee Y true;                                                    # false
            guarantee always (q = p') ;                                          # false
            guarantee □ ◇ q & GF !q;                                             # true
            guarantee GF (p & q);                                                # false
            env live p; guarantee GF (p & q);                                    # true
            assume FG p; sys live p & q;                                         # true
            guarantee !q U p & false | q;                                        # true
            guarantee true U false U p;                                          # false
            define answers(a, b) = G (a -> F b); guarantee answers(p, X q);      # true
            define never = G !q; guarantee never; guarantee !never;              # false
            sys a[2] : bool; guarantee forall i in 0..1: i > 0 -> F a[i - 1];    # true
            sys G, U, X : bool; guarantee always (G U U) & eventually (X & !U);  # true
            sys assume : bool; for F in 0..1 { guarantee G (F = 0 | assume); }   # true
            env trans !q; guarantee false;                                       # true
            env trans !q; sys init !q; guarantee G !q; guarantee F q;            # true
            sys trans false; assume false;                                       # false
            weight -1; bound 9; assume false;                                    # false
            weight -1; bound 9; guarantee F q;                                   # false
            """)
    void verdicts(String statements, boolean realizable) {
        assertThat(solve(read(PQ + statements).game()).isRealizable()).isEqualTo(realizable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            sys x : 0..1; guarantee G x = 1;     # write G (x = 1)
            guarantee O F p;                     # cannot have a future operator
            sys trans G p;                       # belongs in assume or guarantee
            objective formula nu Z. F p;         # belongs in assume or guarantee
            guarantee G <sys> p;                 # not in assume or guarantee
            guarantee (F p)';                    # write X before it
            guarantee F p; objective safe p;     # either an objective or assume and guarantee
            """)
    void errors(String statements, String message) {
        assertThatThrownBy(() -> read(PQ + statements))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void safetyAndGr1NeedNoMoreThanByHand() {
        MonitoredGame safety = monitored("guarantee G (p -> X q);");
        assertThat(safety.helpers()).isEmpty();
        assertThat(safety.game().objective()).isInstanceOf(Objective.Safe.class);
        assertThat(monitored("assume G F p; guarantee G F (q & !q');").helpers())
                .isEmpty();
        MonitoredGame response = monitored("assume G F !p; guarantee G (p -> F q);");
        assertThat(response.helpers()).hasSize(1);
        assertThat(response.game().objective()).isInstanceOf(Objective.Gr1.class);
    }

    @Test
    void delaysOfOneEventShareTheirBits() {
        String delays = "sys r : bool; guarantee G (p -> X X X X X X X q); guarantee G (p -> X X X X X X X X !r); ";
        assertThat(monitored(delays).helpers()).hasSizeLessThanOrEqualTo(8);
        assertThat(solve(read(PQ + delays).game()).isRealizable()).isTrue();
        assertThat(solve(read(PQ + delays + "guarantee G (q -> X r);").game()).isRealizable())
                .isFalse();
        assertThat(solve(read(PQ + delays + "guarantee G (q <-> X !r); guarantee G (Y Y Y Y Y Y Y p <-> q);")
                                .game())
                        .isRealizable())
                .isTrue();
    }

    @Test
    void theShownFormulaIsTheSameGame() {
        String arena = PQ + "bound 9; weight q' ? -2 : 1; sys init !q; ";
        Game game = read(arena
                        + "assume G (p -> X !p); guarantee G (p -> X (q U !p) & Y !q | X X q); guarantee GF p <-> GF q;")
                .game();
        Credit credit = solve(game).credit();
        assertThat(credit.isFinite()).isTrue();
        assertThat(solve(read(arena + solver().formulaText(game)).game()).credit())
                .isEqualTo(credit);
    }

    @Test
    void aBlowUpNamesItsFormula() {
        Game game = read("env a[12], b[12] : bool;\nguarantee G exists i in 0..11: X F a[i] & X G b[i];")
                .game();
        assertThatThrownBy(() -> solve(game))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("X F a[i] & X G b[i];' (line 2)");
    }

    /** Such cases would take most of the time. */
    static boolean isLarge(Game game) {
        try {
            MonitoredGame monitored = MonitoredGame.of(game, Limits.none());
            return monitored.helpers().size() > 12
                    || new PositiveForm(monitored.game().objective().formula()).size() > 150;
        } catch (LimitException tooLarge) {
            return true;
        }
    }

    private static String arena(Random random) {
        List<String> optional = List.of(
                "env trans x = 1 -> !p';",
                "env trans !(q & x = 2);",
                "sys trans p' -> x' != x;",
                "sys trans q -> !q';",
                "sys init x = 1;");
        String energies = List.of(
                        "",
                        "bound 5; weight x' - 1; weight -1 if q & p';",
                        "weight x - 1; weight -2 if q';",
                        "energy a bound 3; energy b bound 2; weight a: x' - 1; weight b: q ? 1 : x = 2 ? -1 : 0;")
                .get(random.nextInt(4));
        return PQ + "sys x : 0..2; sys trans abs(x' - x) <= 1; " + energies
                + optional.stream().filter(line -> random.nextInt(4) == 0).collect(Collectors.joining());
    }

    private static List<Credit> table(Solution solution) {
        List<Credit> credits = new ArrayList<>();
        solution.forEachState((state, credit) -> credits.add(credit));
        return credits;
    }

    private MonitoredGame monitored(String statements) {
        return MonitoredGame.of(read(PQ + statements).game(), Limits.none());
    }

    private Solution solve(Game game) {
        return solver().threads(1).solve(game);
    }

    private static GameFile read(String text) {
        return GameFormat.GAME.read(Source.of("test.game", text));
    }

    private Solver solver() {
        return new Solver().engine(engine);
    }
}
