package org.emucalc.spectroscopy.lts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds partition refinement against the relational definitions. */
class BisimilarityTest {
    @ParameterizedTest
    @EnumSource
    void classesAreThoseOfTheGreatestBisimulation(Bisimilarity kind) {
        Random random = new Random(5);
        for (int round = 0; round < 3000; round++) {
            int states = 2 + random.nextInt(14);
            LtsBuilder builder = new LtsBuilder(new Alphabet());
            for (int i = random.nextInt(2 * states); i >= 0; i--) {
                builder.add(
                        random.nextInt(states),
                        List.of("tau", "tau", "a", "b").get(random.nextInt(3 + round % 2)),
                        random.nextInt(states));
            }
            Lts lts = builder.build(states, 0);
            int[] classes = kind.classes(lts, Limits.none());
            boolean[][] related = greatest(lts, kind);
            for (int p = 0; p < states; p++) {
                for (int q = 0; q < states; q++) {
                    assertThat(classes[p] == classes[q]).as("round %d", round).isEqualTo(related[p][q]);
                }
            }
        }
    }

    private static boolean[][] greatest(Lts lts, Bisimilarity kind) {
        boolean[][] related = new boolean[lts.states()][lts.states()];
        for (boolean[] row : related) Arrays.fill(row, true);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int p = 0; p < lts.states(); p++) {
                for (int q = 0; q < lts.states(); q++) {
                    if (!related[p][q] || matches(lts, kind, related, p, q)) continue;
                    related[p][q] = false;
                    related[q][p] = false;
                    changed = true;
                }
            }
        }
        return related;
    }

    private static boolean matches(Lts lts, Bisimilarity kind, boolean[][] related, int p, int q) {
        BitSet reached = new BitSet();
        reached.set(q);
        if (kind != Bisimilarity.STRONG) lts.closeSilently(reached);
        int[] peers = reached.stream().filter(s -> related[p][s]).toArray();
        if (kind == Bisimilarity.STABILITY_RESPECTING
                && lts.isStable(p)
                && Arrays.stream(peers).noneMatch(lts::isStable)) {
            return false;
        }
        return IntStream.range(lts.first(p), lts.first(p + 1))
                .filter(t ->
                        kind == Bisimilarity.STRONG || lts.action(t) != Alphabet.SILENT || !related[lts.target(t)][q])
                .allMatch(t -> Arrays.stream(peers)
                        .flatMap(s -> IntStream.range(lts.first(s), lts.first(s + 1)))
                        .anyMatch(u -> lts.action(u) == lts.action(t) && related[lts.target(t)][lts.target(u)]));
    }
}
