package org.emucalc.mucalc.energy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.dd.Lattice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontsTest {
    private static List<long[]> vectors(Random random, int dimensions) {
        return Stream.generate(() -> random.longs(dimensions, 0, 9).toArray())
                .limit(random.nextInt(14))
                .toList();
    }

    private static Credit least(Stream<long[]> vectors) {
        List<List<Long>> all = vectors.map(
                        vector -> Arrays.stream(vector).boxed().toList())
                .distinct()
                .toList();
        return new Credit(all.stream()
                .filter(x -> all.stream()
                        .noneMatch(y ->
                                !y.equals(x) && IntStream.range(0, x.size()).allMatch(k -> y.get(k) <= x.get(k))))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 8, 17, 64})
    void aUnionIsTheJoinOfWhatItsUpdatesNeed(int dimensions) {
        Random random = new Random(dimensions);
        Fronts fronts = Fronts.bounded(Collections.nCopies(dimensions, Bound.of(12)));
        FrontUnion union = fronts.union();
        for (int round = 0; round < 500; round++) {
            // Some vectors fit in a word, and from 13 energies on some do not.
            long expected = fronts.leaf(vectors(random, dimensions));
            union.start(fronts.packed(expected));
            for (int edge = random.nextInt(4); edge > 0; edge--) {
                long[] parts = Arrays.copyOf(
                        random.longs(dimensions, dimensions > 8 ? -1 : -6, 7).toArray(), 2 * dimensions);
                if (random.nextInt(4) == 0) parts[dimensions] = 2;
                long update = fronts.updates().of(parts);
                long front = fronts.leaf(vectors(random, dimensions));
                union.add(update, fronts.packed(front));
                if (front != Lattice.BOTTOM) expected = fronts.join(expected, fronts.undo(update, front));
            }
            assertThat(union.result()).isEqualTo(fronts.packed(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 8})
    void joinAndMeetAreUnionAndIntersection(int dimensions) {
        Random random = new Random(dimensions);
        Fronts fronts = Fronts.bounded(Collections.nCopies(dimensions, Bound.INFINITE));
        for (int round = 0; round < 500; round++) {
            List<long[]> a = vectors(random, dimensions);
            List<long[]> b = vectors(random, dimensions);
            assertThat(fronts.credit(fronts.join(fronts.leaf(a), fronts.leaf(b))))
                    .isEqualTo(least(Stream.concat(a.stream(), b.stream())));
            assertThat(fronts.credit(fronts.meet(fronts.leaf(a), fronts.leaf(b))))
                    .isEqualTo(least(a.stream()
                            .flatMap(x -> b.stream()
                                    .map(y -> IntStream.range(0, dimensions)
                                            .mapToLong(k -> Math.max(x[k], y[k]))
                                            .toArray()))));
        }
    }
}
