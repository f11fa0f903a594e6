package org.emucalc.mucalc.format;

/** Formats that people bring as games, and that are not read. The error for one of their files names the format. */
enum Unreadable {
    GR1C("(ENV|SYS)(INIT|TRANS|GOAL)?\\s*:", "a gr1c specification, which emu does not read; Slugs' formats are near"),
    SMV("MODULE\\s+\\w", "an SMV model, which emu does not read"),
    DOT("(strict\\s+)?digraph\\b", "a Graphviz drawing, which emu does not read"),
    NEVER_CLAIM("never\\s*\\{", "a never claim, which emu does not read; write the automaton in HOA"),
    DSTAR("D[RS]A\\s+v2\\s", "in ltl2dstar's own format, which emu does not read; write the automaton in HOA"),
    SOLUTION("paritysol\\s+\\d", "the solution of a parity game, not the game"),
    ALDEBARAN("des\\s*\\(", "a transition system, not a game; try emu compare");

    final String beginning;
    final String description;

    Unreadable(String beginning, String description) {
        this.beginning = beginning;
        this.description = description;
    }
}
