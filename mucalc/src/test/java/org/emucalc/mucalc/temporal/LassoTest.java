package org.emucalc.mucalc.temporal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Role;
import org.emucalc.mucalc.game.TemporalObjective.Statement;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.play.Verifier;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** In a game that is one lasso, the monitors and the strategy checker must both say what the definition of LTL says. */
class LassoTest {
    private static final int CASES = Seeds.scaled(600);

    /** Past formulas repeat with the loop after one turn for each level of nesting. */
    private static final int TURNS = 6;

    private final Map<Ltl, boolean[]> values = new HashMap<>();
    private int length;
    private int stem;
    private int checked;
    private int wins;

    @Test
    void monitorsAndCheckerAgreeWithTheDefinition() {
        for (int seed = 0; seed < CASES; seed++) check(seed);
        assertThat(checked).isGreaterThan(9 * CASES / 10);
        assertThat(wins).isBetween(CASES / 4, 3 * CASES / 4);
    }

    private void check(int seed) {
        Random random = new Random(seed);
        length = 1 + random.nextInt(7);
        stem = random.nextInt(length);
        GameBuilder builder = Game.builder();
        Variable at = builder.sys("at", Type.range(0, length - 1));
        builder.init(Player.SYS, at.is(0));
        builder.trans(Player.SYS, at.next().is(at.is(length - 1).ifElse(Term.of(stem), at.plus(Term.of(1)))));
        List<Term> assertions = new ArrayList<>();
        for (int i = 0; i < 2 + seed / 12 % 3; i++) {
            assertions.add(Term.any(IntStream.range(0, length)
                    .filter(place -> random.nextBoolean())
                    .mapToObj(at::is)
                    .toList()));
        }
        if (seed % 4 == 0) assertions.add(assertions.get(0).is(assertions.get(1).next()));
        Ltl formula = new RandomLtl(random, assertions).formula(2 + seed % 3);
        values.clear();
        boolean expected = value(formula)[0];
        Game game = builder.objective(guarantee(formula)).build();
        if (TemporalGameTest.isLarge(game)) return;
        Solution solution = new Solver().threads(1).solve(game);
        assertThat(solution.isRealizable()).as("seed %d", seed).isEqualTo(expected);
        StrategyGraph strategy = StrategyGraph.of(solution.strategy().orElseThrow());
        assertThat(Verifier.check(game, strategy, Limits.none()))
                .as("seed %d", seed)
                .isEmpty();
        assertThat(Verifier.check(game.withObjective(guarantee(formula.not())), strategy, Limits.none()))
                .as("seed %d, negated", seed)
                .hasValueSatisfying(flaw -> assertThat(flaw.loop()).isNotEmpty());
        checked++;
        wins += expected ? 1 : 0;
    }

    static TemporalObjective guarantee(Ltl formula) {
        return new TemporalObjective(List.of(new Statement(Role.GUARANTEE, formula, "formula", 0)));
    }

    private boolean[] value(Ltl formula) {
        boolean[] known = values.get(formula);
        if (known != null) return known;
        List<boolean[]> of = formula.operands().stream().map(this::value).toList();
        boolean[] result = new boolean[size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = of.isEmpty()
                    ? holds(formula.assertion(), i)
                    : holds(formula.op(), of.get(0), of.get(of.size() - 1), i);
        }
        values.put(formula, result);
        return result;
    }

    private boolean holds(Term assertion, int i) {
        return (Boolean) new Calculator(assertion).value(at -> place(i), at -> place(after(i)));
    }

    private boolean holds(Ltl.Op op, boolean[] a, boolean[] b, int i) {
        List<Integer> future = Stream.iterate(i, this::after).limit(size()).toList();
        List<Integer> past = Stream.iterate(i, j -> j - 1).limit(i + 1).toList();
        return switch (op) {
            case NOT -> !a[i];
            case AND -> a[i] && b[i];
            case OR -> a[i] || b[i];
            case IMPLIES -> !a[i] || b[i];
            case IFF -> a[i] == b[i];
            case NEXT -> a[after(i)];
            case EVENTUALLY -> future.stream().anyMatch(j -> a[j]);
            case ALWAYS -> future.stream().allMatch(j -> a[j]);
            case UNTIL -> first(future, j -> b[j] || !a[j], b, false);
            case WEAK_UNTIL -> first(future, j -> b[j] || !a[j], b, true);
            case RELEASE -> first(future, j -> a[j] || !b[j], b, true);
            case PREVIOUSLY -> i > 0 && a[i - 1];
            case ONCE -> past.stream().anyMatch(j -> a[j]);
            case HISTORICALLY -> past.stream().allMatch(j -> a[j]);
            default -> first(past, j -> b[j] || !a[j], b, false);
        };
    }

    private static boolean first(
            List<Integer> positions, Predicate<Integer> decides, boolean[] value, boolean otherwise) {
        return positions.stream().filter(decides).findFirst().map(j -> value[j]).orElse(otherwise);
    }

    private int size() {
        return stem + TURNS * (length - stem);
    }

    private int after(int i) {
        return i + 1 < size() ? i + 1 : size() - (length - stem);
    }

    private BigInteger place(int i) {
        return BigInteger.valueOf(i < stem ? i : stem + (i - stem) % (length - stem));
    }
}
