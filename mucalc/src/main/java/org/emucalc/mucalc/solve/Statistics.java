package org.emucalc.mucalc.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The work that a run took. */
public final class Statistics {
    private final Map<String, Long> figures = new LinkedHashMap<>();

    Statistics(int bits, long rounds, long ecpre, long steps, int nodes, long bytes, int collections, int reorderings) {
        figures.put("bits", (long) bits);
        figures.put("rounds", rounds);
        figures.put("ecpre", ecpre);
        figures.put("steps", steps);
        figures.put("peakNodes", (long) nodes);
        figures.put("tableBytes", bytes);
        figures.put("collections", (long) collections);
        figures.put("reorderings", (long) reorderings);
    }

    /** The counters by name, as {@code --stats} prints them. */
    public Map<String, Long> figures() {
        return Collections.unmodifiableMap(figures);
    }
}
