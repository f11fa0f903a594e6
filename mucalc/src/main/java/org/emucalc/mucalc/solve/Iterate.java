package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.SortedMap;
import org.emucalc.mucalc.game.Credit;

/** One approximation h_i of a fixpoint. */
public final class Iterate {
    private final boolean least;
    private final String variable;
    private final int depth;
    private final long round;
    private final SortedMap<Credit, BigInteger> credits;

    Iterate(boolean least, String variable, int depth, long round, SortedMap<Credit, BigInteger> credits) {
        this.least = least;
        this.variable = variable;
        this.depth = depth;
        this.round = round;
        this.credits = credits;
    }

    /** For example {@code mu Y}. */
    public String fixpoint() {
        return (least ? "mu " : "nu ") + variable;
    }

    /** How many fixpoints are being iterated around this one. */
    public int depth() {
        return depth;
    }

    /** The i of h_i. */
    public long round() {
        return round;
    }

    /** The number of states with each value. */
    public SortedMap<Credit, BigInteger> credits() {
        return credits;
    }
}
