package org.emucalc.mucalc.solve;

import java.util.Locale;

/** What evaluates the formula. All engines give the same answer where they apply. */
public enum Engine {
    /** emu's own kernel, and arrays for graphs. It applies to every game. */
    ADD,
    /** CUDD's ADDs, for one bounded energy. It needs the module {@code emu-native}. */
    CUDD,
    /** The reduction of Def. 3.8 on JDD's BDDs, for bounded energies. */
    JDD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
