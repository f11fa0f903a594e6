package org.emucalc.symbolic.dd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.junit.jupiter.api.Test;

class ManagerTest {
    private static Manager manager(Limits limits, int bits) {
        Manager manager = new Manager(limits);
        for (int i = 0; i < bits; i++) manager.addBit();
        return manager;
    }

    /** Bit i equals bit n + i: exponential in the initial order, linear in a good one. */
    private static Diagram halvesEqual(Manager manager, int n) {
        Diagram equal = manager.top();
        for (int i = 0; i < n; i++) {
            equal = equal.and(manager.variable(Manager.current(i)).iff(manager.variable(Manager.next(n + i))));
        }
        return equal;
    }

    private static BitSet allVariables(Manager manager) {
        BitSet all = new BitSet();
        all.set(0, 2 * manager.bits());
        return all;
    }

    @Test
    void siftingRepairsABadOrderAndKeepsPairsTogether() {
        Manager manager = manager(Limits.none().withMemory(64 << 20), 80);
        Diagram equal = halvesEqual(manager, 40);
        assertThat(equal.histogram(allVariables(manager))).containsEntry(Lattice.TOP, BigInteger.TWO.pow(120));
        for (int bit = 0; bit < manager.bits(); bit++) {
            assertThat(manager.order.level(Manager.next(bit))).isEqualTo(manager.order.level(Manager.current(bit)) + 1);
        }
    }

    @Test
    void theMemoryBudgetEndsInAnExceptionThatLeavesDiagramsIntact() {
        Manager manager = manager(Limits.none().withMemory(8 << 20), 80);
        manager.setReordering(false);
        Diagram small = halvesEqual(manager, 3);
        assertThatThrownBy(() -> halvesEqual(manager, 40))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.kind()).isEqualTo(LimitException.Kind.MEMORY));
        assertThat(manager.usage().bytes()).isLessThan(8 << 20);
        assertThat(halvesEqual(manager, 3)).isSameAs(small);
    }

    @Test
    void droppedDiagramsAreCollected() {
        Manager manager = manager(Limits.none().withMemory(8 << 20), 20);
        manager.setReordering(false);
        Diagram equal = halvesEqual(manager, 10);
        for (int i = 1; i < 1000; i++) {
            int leaf = i;
            assertThat(manager.scoped(
                            () -> equal.ite(manager.leaf(leaf), manager.top()).leaves()))
                    .containsExactly(0, i);
        }
        assertThat(manager.usage().steps()).isGreaterThan(10L * manager.table.capacity());
    }

    @Test
    void aDiagramThatOutlivesItsScopeIsRefused() {
        Manager manager = manager(Limits.none(), 2);
        Diagram kept;
        Diagram dropped;
        try (Scope scope = manager.scopes().open()) {
            kept = scope.result(manager.variable(0));
            dropped = kept.and(manager.variable(2));
        }
        assertThatThrownBy(() -> kept.or(dropped)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(dropped::isBottom).isInstanceOf(IllegalStateException.class);
        assertThat(kept.and(manager.variable(2)).size()).isEqualTo(4);
    }

    @Test
    void cancellingStopsAnOperation() {
        Limits limits = Limits.none();
        Manager manager = manager(limits, 80);
        limits.cancel();
        assertThatThrownBy(() -> halvesEqual(manager, 40))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.kind()).isEqualTo(LimitException.Kind.CANCELLED));
    }

    @Test
    void fiveThousandVariablesFitASmallStack() throws Exception {
        FutureTask<BigInteger> count = new FutureTask<>(() -> {
            Manager manager = manager(Limits.none(), 5000);
            Diagram frame = manager.all(IntStream.range(0, 5000)
                    .mapToObj(bit -> manager.variable(Manager.current(bit)).iff(manager.variable(Manager.next(bit))))
                    .toList());
            Diagram all = manager.all(IntStream.range(0, 5000)
                    .mapToObj(bit -> manager.variable(Manager.current(bit)))
                    .toList());
            BitSet next = new BitSet();
            IntStream.range(0, 5000).forEach(bit -> next.set(Manager.next(bit)));
            assertThat(frame.andExists(all.not().prime(), next)).isSameAs(all.not());
            return frame.histogram(allVariables(manager)).get(Lattice.TOP);
        });
        new Thread(null, count, "small", 512 << 10).start();
        assertThat(count.get()).isEqualTo(BigInteger.TWO.pow(5000));
    }

    @Test
    void threadsThatShareATableAgreeOnEveryNode() {
        NodeTable table = new NodeTable(1 << 18);
        Supplier<int[]> intern = () -> {
            NodeTable.Allocator allocator = table.new Allocator();
            return IntStream.range(1, 200_000)
                    .map(value -> table.leaf(value, allocator))
                    .toArray();
        };
        CompletableFuture<int[]> other = CompletableFuture.supplyAsync(intern);
        assertThat(intern.get()).isEqualTo(other.join());
    }

    @Test
    void diagramsOfTwoManagersDoNotMix() {
        Diagram foreign = manager(Limits.none(), 1).variable(0);
        assertThatThrownBy(() -> manager(Limits.none(), 1).variable(0).and(foreign))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
