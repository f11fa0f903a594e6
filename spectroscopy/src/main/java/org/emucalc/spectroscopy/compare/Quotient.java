package org.emucalc.spectroscopy.compare;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.system.TransitionSystem;

/** A system with one state for each class of another. */
public final class Quotient {
    private final String name;
    private final BigInteger originalStates;
    private final Lts lts;

    Quotient(String name, BigInteger originalStates, Lts lts) {
        this.name = name;
        this.originalStates = originalStates;
        this.lts = lts;
    }

    /** The number of reachable states before. */
    public BigInteger originalStates() {
        return originalStates;
    }

    public int states() {
        return lts.states();
    }

    public int transitions() {
        return lts.transitions();
    }

    public TransitionSystem system() {
        return TransitionSystem.of(name, lts.initial(), lts.steps(TransitionSystem.Transition::new));
    }

    /** Writes Aldebaran text, with {@code silent} as the label of silent steps. */
    public void writeAut(Appendable out, String silent) throws IOException {
        out.append("des (" + lts.initial() + "," + lts.transitions() + "," + lts.states() + ")\n");
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                String label = lts.action(t) == Alphabet.SILENT
                        ? silent
                        : lts.alphabet().label(lts.action(t));
                out.append("(" + s + ",\"" + (label.equals(Hml.VISIBLE_TAU) ? Hml.SILENT : label) + "\","
                        + lts.target(t) + ")\n");
            }
        }
    }

    /** The visible labels. */
    public List<String> labels() {
        return lts.alphabet().labels().subList(1, lts.alphabet().size());
    }
}
