package org.emucalc.mucalc.format.shared;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Player;

/** Which constraints of a text count in one reading. A reader asks about each, always in the same order. */
@FunctionalInterface
public interface Selection {
    Selection ALL = (player, kind, passage, where) -> true;

    boolean admits(Player player, Constraint.Kind kind, Passage passage, Map<String, Object> where);

    /** Admits all, and adds them to a list. */
    static Selection listing(List<Constraint> constraints) {
        return (player, kind, passage, where) -> constraints.add(passage.constraint(player, kind, where));
    }

    /** Admits all but those at these places of the listing. It serves one reading. */
    static Selection without(BitSet places) {
        return new Selection() {
            private int place;

            @Override
            public boolean admits(Player player, Constraint.Kind kind, Passage passage, Map<String, Object> where) {
                return !places.get(place++);
            }
        };
    }
}
