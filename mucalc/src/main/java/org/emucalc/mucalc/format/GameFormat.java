package org.emucalc.mucalc.format;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** The file formats of games. A format's name in lower case is also its file ending. */
public enum GameFormat {
    GAME,
    SLUGSIN,
    STRUCTUREDSLUGS;

    /** The format of a text, by the ending of its name, else by its content. */
    public static GameFormat of(Source source) {
        for (GameFormat format : values()) {
            if (format.toString().equals(source.ending())) return format;
        }
        // Every line of slugsin is also a line of the structured format.
        return SlugsSections.recognises(source) ? STRUCTUREDSLUGS : GAME;
    }

    /** Reads a game; throws {@link InputException} if the text is not one. */
    public GameFile read(Source source) {
        return read(source, Map.of(), Limits.none());
    }

    /** Reads a game, with other values for those of its constants that {@code constants} names. */
    public GameFile read(Source source, Map<String, BigInteger> constants, Limits limits) {
        return switch (this) {
            case GAME -> new GameReader(source, constants, limits).read();
            case SLUGSIN -> new SlugsReader(source, false, limits).read();
            case STRUCTUREDSLUGS -> new SlugsReader(source, true, limits).read();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
