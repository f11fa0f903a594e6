package org.emucalc.spectroscopy.symbolic.quotient;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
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
            DiagramSystem system = Encodings.of(view(seed));
            assertThat(system.count(system.states())).as("seed %d", seed).isEqualTo(lts.states());
            for (Bisimilarity bisimilarity : Bisimilarity.values()) {
                assertIsQuotient(quotient(system, ReducedSystem.whole(system), bisimilarity), lts, bisimilarity, seed);
                assertIsQuotient(
                        onRanks(system, ReducedSystem.whole(system), bisimilarity, seed % 3), lts, bisimilarity, seed);
            }
            ReducedSystem rest = Confluence.reduced(system).orElse(null);
            if (rest == null || rest.states().equals(system.states())) continue;
            compressed++;
            assertIsQuotient(quotient(system, rest, FINEST_WEAK), lts, FINEST_WEAK, seed);
            assertIsQuotient(onRanks(system, rest, FINEST_WEAK, seed % 3), lts, FINEST_WEAK, seed);
        }
        assertThat(compressed).isGreaterThan(Seeds.scaled(300));
    }

    private static Lts quotient(DiagramSystem system, ReducedSystem rest, Bisimilarity bisimilarity) {
        return new DiagramQuotient(system, rest, bisimilarity, 1).find(true);
    }

    /** Leaves the diagram of the partition after some rounds. */
    private static Lts onRanks(DiagramSystem system, ReducedSystem rest, Bisimilarity bisimilarity, int rounds) {
        DiagramQuotient refinement = new DiagramQuotient(system, rest, bisimilarity, 2);
        for (int round = 0; round < rounds; round++) refinement.onLeaves.refine(10_000);
        refinement.rank();
        return refinement.finishOnRanks();
    }

    private static void assertIsQuotient(Lts quotient, Lts lts, Bisimilarity bisimilarity, int seed) {
        int[] classes = bisimilarity.classes(lts.plus(quotient), LIMITS);
        assertThat(List.of(classes[lts.states() + quotient.initial()], quotient.states()))
                .as("seed %d, %s", seed, bisimilarity)
                .containsExactly(classes[lts.initial()], Bisimilarity.count(classes));
    }
}
