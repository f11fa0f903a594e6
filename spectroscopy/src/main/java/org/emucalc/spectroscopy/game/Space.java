package org.emucalc.spectroscopy.game;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.limit.LimitException;

/** The states that a game is played on. States and sets of them are numbers, and equal sets have equal numbers. */
public interface Space {
    int EMPTY = 0;

    /** How the menu of a state must relate to a given one. */
    enum Fit {
        /** It enables no other action. */
        WITHIN,
        /** It enables at least those actions. */
        COVERING,
        EQUAL,
        /** Equal, and each action after which the given state can become stable lets this one become stable too. */
        CONVERGENT
    }

    Alphabet alphabet();

    /** The actions that a state enables, in ascending order. */
    int[] actions(int state);

    int[] successors(int state, int action);

    boolean enables(int state, int action);

    /** Whether every state can reach a stable one by silent steps. */
    boolean converges();

    /** Whether a silent path is one move. With silent cycles it must be, unless the engine itself ends each drift. */
    boolean driftsInOneMove();

    /** Whether the states are few enough to make a set of each. */
    boolean isListed();

    int singleton(int state);

    boolean contains(int set, int state);

    /** Some member of a non-empty set. */
    int any(int set);

    /** The members, one by one. */
    int[] members(int set);

    int union(int a, int b);

    int minus(int a, int b);

    /** Q/a. */
    int after(int set, int action);

    /** Q*. */
    int closure(int set);

    /** S(Q). */
    int stable(int set);

    /** The members whose menu fits that of {@code state}. */
    int fitting(int set, int state, Fit fit);

    /** The members that satisfy a formula. */
    int satisfying(int set, Hml formula);

    default boolean isSingleton(int set) {
        return set != EMPTY && singleton(any(set)) == set;
    }

    /** All subsets of a set, for the full games. */
    default IntList subsets(int set) {
        int largest = 20;
        IntArrayList subsets = IntArrayList.of(EMPTY);
        int size = 0;
        for (int rest = set; rest != EMPTY; rest = minus(rest, singleton(any(rest)))) {
            if (++size > largest) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "the full game would try every subset of more than " + largest + " states");
            }
        }
        for (int member : members(set)) {
            for (int i = subsets.size() - 1; i >= 0; i--) subsets.add(union(subsets.getInt(i), singleton(member)));
        }
        return subsets;
    }
}
