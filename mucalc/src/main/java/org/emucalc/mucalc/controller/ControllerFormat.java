package org.emucalc.mucalc.controller;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages in which a {@link Controller} can be written. */
public enum ControllerFormat {
    /** AIGER as text. */
    AAG,
    /** Binary AIGER. */
    AIG,
    /** One C99 file. */
    C,
    /** One Java class. */
    JAVA;

    /** The format that a file's ending stands for. */
    public static Optional<ControllerFormat> of(String file) {
        return Arrays.stream(values())
                .filter(format -> file.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst();
    }
}
