package org.emucalc.mucalc.game;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One statement of a specification that binds a player. Each turn of a loop makes one.
 *
 * @param line where the text begins, counted from 1 as the {@code column} is
 * @param text as it was written, which may take several lines
 * @param where the variables of the loops around it, outermost first, with their numbers, truth values or symbols
 */
public record Constraint(
        Player player, Kind kind, int line, int column, String text, Optional<String> name, Map<String, Object> where) {
    /** What a constraint speaks of. */
    public enum Kind {
        /** The first state. */
        INITIAL,
        /** Each move. */
        STEP,
        /** Whole plays. */
        GOAL
    }

    public Constraint {
        where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
    }
}
