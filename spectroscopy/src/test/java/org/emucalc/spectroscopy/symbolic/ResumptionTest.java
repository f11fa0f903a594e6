package org.emucalc.spectroscopy.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that meets a limit goes on where it stopped, and ends as it would have. */
class ResumptionTest {
    private static final Limits LIMITS = Limits.none();

    static DiagramSystem system(int size, String... names) {
        Path folder = Path.of(System.getProperty("emu.root", ".."), "bench", "systems");
        return DiagramSystem.of(
                Stream.of(names)
                        .map(name -> Source.read(folder.resolve(name + ".system")))
                        .map(source -> SystemFormat.SYSTEM.read(source, Map.of("N", BigInteger.valueOf(size)), LIMITS))
                        .map(file -> Viewed.view(file.system()))
                        .toList(),
                LIMITS);
    }

    /** The table is simulated by the philosophers, but not with branching conjunctions. */
    @ParameterizedTest
    @CsvSource({"weak-simulation, true", "2-nested-weak-simulation, true", "eta-simulation, false"})
    void aPairGameEndsThoughItIsInterruptedAgainAndAgain(String name, boolean holds) {
        DiagramSystem system = system(14, "table", "philosophers");
        SymbolicEngine engine = new SymbolicEngine(system);
        Rules rules = Rules.onPairs(Spectrum.WEAK);
        Price budget = Notion.of(name).coordinate();
        Position start = rules.start(engine.space(), engine.initial(0), engine.initial(1));
        Engine.Task task = new Engine.Task(rules, start, budget, 2, Engine.UNLIMITED, true);
        Optional<Solved> solved = Optional.empty();
        int tries = 0;
        for (; solved.isEmpty() && tries < 1000; tries++) {
            solved = system.manager.within(10_000, () -> engine.solve(task, LIMITS));
        }
        assertThat(tries).isBetween(5, 999);
        assertThat(solved.orElseThrow().isComplete()).isTrue();
        assertThat(solved.orElseThrow().budgets().isEmpty()).isEqualTo(holds);
    }
}
