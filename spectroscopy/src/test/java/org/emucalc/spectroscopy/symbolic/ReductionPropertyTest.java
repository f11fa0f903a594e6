package org.emucalc.spectroscopy.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.ProcessReduction;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Each way of making a system smaller, against partition refinement on its list. */
class ReductionPropertyTest {
    private static final Limits LIMITS = Limits.none();
    private static final Bisimilarity FINEST_WEAK = Bisimilarity.STABILITY_RESPECTING;

    private static View view(int seed) {
        TransitionSystem system = RandomNetworks.of(seed, 0);
        return Viewed.view(
                switch (seed % 5) {
                    case 0 -> system.markingDivergence();
                    case 1 -> system.markingCompletion(Spectrum.WEAK);
                    default -> system;
                });
    }

    @Test
    void quotientsOnDiagramsAreThoseOfTheLists() {
        int compressed = 0;
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            Lts lts = view(seed).list(LIMITS);
            DiagramSystem system = DiagramSystem.of(List.of(view(seed)), LIMITS);
            assertThat(system.count(system.states())).as("seed %d", seed).isEqualTo(lts.states());
            for (Bisimilarity bisimilarity : Bisimilarity.values()) {
                assertIsQuotient(quotient(system, Skeleton.whole(system), bisimilarity), lts, bisimilarity, seed);
                assertIsQuotient(
                        onRanks(system, Skeleton.whole(system), bisimilarity, seed % 3), lts, bisimilarity, seed);
            }
            Skeleton skeleton = Confluence.skeleton(system).orElse(null);
            if (skeleton == null || skeleton.states().equals(system.states())) continue;
            compressed++;
            assertIsQuotient(quotient(system, skeleton, FINEST_WEAK), lts, FINEST_WEAK, seed);
            assertIsQuotient(onRanks(system, skeleton, FINEST_WEAK, seed % 3), lts, FINEST_WEAK, seed);
        }
        assertThat(compressed).isGreaterThan(Seeds.scaled(300));
    }

    @Test
    void reducingProcessesKeepsTheQuotient() {
        int reduced = 0;
        for (int seed = 0; seed < Seeds.scaled(3000); seed++) {
            View view = view(seed);
            Bisimilarity bisimilarity = seed % 4 == 0 ? Bisimilarity.STRONG : FINEST_WEAK;
            View smaller = ProcessReduction.of(view, bisimilarity, LIMITS).orElse(null);
            if (smaller == null) continue;
            reduced++;
            Lts lts = view.list(LIMITS);
            assertIsQuotient(bisimilarity.reduce(smaller.list(LIMITS), LIMITS), lts, bisimilarity, seed);
            DiagramSystem system = DiagramSystem.of(List.of(smaller), LIMITS);
            assertIsQuotient(quotient(system, Skeleton.whole(system), bisimilarity), lts, bisimilarity, seed);
        }
        assertThat(reduced).isGreaterThan(Seeds.scaled(1000));
    }

    private static Lts quotient(DiagramSystem system, Skeleton skeleton, Bisimilarity bisimilarity) {
        DiagramQuotient refinement = new DiagramQuotient(system, skeleton, bisimilarity);
        boolean finished = false;
        while (!finished) finished = refinement.refine(10_000, LIMITS);
        return refinement.list();
    }

    /** Leaves the diagram of the partition after some rounds. */
    private static Lts onRanks(DiagramSystem system, Skeleton skeleton, Bisimilarity bisimilarity, int rounds) {
        DiagramQuotient refinement = new DiagramQuotient(system, skeleton, bisimilarity);
        for (int round = 0; round < rounds; round++) refinement.refine(10_000, LIMITS);
        refinement.approachRanks(LIMITS);
        refinement.approachRanks(LIMITS);
        boolean finished = false;
        while (!finished) finished = refinement.refine(10_000, LIMITS);
        return refinement.list();
    }

    private static void assertIsQuotient(Lts quotient, Lts lts, Bisimilarity bisimilarity, int seed) {
        int[] classes = bisimilarity.classes(lts.plus(quotient), LIMITS);
        assertThat(List.of(classes[lts.states() + quotient.initial()], quotient.states()))
                .as("seed %d, %s", seed, bisimilarity)
                .containsExactly(classes[lts.initial()], Bisimilarity.count(classes));
    }
}
