package org.emucalc.spectroscopy.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Systems that are laid out again, without their confluent steps, against their lists. */
class RealignmentTest {
    private static final Limits LIMITS = Limits.none();

    @Test
    void aSkeletonInAnyOrderIsEquivalentToItsSystem() {
        int compressed = 0;
        for (int seed = 0; seed < Seeds.scaled(3000); seed++) {
            View view = Viewed.view(RandomNetworks.of(seed, 0));
            DiagramSystem system = DiagramSystem.of(List.of(view), LIMITS);
            Skeleton skeleton = Confluence.skeleton(system).orElse(null);
            if (skeleton == null) continue;
            compressed++;
            Blueprint blueprint = SkeletonComponent.of(system, skeleton);
            List<List<Variable>> order = new ArrayList<>(blueprint.order());
            Collections.shuffle(order, new Random(seed));
            DiagramQuotient refinement = DiagramQuotient.of(
                    DiagramSystem.joint(List.of(blueprint.in(order)), LIMITS), Bisimilarity.STRONG, LIMITS);
            boolean finished = false;
            while (!finished) finished = refinement.refine(10_000, LIMITS);
            Lts copy = refinement.list();
            Lts lts = view.list(LIMITS);
            int[] classes = Bisimilarity.STABILITY_RESPECTING.classes(lts.plus(copy), LIMITS);
            assertThat(classes[lts.states() + copy.initial()])
                    .as("seed %d", seed)
                    .isEqualTo(classes[lts.initial()]);
        }
        assertThat(compressed).isGreaterThan(Seeds.scaled(1000));
    }

    /** In the order that their actions suggest, the pairs of these two grow exponentially. */
    @Test
    void aPipeMeetsAShiftingQueueCellByCell() {
        List<Blueprint> systems = Stream.of("pipe", "shift")
                .map(name -> ResumptionTest.system(20, name).blueprint())
                .toList();
        Realignment realignment = new Realignment(systems, true);
        assertThat(realignment.run(LIMITS)).isLessThan(10_000);
        SymbolicEngine engine = new SymbolicEngine(realignment.system(LIMITS));
        Rules rules = Rules.onPairs(Spectrum.WEAK);
        Position start = rules.start(engine.space(), engine.initial(0), engine.initial(1));
        Price finest = Notion.of("sr-branching-bisimulation").coordinate();
        Solved solved = engine.solve(new Engine.Task(rules, start, finest, 2, Engine.UNLIMITED, true), LIMITS);
        assertThat(solved.isComplete()).isTrue();
        assertThat(solved.budgets()).isEmpty();
    }
}
