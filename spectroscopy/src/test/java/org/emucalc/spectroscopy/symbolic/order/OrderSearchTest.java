package org.emucalc.spectroscopy.symbolic.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.schedule.FamiliesTest;
import org.emucalc.spectroscopy.symbolic.game.SymbolicEngine;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;

/** The orders that are found keep the systems as they are, and are better where the rules suggest a bad one. */
class OrderSearchTest {
    private static final Limits LIMITS = Limits.none();

    private static View view(String name, int size) {
        return Viewed.view(
                FamiliesTest.read("bench/systems/" + name + ".system", Map.of("N", BigInteger.valueOf(size))));
    }

    @Test
    void eitherOrderFindsAllStatesWhenItsTurnsAreShort() {
        Set<Boolean> keptSuggestion = new HashSet<>();
        for (String name : List.of("philosophers", "forks", "ticket", "ring", "caches")) {
            for (int size = 2; size <= 4; size++) {
                View view = view(name, size);
                DiagramSystem system = OrderSearch.encode(view, 100L * size, LIMITS);
                assertThat(system.size(0))
                        .as("%s %d", name, size)
                        .isEqualTo(view.list(LIMITS).states());
                keptSuggestion.add(system.source()
                        .order()
                        .equals(Encodings.of(view).source().order()));
            }
        }
        assertThat(keptSuggestion).containsExactlyInAnyOrder(true, false);
    }

    /** In the order that their actions suggest, the pairs of these two grow exponentially. */
    @Test
    void aPipeMeetsAShiftingQueueCellByCell() {
        List<OrderedSystem> systems = Stream.of("pipe", "shift")
                .map(name -> Encodings.of(view(name, 20)).source())
                .toList();
        DiagramSystem system = OrderSearch.encodePairs(systems, true, LIMITS);
        SymbolicEngine engine = new SymbolicEngine(system);
        GameRules rules = GameRules.onPairs(Spectrum.WEAK);
        GamePosition start = rules.start(engine.space(), engine.initial(0), engine.initial(1));
        Price finest = Notion.of("sr-branching-bisimulation").coordinate();
        Solved solved = engine.solve(new GameEngine.Task(rules, start, finest, 2, GameEngine.UNLIMITED, true), LIMITS);
        assertThat(solved.isComplete()).isTrue();
        assertThat(solved.budgets()).isEmpty();
        assertThat(system.manager.usage().peakNodes()).isLessThan(200_000);
    }
}
