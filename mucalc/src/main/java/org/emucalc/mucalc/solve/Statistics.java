package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.emucalc.mucalc.run.Figures;

/** The work that a run took. */
public final class Statistics {
    private final Figures figures;

    Statistics(Figures figures) {
        this.figures = figures;
    }

    /** The counters by name, as {@code --stats} prints them. */
    public Map<String, Long> figures() {
        return Collections.unmodifiableMap(figures.counts());
    }

    /** Whether the answer came from listing the states of a game over variables, or of one of its parts. */
    public boolean isListed() {
        return figures.counts().containsKey(Figures.LISTED);
    }

    /** The bound of Thm. 4.1, with which a game of one energy has the credits that it has with none. */
    public Optional<BigInteger> sufficientBound() {
        return Optional.ofNullable(figures.sufficientBound());
    }
}
