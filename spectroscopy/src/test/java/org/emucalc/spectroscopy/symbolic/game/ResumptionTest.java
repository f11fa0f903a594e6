package org.emucalc.spectroscopy.symbolic.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.symbolic.order.Encodings;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that meets a limit goes on where it stopped, and ends as it would have. */
class ResumptionTest {
    private static final Limits LIMITS = Limits.none();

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
        GameRules rules = GameRules.onPairs(Spectrum.WEAK);
        Price budget = Notion.of(notion).coordinate();
        GamePosition start = rules.start(engine.space(), engine.initial(0), engine.initial(1));
        GameEngine.Task task = new GameEngine.Task(rules, start, budget, 2, GameEngine.UNLIMITED, true);
        Optional<Solved> solved = Optional.empty();
        int tries = 0;
        for (; solved.isEmpty() && tries < 1000; tries++) {
            solved = new Allowance(10_000, LIMITS).run(limits -> engine.solve(task, limits));
        }
        assertThat(tries).isBetween(5, 999);
        assertThat(solved.orElseThrow().isComplete()).isTrue();
        return solved.orElseThrow();
    }

    private static Source source(String name) {
        return Source.read(Path.of(System.getProperty("emu.root", ".."), "bench", "systems", name + ".system"));
    }

    private static DiagramSystem system(int size, Stream<Source> sources) {
        return Encodings.of(sources.map(
                        source -> SystemFormat.SYSTEM.read(source, Map.of("N", BigInteger.valueOf(size)), LIMITS))
                .map(file -> Viewed.view(file.system()))
                .toList());
    }
}
