package org.emucalc.testing;

/** How many random cases a test tries. Every module compiles this with its tests. */
public final class Seeds {
    private Seeds() {}

    /** All of a count with {@code -Demu.thorough}, and else a fifth. Bounds on what the cases cover scale alike. */
    public static int scaled(int thorough) {
        return Boolean.getBoolean("emu.thorough") ? thorough : thorough / 5;
    }
}
