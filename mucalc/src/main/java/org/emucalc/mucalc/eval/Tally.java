package org.emucalc.mucalc.eval;

/** The work of an evaluation, trials included. */
public final class Tally {
    long rounds;
    long predecessors;
    private long jumps;

    public Tally() {}

    public void countJump() {
        jumps++;
    }

    /** How often the body of a fixpoint was evaluated. */
    public long rounds() {
        return rounds;
    }

    /** How often ECpre was computed. */
    public long predecessors() {
        return predecessors;
    }

    /** How often a climb was jumped over. */
    public long jumps() {
        return jumps;
    }
}
