package org.emucalc.mucalc.solve;

/** What a run of the solver came to. */
public sealed interface Outcome permits Solution, Undecided {}
