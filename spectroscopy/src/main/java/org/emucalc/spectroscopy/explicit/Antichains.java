package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Price;

/**
 * The smallest sets met so far along the main line of a linear-time game: the plays that only observe and revive. A win
 * anywhere on it is a win at the start, and [p,Q] is no easier to win than [p,Q₀] for Q₀ ⊆ Q. So once [p,Q₀] is on the
 * main line, [p,Q] can be left out without changing the verdict [DeWulfEtAl06].
 */
final class Antichains {
    /** {@code digest} has a bit for each member, modulo 64, which rules out most subsets at once. */
    private record Entry(int set, long digest, Price budget) {}

    private final Space space;
    private final Long2ObjectMap<List<Entry>> entries = new Long2ObjectOpenHashMap<>();

    Antichains(Space space) {
        this.space = space;
    }

    /** Records a position, unless one with a smaller set stands in for it; returns whether it is still needed. */
    boolean admit(GamePosition position, Price budget) {
        int set = position.context().set();
        long digest = 0;
        for (int member : space.members(set)) digest |= 1L << member;
        long key = (long) position.context().kind().code() << 32 | position.p();
        entries.putIfAbsent(key, new ArrayList<>(2));
        List<Entry> known = entries.get(key);
        for (Entry entry : known) {
            if ((entry.digest & ~digest) != 0 || !budget.isWithin(entry.budget)) continue;
            if (entry.set == set) return true;
            if (Arrays.stream(space.members(entry.set)).allMatch(member -> space.contains(set, member))) return false;
        }
        known.add(new Entry(set, digest, budget));
        return true;
    }
}
