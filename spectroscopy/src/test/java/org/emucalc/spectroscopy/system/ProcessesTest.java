package org.emucalc.spectroscopy.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.model.RuleProcess;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.Synchronisation;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.SystemBuilder.Update;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.junit.jupiter.api.Test;

class ProcessesTest {
    private static final List<EngineChoice> ENGINES = List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC);
    private static final List<Notion> BISIMULATION = List.of(Notion.of("bisimulation"));

    private static TransitionSystem read(String text) {
        return SystemFormat.SYSTEM.read(Source.of("test", text)).system();
    }

    private static void assertBisimilar(TransitionSystem left, TransitionSystem right, String context) {
        for (EngineChoice engine : ENGINES) {
            assertThat(new Spectroscope()
                            .engine(engine)
                            .compare(left, right, BISIMULATION)
                            .equivalences())
                    .as("%s%n%s", engine, context)
                    .isEqualTo(BISIMULATION);
        }
    }

    @Test
    void randomProcessesBehaveAsTheirProduct() {
        int faulty = 0;
        int seeds = Integer.getInteger("emu.seeds", 200);
        for (int seed = 0; seed < seeds; seed++) {
            RandomProcesses processes = new RandomProcesses(seed);
            String text = processes.text.toString();
            try {
                List<Transition> product = processes.product();
                assertBisimilar(read(text), TransitionSystem.of("product", 0, product), text);
            } catch (RandomProcesses.Mistake e) {
                faulty++;
                for (EngineChoice engine : ENGINES) {
                    assertThatThrownBy(
                                    () -> new Spectroscope().engine(engine).classes(read(text), BISIMULATION),
                                    "%s",
                                    text)
                            .isInstanceOf(InputException.class)
                            .hasMessageContaining("in the reachable state g[0] = ");
                }
            }
        }
        assertThat(faulty).isBetween(seeds / 10, seeds * 2 / 3);
    }

    @Test
    void aRepeatedAssignmentIsItsExpansion() {
        String head =
                "var a[2][2] : bool = false; var k : 0..1 = 0; on turn do k := 1 - k; on see(a[0][k], a[1][1]);\n";
        assertBisimilar(
                read(
                        head
                                + "on put(b : bool) do a[0][k] := b, for i in 1..1: for j in 0..i: a[i][j] := a[i - 1][1 - j];"),
                read(head + """
                        for j in 0..1 { for b in 0..1 {
                          on put(b = 1) when k = j do a[0][j] := b = 1, a[1][0] := a[0][1], a[1][1] := a[0][0];
                        } }"""),
                "");
    }

    @Test
    void manyProcessesMeetWithoutBeingMultipliedOut() {
        TransitionSystem coins = read(
                "for i in 0..59 { process p[i] { var x : bool = false; on toss do x := true; on toss do x := false; } }");
        assertThat(new Spectroscope().classes(coins, BISIMULATION).states()).isEqualTo(BigInteger.ONE.shiftLeft(60));
    }

    @Test
    void bothLanguagesKeepTheirProcesses() {
        RuleSystem own =
                rules(read("process p { var x : 0..1 = 0; on a(x); } process q { on a(1); on a(5); on b; } hide a;"));
        assertThat(own.processes()).extracting(RuleProcess::name).containsExactly("", "p", "q");
        assertThat(own.processes().get(1).alphabet()).containsExactly("a(0)", "a(1)", "a(5)");
        assertThat(own.synchronisations()).extracting(Synchronisation::label).containsExactly("tau", "tau", "b");

        RuleSystem ccs = rules(SystemFormat.CCS
                .read(Source.of("test", "P = (a!b | a.c) \\ {a}"))
                .system());
        assertThat(ccs.processes()).hasSize(2);
        assertThat(ccs.synchronisations())
                .extracting(vector -> vector.label() + vector.participants().size())
                .containsExactlyInAnyOrder("b1", "c1", "tau2");
    }

    @Test
    void theLibraryBuildsWhatAFileDescribes() {
        SystemBuilder builder = TransitionSystem.builder("built");
        SystemBuilder.ProcessDraft store = builder.process("store");
        Variable at = builder.outside().variable("at", Type.range(0, 1), Term.of(0));
        Term slot = at.select(
                List.of(store.variable("a", Type.bool(), Term.FALSE), store.variable("b", Type.bool(), Term.FALSE)));
        store.on("flip", List.of(at), Term.TRUE, new Update(slot, slot.not())).on("see", List.of(slot), Term.TRUE);
        builder.outside()
                .on("flip", List.of(at), Term.TRUE, new Update(at, Term.of(1).minus(at)));
        assertBisimilar(builder.hide("flip", Term.of(1)).build(), read("""
                var at : 0..1 = 0; var a, b : bool = false;
                on flip(0) when at = 0 do a := !a, at := 1;
                on tau when at = 1 do b := !b, at := 0;
                for v in 0..1 { on see(v = 1) when (at = 0 ? a : b) = (v = 1); }"""), "");
        assertThatThrownBy(() -> store.on("bad", List.of(), at)).isInstanceOf(IllegalArgumentException.class);
    }

    private static RuleSystem rules(TransitionSystem system) {
        return Viewed.view(system).model().rules(Limits.none()).orElseThrow();
    }
}
