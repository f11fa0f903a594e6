package org.emucalc.spectroscopy.compare;

import java.util.Locale;

/** How the games are solved. Both engines give the same verdicts. */
public enum EngineChoice {
    /** Explicit for systems whose states, or whose classes, can be listed; symbolic for the others. */
    AUTO,
    SYMBOLIC,
    EXPLICIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
