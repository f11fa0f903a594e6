package org.emucalc.spectroscopy.symbolic.system;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.symbolic.dd.Diagram;

/** Finds the states that get a {@link Mark}, on diagrams. */
final class MarkedStates {
    private MarkedStates() {}

    static Diagram among(Diagram states, Mark mark, DiagramSystem system) {
        if (mark == Mark.DIVERGENT) return onSilentCycles(states, system);
        List<String> marks = Arrays.stream(Mark.values()).map(Mark::label).toList();
        Diagram active = system.manager.any(IntStream.range(mark == Mark.DEADLOCKED ? 0 : 1, system.alphabet.size())
                .filter(action -> !marks.contains(system.alphabet.label(action)))
                .mapToObj(system::enabled)
                .toList());
        return states.andNot(system.silentlyBefore(active));
    }

    private static Diagram onSilentCycles(Diagram states, DiagramSystem system) {
        Diagram silent = system.relation(Alphabet.SILENT);
        Diagram endless = system.manager.fixpoint(states, set -> set.and(system.before(silent, set)));
        // Register Q keeps the source while register P moves on.
        Diagram same = system.registers.equal(Registers.now(Registers.P), Registers.now(Registers.Q));
        return system.silentlyAfter(system.after(silent, endless.and(same)))
                .andExists(same, system.registers.variables(Registers.now(Registers.Q)));
    }
}
