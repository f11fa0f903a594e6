package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.eval.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The work that solving took.
 *
 * @param counts by name, as {@code --stats} prints them
 * @param sufficientBound that of Thm. 4.1, where it applies
 */
public record Figures(Map<String, Long> counts, @Nullable BigInteger sufficientBound) {
    /** The count that only a part with listed states has. */
    public static final String LISTED = "listedStates";

    /** Of these counts the largest part's is given. The others add up. */
    private static final Set<String> PEAKS = Set.of("bits", "peakNodes", "tableBytes");

    static Map<String, Long> of(Tally tally) {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("rounds", tally.rounds());
        counts.put("jumps", tally.jumps());
        counts.put("ecpre", tally.predecessors());
        return counts;
    }

    /** With those of a later part of the game. Only the last has weights. */
    Figures plus(Figures later) {
        Map<String, Long> sum = new LinkedHashMap<>(counts);
        later.counts.forEach((name, count) -> sum.merge(name, count, PEAKS.contains(name) ? Math::max : Long::sum));
        return new Figures(sum, later.sufficientBound);
    }
}
