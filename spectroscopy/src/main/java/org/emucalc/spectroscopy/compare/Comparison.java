package org.emucalc.spectroscopy.compare;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The outcome of comparing two systems. */
public final class Comparison {
    private final List<Notion> notions;
    private final List<Direction> directions;
    private final @Nullable LimitException limit;
    private final Map<String, Object> statistics;

    Comparison(
            List<Notion> notions,
            List<Direction> directions,
            @Nullable LimitException limit,
            Map<String, Object> statistics) {
        this.notions = List.copyOf(notions);
        this.directions = List.copyOf(directions);
        this.limit = limit;
        this.statistics = Collections.unmodifiableMap(statistics);
    }

    public Spectrum spectrum() {
        return notions.get(0).spectrum();
    }

    /** The notions that were asked about. */
    public List<Notion> notions() {
        return notions;
    }

    /** Left ≼ right. */
    public Direction leftToRight() {
        return directions.get(0);
    }

    /** Right ≼ left. All its notions are undecided if only the preorder was asked for. */
    public Direction rightToLeft() {
        return directions.get(1);
    }

    /** The notions that hold both ways. */
    public List<Notion> equivalences() {
        return leftToRight().holds().stream()
                .filter(rightToLeft().holds()::contains)
                .toList();
    }

    /** The limit that left something open, if any did. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    /** The engine and the work done, as {@code --stats} prints them. */
    public Map<String, Object> statistics() {
        return statistics;
    }
}
