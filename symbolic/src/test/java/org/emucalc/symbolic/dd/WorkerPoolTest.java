package org.emucalc.symbolic.dd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several threads on small tables, which fill up, are collected and are reordered while they work. */
class WorkerPoolTest {
    private static final int BITS = 10;

    /** The least weighted distance to a seeded target, under a seeded relation, with every intermediate result. */
    private static List<SortedMap<Long, BigInteger>> distances(Manager manager, long seed) {
        Random random = new Random(seed);
        BitSet current = new BitSet();
        BitSet next = new BitSet();
        for (int bit = 0; bit < BITS; bit++) {
            current.set(Manager.current(manager.addBit()));
            next.set(Manager.next(bit));
        }
        Scope scope = manager.scopes().open();
        Diagram moves = manager.top();
        for (int i = 0; i < 14; i++) {
            moves = moves.and(clause(manager, random).or(clause(manager, random).prime()));
            scope.keepOnly(moves);
        }
        for (int i = 0; i < 12; i++) {
            moves = moves.apply(
                    manager.action(Math::addExact),
                    clause(manager, random).ite(manager.leaf(random.nextInt(9)), manager.top()));
            scope.keepOnly(moves);
        }
        Product step = manager.primedProduct(manager.action(Math::addExact), manager.or(), next);
        List<SortedMap<Long, BigInteger>> histograms = new ArrayList<>();
        Diagram distance = manager.top();
        for (int round = 0; round < 12; round++) {
            distance = moves.apply(
                    step, distance.and(clause(manager, random).ite(manager.top(), manager.leaf(20L * round))));
            histograms.add(distance.histogram(current));
            scope.keepOnly(moves, distance);
        }
        return histograms;
    }

    private static Diagram clause(Manager manager, Random random) {
        Diagram clause = manager.bottom();
        for (int i = 0; i < 4; i++) clause = clause.xor(manager.variable(Manager.current(random.nextInt(BITS))));
        return clause;
    }

    @ParameterizedTest(name = "{0} threads, restart after {1} steps")
    @CsvSource({"2, 9223372036854775807", "3, 9223372036854775807", "8, 9223372036854775807", "4, 20000"})
    void everyNumberOfThreadsGivesTheSameDiagrams(int threads, long restartAfter) {
        long helped = 0;
        int collections = 0;
        for (int seed = 0; seed < 3; seed++) {
            Manager shared = new Manager(Limits.none().withMemory(6 << 20));
            shared.setThreads(threads);
            shared.forceSharing();
            shared.forceRestartsAfter(restartAfter);
            assertThat(distances(shared, seed)).isEqualTo(distances(new Manager(Limits.none()), seed));
            helped += shared.stepsOfHelpers();
            collections += shared.usage().collections();
        }
        assertThat(helped).isPositive();
        assertThat(collections).isGreaterThan(2);
    }

    @Test
    void aFailureInAnyThreadReachesTheCallerAndSpoilsNothing() {
        Manager manager = new Manager(Limits.none());
        manager.setThreads(3);
        manager.forceSharing();
        Diagram number = manager.top();
        for (int bit = 0; bit < 15; bit++) {
            number = number.apply(
                    manager.plus(),
                    manager.variable(Manager.current(manager.addBit())).ite(manager.leaf(1L << bit), manager.top()));
        }
        Diagram all = number;
        for (long poison = 1; poison < 1 << 15; poison += 1111) {
            long refused = poison;
            assertThatThrownBy(() -> all.map(value -> value / (value - refused)))
                    .isInstanceOf(ArithmeticException.class);
            assertThat(all.map(value -> value + refused).map(value -> value - refused))
                    .isSameAs(all);
        }
    }
}
