package org.emucalc.spectroscopy.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.schedule.FamiliesTest;
import org.emucalc.spectroscopy.schedule.RunSettings;
import org.emucalc.spectroscopy.system.RandomNetworks;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas and quotients are the same in every run, and for every number of threads. */
class SameOutputTest {
    /** Each call reads the systems anew, so that their terms get other hash codes. */
    private static List<TransitionSystem> pair(int index) {
        List<String> names = List.of("philosophers", "table", "ticket", "mutex", "caches", "memory", "early", "late");
        if (2 * index >= names.size()) return List.of(RandomNetworks.of(index, 0), RandomNetworks.of(index, 1));
        return names.subList(2 * index, 2 * index + 2).stream()
                .map(name -> FamiliesTest.read("bench/systems/" + name + ".system", Map.of("N", BigInteger.valueOf(3))))
                .toList();
    }

    @ParameterizedTest(name = "{0}, with tiny allowances: {1}")
    @CsvSource({"AUTO, false", "AUTO, true", "SYMBOLIC, false"})
    void twiceOnOneThreadAndTwiceOnTwo(EngineChoice engine, boolean tiny) throws IOException {
        int formulas = 0;
        for (int index = 0; index < 8; index++) {
            Set<List<Object>> outputs = new HashSet<>();
            for (int threads : List.of(1, 1, 2, 2)) {
                Spectroscope spectroscope = new Spectroscope().engine(engine).threads(threads);
                if (tiny) spectroscope.allowances(new RunSettings.Allowances(0, 2000, 500, 1000));
                List<TransitionSystem> pair = pair(index);
                boolean weak = index % 4 != 3;
                Comparison comparison =
                        spectroscope.compare(pair.get(0), pair.get(1), weak ? Spectrum.WEAK : Spectrum.STRONG);
                assertThat(comparison.limit()).isEmpty();
                formulas += comparison.leftToRight().distinctions().size()
                        + comparison.rightToLeft().distinctions().size();
                Notion notion = Notion.of(weak ? "branching-bisimulation" : "bisimulation");
                StringBuilder aut = new StringBuilder();
                spectroscope.minimize(pair.get(0), notion).writeAut(aut, "tau");
                outputs.add(List.of(
                        comparison.leftToRight().toString(),
                        comparison.rightToLeft().toString(),
                        aut.toString(),
                        spectroscope.classes(pair.get(0), List.of(notion)).counts()));
            }
            assertThat(outputs).as("pair %d", index).hasSize(1);
        }
        assertThat(formulas).isGreaterThan(32);
    }
}
