package org.emucalc.spectroscopy.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.compare.Classes;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.BddFiles.Step;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in both of LTSmin's layouts, against the transitions that they were written from. */
class BddTest {
    private static final List<String> LABELS = List.of("a", "tau", "b", "i");
    private static final List<Step> LOOP = List.of(new Step(0, 0, 0, 1), new Step(0, 1, 1, 0), new Step(1, 0, 2, 3));
    private static final List<Notion> FINEST = List.of(Notion.of("bisimulation"));

    private static SystemFile read(String name, byte[] bytes) {
        Source source = Source.read(name, new ByteArrayInputStream(bytes));
        return SystemFormat.of(source).read(source);
    }

    private static TransitionSystem listed(List<Step> steps) {
        List<TransitionSystem.Transition> transitions = new ArrayList<>();
        for (Step step : steps) {
            for (int other = 0; other < 4; other++) {
                int own = step.slot() == 0 ? 4 : 1;
                int rest = other * (5 - own);
                transitions.add(new TransitionSystem.Transition(
                        rest + own * step.source(), LABELS.get(step.label()), rest + own * step.target()));
            }
        }
        return TransitionSystem.of("listed", 0, transitions);
    }

    @ParameterizedTest(name = "early layout: {0}")
    @ValueSource(booleans = {true, false})
    void aFileHoldsTheStepsThatItWasWrittenFrom(boolean early) {
        for (int seed = 0; seed < Seeds.scaled(100); seed++) {
            Random random = new Random(seed);
            List<Step> steps = Stream.generate(
                            () -> new Step(random.nextInt(2), random.nextInt(4), random.nextInt(4), random.nextInt(4)))
                    .limit(12)
                    .toList();
            SystemFile file = read("no ending", BddFiles.of(early, steps, 1, 16, LABELS));
            Set<Map<Notion, Integer>> counts = new HashSet<>();
            for (EngineChoice engine : EngineChoice.values()) {
                Spectroscope spectroscope = new Spectroscope().engine(engine);
                assertThat(spectroscope
                                .compare(file.system(), listed(steps), FINEST)
                                .equivalences())
                        .as("seed %d", seed)
                        .isEqualTo(FINEST);
                Classes classes = spectroscope.classes(file.whole(), Spectrum.WEAK.notions());
                assertThat(classes.states()).isEqualTo(16);
                counts.add(classes.counts());
            }
            assertThat(counts).hasSize(1);
        }
    }

    @ParameterizedTest(name = "early layout: {0}")
    @ValueSource(booleans = {true, false})
    void aDamagedFileIsRefusedOrMeansSomething(boolean early) {
        byte[] intact = BddFiles.of(early, LOOP, 1, 16, LABELS);
        int refused = 0;
        for (int at = 0; at < intact.length; at++) {
            byte[] flipped = intact.clone();
            flipped[at] = (byte) (flipped[at] ^ (at % 2 == 0 ? 0x7f : 1 << (at % 8)));
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(intact, at))) {
                try {
                    assertThat(new Spectroscope()
                                    .classes(read("x.bdd", bytes).whole(), FINEST)
                                    .states())
                            .isPositive();
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith("x.bdd: error: ");
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(intact.length);
    }

    @Test
    void labelsAreNumbersIfTheFileHasNone() {
        assertThat(read("x.bdd", BddFiles.of(true, LOOP, 1, 0, List.of()))
                        .system()
                        .labels())
                .containsOnly("tau", "1", "2");
    }

    @Test
    void labelsThatHaveMergedAreReported() {
        SystemFile file = read("x.bdd", BddFiles.of(true, LOOP, 1, 0, List.of("a", "b", "c", "d", "e", "tau")));
        assertThat(file.warnings()).singleElement().asString().contains("6 labels");
        assertThat(file.system().labels()).containsOnly("a", "tau", "c");
    }

    @Test
    void whatCannotBeAnsweredIsRefused() {
        assertThatThrownBy(() -> read("x.ldd", new byte[20])).hasMessageContaining("ldd2bdd");
        assertThatThrownBy(() ->
                        read("x.bdd", BddFiles.of(true, LOOP, 2, 0, LABELS)).system())
                .hasMessageContaining("several initial states");
        TransitionSystem open =
                read("x.bdd", BddFiles.of(true, LOOP, 1, 3, LABELS)).whole();
        for (EngineChoice engine : EngineChoice.values()) {
            assertThatThrownBy(() -> new Spectroscope().engine(engine).classes(open, FINEST))
                    .hasMessageContaining("lacks some that can be reached");
        }
    }
}
