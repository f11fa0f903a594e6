package org.emucalc.symbolic.listing;

import java.util.BitSet;

/** A set of variables, with a count of how often one of them has changed. Expressions that read the same share one. */
final class Support {
    /** By the order of their declaration. */
    final BitSet variables;

    /** The levels of those variables, and the last of them; -1 if there is none. */
    final BitSet levels;

    final int level;
    final Meter meter;
    long changes;

    Support(BitSet variables, BitSet levels, Meter meter) {
        this.variables = variables;
        this.levels = levels;
        this.meter = meter;
        level = levels.length() - 1;
    }
}
