package org.emucalc.spectroscopy.game;

/**
 * The sorts of position. Every position has a state p, and some have q and r as well; its {@link Context} holds the
 * rest. In the comments, square brackets are the attacker's and round ones the defender's.
 */
public enum Kind {
    /** [p,Q]. */
    ATTACK(false, false, false),
    /** [p,Q]ε. */
    DELAYED(false, false, false),
    /** [p,Q]η. */
    BRANCHED(false, false, false),
    /** (p,Q,R); in the weak game R is empty. */
    CONJUNCTION(true, false, false),
    /** (p,Q,R)s. */
    STABLE_CONJUNCTION(true, false, false),
    /** (p,α,r,Q,A)η; in the linear game A is empty. */
    BRANCHING(true, false, true),
    /** [p,q]∧. */
    CONJUNCT(false, true, false),
    /** [p,q]s. */
    STABLE_CONJUNCT(false, true, false),
    /** [p,α,r,q]η. */
    BRANCH_CHOICE(false, true, true),
    /** [p,q]. */
    PAIR(false, true, false),
    /** [p,q]ε. */
    DELAYED_PAIR(false, true, false),
    /** [α,p,q]η: q is yet to answer (α). */
    BRANCHED_PAIR(false, true, false),
    /** (a,p,q): q is to answer a. */
    ANSWER(true, true, false),
    /** (a,p,q): q is to answer a, and may then move silently. */
    DELAYED_ANSWER(true, true, false),
    /** (p,q): q may move silently before it meets a conjunct. */
    DRIFT(true, true, false),
    /** (p,q)s: q is to become stable. */
    STABLE_DRIFT(true, true, false),
    /** (p,α,r,q)η: q may move silently before it meets a branching conjunction. */
    BRANCHING_DRIFT(true, true, true),
    /** The attacker has no move. */
    DEFENDED(false, true, false);

    private static final Kind[] ALL = values();

    private final boolean defender;
    private final boolean hasQ;
    private final boolean hasR;

    Kind(boolean defender, boolean hasQ, boolean hasR) {
        this.defender = defender;
        this.hasQ = hasQ;
        this.hasR = hasR;
    }

    public static Kind of(int code) {
        return ALL[code];
    }

    @SuppressWarnings("EnumOrdinal")
    public int code() {
        return ordinal();
    }

    public boolean isDefender() {
        return defender;
    }

    /** Whether the attacker is to tell p from q, or from the members of Q, as they are now. */
    public boolean comparesStates() {
        return !defender && this != BRANCHED_PAIR;
    }

    public boolean hasQ() {
        return hasQ;
    }

    public boolean hasR() {
        return hasR;
    }
}
