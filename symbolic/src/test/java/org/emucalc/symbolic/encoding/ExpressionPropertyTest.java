package org.emucalc.symbolic.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.listing.CompiledTerms;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Search;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random expressions go from text to diagrams and to compiled terms, and must have the values that plain Java arithmetic gives them. */
class ExpressionPropertyTest {
    private static final String DECLARATIONS =
            "var x : -5..6; var y : 3..9; var b : bool; var e : {r, g, u}; var f : {u, v, r};";

    /** An expression, and its value on the numbers of the values of x, y, b, e and f. */
    private record Sample(String text, ToLongFunction<int[]> value) {}

    private final Random random = new Random();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void diagramsHaveTheValuesOfTheirExpressions(long seed) {
        random.setSeed(seed);
        List<Variable> variables = new ArrayList<>();
        Elaborator elaborator = declare(variables);
        for (int i = 0; i < 100; i++) {
            Sample sample = integer(4);
            Term term = elaborator.integer(ExpressionParser.parse(Source.of("sample", sample.text)));
            Encoding encoding = new Encoding(new Manager(Limits.none()), variables, List.of(term));
            Diagram diagram = encoding.integer(term, encoding.domain(variables));
            for (int row = 0; row < 100; row++) {
                int[] state = variables.stream()
                        .mapToInt(v -> random.nextInt(v.type().size().intValue()))
                        .toArray();
                BitSet bits = new BitSet();
                for (int v = 0; v < state.length; v++) {
                    encoding.assign(bits, variables.get(v), BigInteger.valueOf(state[v]));
                }
                assertThat(diagram.valueAt(bits::get))
                        .as("%s at %s", sample.text, Arrays.toString(state))
                        .isEqualTo(sample.value.applyAsLong(state));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aSearchFindsTheSolutionsThatTryingAllValuesDoes(long seed) {
        random.setSeed(seed);
        List<Variable> variables = new ArrayList<>();
        Elaborator elaborator = declare(variables);
        for (int i = 0; i < 500; i++) {
            List<Sample> samples = List.of(bool(1 + i % 4), bool(i % 3));
            List<Variable> order = new ArrayList<>(variables);
            Collections.shuffle(order, random);
            CompiledTerms compiled = new CompiledTerms(order.subList(1, 5), new Meter(Limits.none()));
            List<Term> constraints = samples.stream()
                    .map(sample -> elaborator.term(ExpressionParser.parse(Source.of("sample", sample.text))))
                    .toList();
            Search outer = compiled.search(0, i % 5, constraints);
            Search inner = compiled.search(i % 5, 4, constraints);
            List<List<Integer>> found = new ArrayList<>();
            for (int given = 0; given < order.get(0).type().size().intValue(); given++) {
                compiled.variable(order.get(0)).setIndex(given);
                for (boolean head = outer.first(); head; head = outer.next()) {
                    for (boolean tail = inner.first(); tail; tail = inner.next()) {
                        found.add(variables.stream()
                                .map(v -> (int) compiled.variable(v).index())
                                .toList());
                    }
                }
            }
            List<List<Integer>> expected = IntStream.range(0, 12 * 7 * 2 * 3 * 3)
                    .mapToObj(n -> new int[] {n % 12, n / 12 % 7, n / 84 % 2, n / 168 % 3, n / 504})
                    .filter(state -> samples.stream().allMatch(sample -> sample.value.applyAsLong(state) == 1))
                    .map(state -> Arrays.stream(state).boxed().toList())
                    .toList();
            assertThat(found).as("%s in the order %s", constraints, order).hasSameSizeAs(expected);
            assertThat(Set.copyOf(found))
                    .as("%s in the order %s", constraints, order)
                    .isEqualTo(Set.copyOf(expected));
        }
    }

    @Test
    void aSearchSolvesEquationsWithoutTryingEachValue() {
        Variable x = new Variable("x", Type.range(0, 1L << 39));
        AtomicLong work = new AtomicLong();
        CompiledTerms compiled =
                new CompiledTerms(List.of(x.next()), new Meter(Limits.none().metered(work::addAndGet)));
        Search search = compiled.search(
                0,
                1,
                List.of(x.next().minus(x).abs().atMost(Term.of(1)).or(x.next().is(0))));
        compiled.variable(x).setIndex(1L << 38);
        List<Long> found = new ArrayList<>();
        for (boolean more = search.first(); more; more = search.next()) {
            found.add(compiled.variable(x.next()).index());
        }
        assertThat(found).containsExactly(0L, (1L << 38) - 1, 1L << 38, (1L << 38) + 1);
        assertThat(work.get()).isLessThan(10_000);
    }

    @Test
    void aCounterToABillionIsSmall() {
        Variable x = new Variable("x", Type.range(0, 1_000_000_000));
        Variable y = new Variable("y", Type.range(0, 1_000_000_000));
        Term step = x.next().is(x.plus(Term.of(1))).and(y.next().is(x.plus(y)));
        assertThat(Encoding.of(step, Limits.none()).bool(step).size()).isLessThan(2000);
    }

    @Test
    void pairedVariablesStandTogetherHoweverTheyWereDeclared() {
        List<Variable> variables = IntStream.range(0, 200)
                .mapToObj(i -> new Variable("v" + i, Type.bool()))
                .toList();
        List<Term> pairs = IntStream.range(0, 100)
                .mapToObj(i -> variables.get(i).is(variables.get(100 + i)))
                .toList();
        Manager manager = new Manager(Limits.none().withMemory(32 << 20));
        manager.setReordering(false);
        assertThat(new Encoding(manager, variables, pairs).bool(Term.all(pairs)).size())
                .isEqualTo(302);
    }

    private static Elaborator declare(List<Variable> variables) {
        ModelParser parser = new ModelParser(Source.of("test", DECLARATIONS), Map.of(), Limits.none());
        parser.keyword("var", keyword -> {
            ModelParser.Declaration declaration = parser.declaration();
            return scope -> variables.addAll(declaration.declare(scope));
        });
        return new Elaborator(parser.read(), Access.ANY);
    }

    private Sample integer(int depth) {
        long constant = random.nextInt(19) - 9;
        long divisor = constant == 0 ? 4 : constant;
        return switch (random.nextInt(depth == 0 ? 3 : 13)) {
            case 0 -> new Sample("x", state -> state[0] - 5);
            case 1 -> new Sample("y", state -> state[1] + 3);
            case 2 -> new Sample("(" + constant + ")", state -> constant);
            case 3 -> binary("(%s + %s)", integer(depth - 1), integer(depth - 1), Long::sum);
            case 4 -> binary("(%s - %s)", integer(depth - 1), integer(depth - 1), (a, b) -> a - b);
            case 5 -> binary("(%s * %s)", integer(depth - 1), integer(depth / 2), (a, b) -> a * b);
            case 6 -> unary("(%s / " + divisor + ")", integer(depth - 1), a -> Math.floorDiv(a, divisor));
            case 7 -> unary("(%s %% " + divisor + ")", integer(depth - 1), a -> Math.floorMod(a, divisor));
            case 8 -> unary("abs(%s)", integer(depth - 1), Math::abs);
            case 9 -> binary("min(%s, %s)", integer(depth - 1), integer(depth - 1), Math::min);
            case 10 -> binary("max(%s, %s)", integer(depth - 1), integer(depth - 1), Math::max);
            default -> binary("(%s ? %s : -1)", bool(depth - 1), integer(depth - 1), (c, a) -> c == 1 ? a : -1);
        };
    }

    private Sample bool(int depth) {
        int limit = random.nextInt(12) - 1;
        return switch (random.nextInt(depth == 0 ? 5 : 11)) {
            case 0 -> new Sample("b", state -> state[2]);
            case 1 -> new Sample("(e = f)", state -> truth("rgu".charAt(state[3]) == "uvr".charAt(state[4])));
            case 2 -> new Sample("((b ? e : f) != u)", state -> truth(state[2] == 1 ? state[3] != 2 : state[4] != 0));
            case 3 ->
                new Sample(
                        "((sum i in -4..5: x > i ? 1 : 0) <= " + limit + ")",
                        state -> truth(Math.max(0, state[0] - 1) <= limit));
            case 4 ->
                new Sample(
                        "(" + limit + " = sum i in -4..5: x > i ? 1 : 0)",
                        state -> truth(Math.max(0, state[0] - 1) == limit));
            case 5 -> binary("(%s < %s)", integer(depth - 1), integer(depth - 1), (a, b) -> truth(a < b));
            case 6 -> binary("(%s >= %s)", integer(depth - 1), integer(depth - 1), (a, b) -> truth(a >= b));
            case 7 -> binary("(%s = %s)", integer(depth - 1), integer(depth - 1), (a, b) -> truth(a == b));
            case 8 -> binary("(%s -> %s)", bool(depth - 1), bool(depth - 1), (a, b) -> truth(a <= b));
            case 9 -> binary("(%s <-> !%s)", bool(depth - 1), bool(depth - 1), (a, b) -> a ^ b);
            default -> binary("(%s & %s)", bool(depth - 1), bool(depth - 1), (a, b) -> a & b);
        };
    }

    private static Sample unary(String format, Sample a, LongUnaryOperator operator) {
        return binary(format, a, a, (value, same) -> operator.applyAsLong(value));
    }

    private static Sample binary(String format, Sample a, Sample b, LongBinaryOperator operator) {
        return new Sample(
                format.formatted(a.text, b.text),
                state -> operator.applyAsLong(a.value.applyAsLong(state), b.value.applyAsLong(state)));
    }

    private static long truth(boolean value) {
        return value ? 1 : 0;
    }
}
