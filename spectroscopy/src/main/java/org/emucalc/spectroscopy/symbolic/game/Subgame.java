package org.emucalc.spectroscopy.symbolic.game;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.lts.Alphabet;

/**
 * What the attacker may do in a part of a game. Its wins there are wins in the whole game.
 *
 * @param actions those that it may take; always the silent one
 * @param sweeps in a pair game, it meets only the pairs that so many passes over those actions lead to
 */
record Subgame(BitSet actions, int sweeps) {
    private static final int FEWEST = 4;

    static Subgame whole(Alphabet alphabet) {
        BitSet all = new BitSet();
        all.set(0, alphabet.size());
        return new Subgame(all, Integer.MAX_VALUE);
    }

    /** Parts to try in turn. The narrowest keep their turn as {@code few} grows, since only they get deep. */
    static List<Subgame> narrow(Alphabet alphabet, int few) {
        return Stream.of(Math.min(few, FEWEST), few)
                .flatMap(each -> about(each, alphabet).stream())
                .distinct()
                .toList();
    }

    /**
     * About {@code few} actions get much deeper for the same work. They are the first of each name,
     * since what can be seen in one of many like parts, or with one of many values, can be seen with the first. If there
     * are hardly more, it has them all for a few sweeps, and then a single one of each name to any depth.
     */
    private static List<Subgame> about(int few, Alphabet alphabet) {
        Subgame several = firstOfEachName(alphabet, (few + 1) / 2, 2 * few);
        if (several.spares(alphabet)) return List.of(several);
        Subgame shallow = new Subgame(whole(alphabet).actions, Math.max(1, few));
        Subgame single = firstOfEachName(alphabet, 1, 2 * few);
        return single.spares(alphabet) ? List.of(shallow, single) : List.of(shallow);
    }

    boolean hasAllOf(Alphabet alphabet) {
        return actions.cardinality() == alphabet.size();
    }

    private static Subgame firstOfEachName(Alphabet alphabet, int each, int most) {
        Map<String, Integer> counts = new HashMap<>();
        BitSet first = new BitSet();
        first.set(Alphabet.SILENT);
        for (int action = Alphabet.SILENT + 1; action < alphabet.size() && first.cardinality() <= most; action++) {
            String name = alphabet.label(action).split("[(\\d]", 2)[0];
            if (counts.merge(name, 1, Integer::sum) <= each) first.set(action);
        }
        return new Subgame(first, Integer.MAX_VALUE);
    }

    private boolean spares(Alphabet alphabet) {
        return 3 * actions.cardinality() <= 2 * alphabet.size();
    }
}
