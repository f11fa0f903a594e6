package org.emucalc.spectroscopy.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.emucalc.spectroscopy.logic.Hml;

/**
 * What a reader makes of a file that lists its transitions.
 *
 * @param states finds a state by the name that the file gives it
 * @param hint ends the message about a state that is not there
 */
public record ListedFile(Model.Listed model, Function<String, OptionalInt> states, String hint, List<String> warnings) {
    /** How a label is stored: none is silent until the file's user says which are. */
    public static String opaque(String label) {
        return label.equals(Hml.SILENT) ? Hml.VISIBLE_TAU : label;
    }
}
