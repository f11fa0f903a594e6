package org.emucalc.mucalc.game;

/** In each round the environment picks its next values; then the system, seeing them, picks its own. */
public enum Player {
    ENV,
    SYS;

    public Player opponent() {
        return this == ENV ? SYS : ENV;
    }
}
