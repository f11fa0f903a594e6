package org.emucalc.spectroscopy.compare;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** How many classes the states of a system fall into. */
public final class Classes {
    private final BigInteger states;
    private final Map<Notion, Integer> counts;
    private final @Nullable LimitException limit;

    Classes(BigInteger states, Map<Notion, Integer> counts, @Nullable LimitException limit) {
        this.states = states;
        this.counts = Collections.unmodifiableMap(counts);
        this.limit = limit;
    }

    public BigInteger states() {
        return states;
    }

    /** The count for each notion that was decided. */
    public Map<Notion, Integer> counts() {
        return counts;
    }

    /** The limit that left the other notions undecided, if any did. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }
}
