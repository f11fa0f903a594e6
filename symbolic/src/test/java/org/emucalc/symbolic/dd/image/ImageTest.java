package org.emucalc.symbolic.dd.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flows and their saturation, against tables with a value for each state. */
class ImageTest {
    private static final int BITS = 9;
    private static final int STATES = 1 << BITS;

    /** Where the bits of {@code read} are as in {@code guard}, those of {@code written} become as in {@code result}. */
    private record Rule(int read, int guard, int written, int result, int label) {
        boolean isEnabled(int state) {
            return (state & read) == (guard & read);
        }

        int after(int state) {
            return (state & ~written) | (result & written);
        }

        LocalRelation steps(Manager manager) {
            Diagram relation = manager.cube(variables(read, 0), variable -> bit(guard, variable))
                    .and(manager.cube(variables(written, 1), variable -> bit(result, variable)));
            return LocalRelation.of(relation, variables(written, 1), label).orElseThrow();
        }
    }

    @ParameterizedTest(name = "{0} threads")
    @ValueSource(ints = {1, 3})
    void valuesFlowAsTheStepsSay(int threads) {
        Manager manager = new Manager(Limits.none());
        manager.setReordering(false);
        manager.setThreads(threads);
        manager.forceSharing();
        for (int bit = 0; bit < BITS; bit++) manager.addBit();
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            List<Rule> rules = Stream.generate(() -> rule(random))
                    .limit(1 + random.nextInt(14))
                    .toList();
            List<LocalRelation> steps =
                    rules.stream().map(rule -> rule.steps(manager)).toList();
            long[] values = random.longs(STATES, 1, 50).toArray();
            Diagram diagram = diagram(manager, values, 0, 0);

            Saturation least = Saturation.of(manager, steps, Image.Course.BACKWARDS, manager.or());
            if (seed % 2 == 0) least.forcePauses();
            long[] minima = closure(rules, values, Math::min);
            assertThat(table(least.apply(diagram))).isEqualTo(minima);

            int first = random.nextInt(STATES);
            Diagram start = manager.cube(variables(STATES - 1, 0), variable -> bit(first, variable));
            Diagram care = Saturation.of(manager, steps, Image.Course.FORWARDS, manager.or())
                    .apply(start);
            long[] reached = table(care);
            assertThat(reached).isEqualTo(reachable(rules, table(start)));

            Diagram greatest = Saturation.confined(
                            manager, steps, Image.Course.BACKWARDS, (labels, a, b) -> Math.max(a, b))
                    .apply(care, diagram);
            assertAgree(reached, greatest, closure(rules, values, Math::max));

            Image.Intake note = (labels, source, target) -> Arrays.stream(labels)
                    .mapToLong(label -> flag(label, target))
                    .reduce(source, (a, b) -> a | b);
            Diagram notes =
                    Image.confined(manager, steps, Image.Course.BACKWARDS, note).pull(care, manager.leaf(1), diagram);
            long[] expected = notes(rules, values);
            assertAgree(reached, notes, expected);
            assertThat(notes.leaves())
                    .containsOnly(IntStream.range(0, STATES)
                            .filter(s -> reached[s] == Lattice.TOP)
                            .mapToLong(s -> expected[s])
                            .toArray());
        }
    }

    private static void assertAgree(long[] care, Diagram actual, long[] expected) {
        long[] table = table(actual);
        Arrays.setAll(table, s -> care[s] == Lattice.TOP ? table[s] : expected[s]);
        assertThat(table).isEqualTo(expected);
    }

    private static long flag(int label, long value) {
        return 2L << (10 * label + value % 10);
    }

    private static long[] notes(List<Rule> rules, long[] values) {
        return IntStream.range(0, STATES)
                .mapToLong(s -> rules.stream()
                        .filter(rule -> rule.isEnabled(s))
                        .mapToLong(rule -> flag(rule.label, values[rule.after(s)]))
                        .reduce(1, (a, b) -> a | b))
                .toArray();
    }

    private static long[] closure(List<Rule> rules, long[] values, LongBinaryOperator combine) {
        return repeat(rules, values, (table, s, t) -> table[s] = combine.applyAsLong(table[s], table[t]));
    }

    private static long[] reachable(List<Rule> rules, long[] start) {
        return repeat(rules, start, (table, s, t) -> table[t] = Math.min(table[s], table[t]));
    }

    private interface Change {
        void make(long[] table, int source, int target);
    }

    private static long[] repeat(List<Rule> rules, long[] start, Change change) {
        long[] table = start.clone();
        for (long[] old = {}; !Arrays.equals(old, table); ) {
            old = table.clone();
            for (Rule rule : rules) {
                IntStream.range(0, STATES).filter(rule::isEnabled).forEach(s -> change.make(table, s, rule.after(s)));
            }
        }
        return table;
    }

    private static Rule rule(Random random) {
        IntSupplier few = () -> 1 << random.nextInt(BITS) | 1 << random.nextInt(BITS);
        return new Rule(
                few.getAsInt(),
                random.nextInt(STATES),
                few.getAsInt() & random.nextInt(2 * STATES),
                random.nextInt(STATES),
                random.nextInt(4));
    }

    private static Diagram diagram(Manager manager, long[] values, int bit, int state) {
        if (bit == BITS) return manager.leaf(values[state]);
        return manager.variable(Manager.current(bit))
                .ite(diagram(manager, values, bit + 1, state | 1 << bit), diagram(manager, values, bit + 1, state));
    }

    private static long[] table(Diagram diagram) {
        return IntStream.range(0, STATES)
                .mapToLong(s -> diagram.valueAt(variable -> bit(s, variable)))
                .toArray();
    }

    private static boolean bit(int state, int variable) {
        return (state >> (variable / 2) & 1) == 1;
    }

    private static BitSet variables(int bits, int next) {
        BitSet variables = new BitSet();
        for (int bit = 0; bit < BITS; bit++) variables.set(2 * bit + next, (bits >> bit & 1) == 1);
        return variables;
    }
}
