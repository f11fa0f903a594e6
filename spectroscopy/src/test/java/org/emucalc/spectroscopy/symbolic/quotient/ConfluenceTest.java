package org.emucalc.spectroscopy.symbolic.quotient;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Systems that are laid out again, without their confluent steps, against their lists. */
class ConfluenceTest {
    private static final Limits LIMITS = Limits.none();

    @Test
    void whatIsLeftIsEquivalentInAnyOrder() {
        int compressed = 0;
        for (int seed = 0; seed < Seeds.scaled(3000); seed++) {
            View view = Viewed.view(RandomNetworks.of(seed, 0));
            DiagramSystem system = Encodings.of(view);
            ReducedSystem rest = Confluence.reduced(system).orElse(null);
            if (rest == null) continue;
            compressed++;
            OrderedSystem ordered = ReducedComponent.of(system, rest);
            List<List<Variable>> order = new ArrayList<>(ordered.order());
            Collections.shuffle(order, new Random(seed));
            Lts copy = DiagramQuotient.of(DiagramSystem.of(ordered.in(order), LIMITS), Bisimilarity.STRONG, 1)
                    .find(true);
            Lts lts = view.list(LIMITS);
            int[] classes = Bisimilarity.STABILITY_RESPECTING.classes(lts.plus(copy), LIMITS);
            assertThat(classes[lts.states() + copy.initial()])
                    .as("seed %d", seed)
                    .isEqualTo(classes[lts.initial()]);
        }
        assertThat(compressed).isGreaterThan(Seeds.scaled(1000));
    }
}
