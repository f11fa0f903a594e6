package org.emucalc.spectroscopy.system;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** The file formats of transition systems. A format's name in lower case is also its file ending. */
public enum SystemFormat {
    AUT,
    CSV,
    CCS,
    SYSTEM;

    /** The format of a text, by the ending of its name, else by its content. */
    public static SystemFormat of(Source source) {
        for (SystemFormat format : values()) {
            if (format.toString().equals(source.ending())) return format;
        }
        String start = source.preview().substring(0, Math.min(source.preview().length(), 100_000));
        String code = start.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "").strip();
        if (Pattern.compile("des\\s*\\(").matcher(code).lookingAt()) return AUT;
        if (Pattern.compile("(const|var|define|for|on)\\s+[^=\\s]")
                .matcher(code)
                .lookingAt()) {
            return SYSTEM;
        }
        return Pattern.compile("[^\n=@(]*[,;\t]").matcher(code).lookingAt() ? CSV : CCS;
    }

    /** Reads a file; throws {@link InputException} if the text is not in this format. */
    public SystemFile read(Source source) {
        return read(source, Map.of(), Limits.none());
    }

    /** Reads a file, with other values for those of its constants that {@code constants} names. */
    public SystemFile read(Source input, Map<String, BigInteger> constants, Limits limits) {
        Source source = input.within(limits);
        return switch (this) {
            case AUT -> new AutReader(source, limits).read();
            case CSV -> new CsvReader(source, limits).read();
            case CCS -> new CcsReader(source);
            case SYSTEM -> new SystemReader(source, constants, limits).read();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
