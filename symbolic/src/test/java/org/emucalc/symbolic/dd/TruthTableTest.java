package org.emucalc.symbolic.dd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every operation against tables of all values, on seeded operands. */
class TruthTableTest {
    private static final int BITS = 4;
    private static final int VARIABLES = 2 * BITS;
    private static final int ROWS = 1 << VARIABLES;
    private static final long CURRENT = 0x55;
    private static final long[] BOOLEANS = {Lattice.TOP, Lattice.BOTTOM};
    private static final long[] CREDITS = {0, 1, 2, 7, 1L << 40, Lattice.BOTTOM};

    /** Sets of three things, ordered by reverse inclusion, over an extra bottom: not a chain. */
    private static final Lattice SETS = new Lattice() {
        @Override
        public long join(long a, long b) {
            return a & b;
        }

        @Override
        public long meet(long a, long b) {
            return a | b;
        }
    };

    private record Sample(Diagram diagram, long[] table) {}

    private final Manager manager = new Manager(Limits.none());
    private final Random random = new Random();

    @ParameterizedTest(name = "seed {0}, restart after {1} steps")
    @CsvSource({"1, 1000000", "2, 1000000", "3, 3", "4, 7", "5, 12", "6, 20"})
    void operationsAgreeWithTables(long seed, long restartAfter) {
        random.setSeed(seed);
        for (int i = 0; i < BITS; i++) manager.addBit();
        List<Sample> kept = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            manager.forceRestartsAfter(Long.MAX_VALUE);
            Sample condition = sample(BOOLEANS, -1);
            Sample other = sample(BOOLEANS, -1);
            Sample f = sample(CREDITS, -1);
            Sample state = sample(CREDITS, CURRENT);
            manager.forceRestartsAfter(restartAfter);
            kept.addAll(booleanOperations(condition, other));
            kept.addAll(latticeOperations(condition, f, state));
            kept.addAll(substitutions(condition, other, f));
            // Every earlier result must have come through the collections and reorderings since.
            for (Sample sample : kept) assertThat(table(sample.diagram)).isEqualTo(sample.table);
            if (kept.size() > 30) kept.subList(0, 15).clear();
        }
        if (restartAfter < 100) {
            assertThat(manager.usage().reorderings()).isGreaterThan(20);
            assertThat(manager.order.version()).as("times the order changed").isPositive();
        }
    }

    @Test
    void equalFunctionsAreOneObject() {
        for (int i = 0; i < BITS; i++) manager.addBit();
        random.setSeed(7);
        Sample a = sample(BOOLEANS, -1);
        Sample b = sample(BOOLEANS, -1);
        manager.forceRestartsAfter(2);
        assertThat(a.diagram.and(b.diagram).not()).isSameAs(a.diagram.not().or(b.diagram.not()));
    }

    private List<Sample> booleanOperations(Sample a, Sample b) {
        BitSet set = BitSet.valueOf(new long[] {random.nextInt(ROWS)});
        return List.of(
                expect(a.diagram.and(b.diagram), row -> Math.max(a.table[row], b.table[row])),
                expect(a.diagram.or(b.diagram), row -> Math.min(a.table[row], b.table[row])),
                expect(a.diagram.xor(b.diagram), row -> truth(a.table[row] != b.table[row])),
                expect(a.diagram.andNot(b.diagram), row -> truth(a.table[row] < b.table[row])),
                expect(
                        a.diagram.andExists(b.diagram, set),
                        fold(set, Math::min, row -> Math.max(a.table[row], b.table[row]))));
    }

    private List<Sample> substitutions(Sample a, Sample b, Sample f) {
        int first = random.nextInt(VARIABLES);
        int second = (first + 1 + random.nextInt(VARIABLES - 1)) % VARIABLES;
        IntUnaryOperator replaced = row -> (row & ~(1 << first | 1 << second))
                | (a.table[row] == Lattice.TOP ? 1 << first : 0)
                | (b.table[row] == Lattice.TOP ? 1 << second : 0);
        return List.of(
                expect(
                        f.diagram.substitute(Map.of(first, a.diagram, second, b.diagram), false),
                        row -> f.table[replaced.applyAsInt(row)]),
                expect(
                        a.diagram.ite(f.diagram.restrict(a.diagram), manager.top()),
                        row -> a.table[row] == Lattice.TOP ? f.table[row] : Lattice.TOP));
    }

    private List<Sample> latticeOperations(Sample condition, Sample f, Sample state) {
        BitSet set = BitSet.valueOf(new long[] {random.nextInt(ROWS)});
        Operator join = manager.join(SETS);
        Operator meet = manager.meet(SETS);
        Diagram moves = condition.diagram.ite(f.diagram, manager.leaf(Operator.EXCUSED));
        IntToLongFunction primed = row -> state.table[row >> 1 & (int) CURRENT];
        IntToLongFunction moved = row -> {
            if (condition.table[row] == Lattice.BOTTOM) return Lattice.TOP;
            long after = primed.applyAsLong(row);
            return Math.max(f.table[row], after) == Lattice.BOTTOM ? Lattice.BOTTOM : f.table[row] + after;
        };

        SortedMap<Long, BigInteger> histogram = new TreeMap<>();
        for (long value : f.table) histogram.merge(value, BigInteger.ONE, BigInteger::add);
        assertThat(f.diagram.histogram(BitSet.valueOf(new long[] {ROWS - 1}))).isEqualTo(histogram);
        boolean below = IntStream.range(0, ROWS).allMatch(row -> (f.table[row] & state.table[row]) == state.table[row]);
        assertThat(f.diagram.isBelow(join, state.diagram)).isEqualTo(below);
        assertThat(f.diagram.isBelow(join, f.diagram.apply(join, state.diagram)))
                .isTrue();
        assertThat(state.diagram.prime().unprime()).isSameAs(state.diagram);

        return List.of(
                expect(state.diagram.prime(), primed),
                expect(f.diagram.apply(meet, state.diagram), row -> f.table[row] | state.table[row]),
                expect(f.diagram.map(value -> value % 5), row -> f.table[row] % 5),
                expect(
                        moves.apply(manager.primedProduct(manager.action(Long::sum), join, set), state.diagram),
                        fold(set, SETS::join, moved)),
                expect(
                        condition.diagram.apply(manager.product(manager.guard(), meet, set), f.diagram),
                        fold(
                                set,
                                SETS::meet,
                                row -> condition.table[row] == Lattice.TOP ? f.table[row] : Lattice.TOP)));
    }

    private static IntToLongFunction fold(BitSet variables, LongBinaryOperator operator, IntToLongFunction function) {
        int mask = variables.stream().map(variable -> 1 << variable).sum();
        return row -> IntStream.range(0, ROWS)
                .filter(other -> (other & ~mask) == (row & ~mask))
                .mapToLong(function)
                .reduce(operator)
                .orElseThrow();
    }

    private static Sample expect(Diagram diagram, IntToLongFunction function) {
        return new Sample(diagram, IntStream.range(0, ROWS).mapToLong(function).toArray());
    }

    /** A random decision tree, whose structure gives reordering something to gain. */
    private Sample sample(long[] leaves, long allowed) {
        int[] variables = IntStream.range(0, VARIABLES)
                .filter(v -> (allowed >> v & 1) == 1)
                .toArray();
        return tree(leaves, variables, 4);
    }

    private Sample tree(long[] leaves, int[] variables, int depth) {
        if (depth == 0) {
            long value = leaves[random.nextInt(leaves.length)];
            return expect(manager.leaf(value), row -> value);
        }
        int variable = variables[random.nextInt(variables.length)];
        Sample high = tree(leaves, variables, depth - 1);
        Sample low = tree(leaves, variables, depth - 1);
        return expect(
                manager.variable(variable).ite(high.diagram, low.diagram),
                row -> ((row >> variable & 1) == 1 ? high : low).table[row]);
    }

    private static long[] table(Diagram diagram) {
        return IntStream.range(0, ROWS)
                .mapToLong(row -> diagram.valueAt(variable -> (row >> variable & 1) == 1))
                .toArray();
    }

    private static long truth(boolean value) {
        return value ? Lattice.TOP : Lattice.BOTTOM;
    }
}
