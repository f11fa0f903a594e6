package org.emucalc.spectroscopy.symbolic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.emucalc.spectroscopy.lts.Alphabet;

/**
 * What the attacker may do in a part of a game. Its wins there are wins in the whole game.
 *
 * @param actions those that it may take; always the silent one
 * @param sweeps in a pair game, it meets only the pairs that so many passes over those actions lead to
 */
record Repertoire(BitSet actions, int sweeps) {
    static Repertoire whole(Alphabet alphabet) {
        BitSet all = new BitSet();
        all.set(0, alphabet.size());
        return new Repertoire(all, Integer.MAX_VALUE);
    }

    /**
     * About {@code few} actions, which gets much deeper for the same work. They are the first of each name, since what
     * can be seen in one of many like parts, or with one of many values, can be seen with the first. If there are hardly
     * more, it has them all, for a few sweeps.
     */
    static Repertoire narrow(Alphabet alphabet, int few) {
        Map<String, Integer> counts = new HashMap<>();
        BitSet first = new BitSet();
        first.set(Alphabet.SILENT);
        for (int action = Alphabet.SILENT + 1; action < alphabet.size() && first.cardinality() <= 2 * few; action++) {
            String name = alphabet.label(action).split("[(\\d]", 2)[0];
            if (counts.merge(name, 1, Integer::sum) <= (few + 1) / 2) first.set(action);
        }
        return 3 * first.cardinality() <= 2 * alphabet.size()
                ? new Repertoire(first, Integer.MAX_VALUE)
                : new Repertoire(whole(alphabet).actions, Math.max(1, few));
    }

    boolean hasAllOf(Alphabet alphabet) {
        return actions.cardinality() == alphabet.size();
    }
}
