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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that meets a limit goes on where it stopped, and ends as it would have. */
class ResumptionTest {
    private static final Limits LIMITS = Limits.none();

    static DiagramSystem system(int size, String... names) {
        return system(size, Stream.of(names).map(ResumptionTest::source));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weak-simulation", "2-nested-weak-simulation"})
    void aProofEndsThoughItIsInterruptedAgainAndAgain(String notion) {
        assertThat(interrupted(notion, source("table"), source("philosophers")).budgets())
                .isEmpty();
    }

    /** Only the last philosopher eats twice in a row, so no narrow part of the game shows it. */
    @Test
    void aRefutationEndsThoughItIsInterruptedAgainAndAgain() {
        Source greedy = Source.of(
                "greedy.system",
                source("philosophers").text() + "on eat(N-1) when phase[N-1] = eating do phase[N-1] := ready;");
        assertThat(interrupted("weak-simulation", greedy, source("table")).budgets())
                .isNotEmpty();
    }

    /** Solves the whole pair game in many short turns. */
    private static Solved interrupted(String notion, Source left, Source right) {
        DiagramSystem system = system(14, Stream.of(left, right));
        SymbolicEngine engine = new SymbolicEngine(system);
        Rules rules = Rules.onPairs(Spectrum.WEAK);
        Price budget = Notion.of(notion).coordinate();
        Position start = rules.start(engine.space(), engine.initial(0), engine.initial(1));
        Engine.Task task = new Engine.Task(rules, start, budget, 2, Engine.UNLIMITED, true);
        Optional<Solved> solved = Optional.empty();
        int tries = 0;
        for (; solved.isEmpty() && tries < 1000; tries++) {
            solved = system.manager.within(10_000, () -> engine.solve(task, LIMITS));
        }
        assertThat(tries).isBetween(5, 999);
        assertThat(solved.orElseThrow().isComplete()).isTrue();
        return solved.orElseThrow();
    }

    private static Source source(String name) {
        return Source.read(Path.of(System.getProperty("emu.root", ".."), "bench", "systems", name + ".system"));
    }

    private static DiagramSystem system(int size, Stream<Source> sources) {
        return DiagramSystem.of(
                sources.map(source -> SystemFormat.SYSTEM.read(source, Map.of("N", BigInteger.valueOf(size)), LIMITS))
                        .map(file -> Viewed.view(file.system()))
                        .toList(),
                LIMITS);
    }
}
