package org.emucalc.spectroscopy.system;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import jdd.bdd.BDD;
import org.emucalc.spectroscopy.format.aut.AutReader;
import org.emucalc.spectroscopy.format.csv.CsvReader;
import org.emucalc.spectroscopy.format.language.SystemReader;
import org.emucalc.spectroscopy.format.sigref.BddReader;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** The file formats of transition systems. A format's name in lower case is also its file ending. */
public enum SystemFormat {
    AUT,
    CSV,
    CCS,
    SYSTEM,
    BDD;

    /** The format of a text, by the ending of its name, else by its content. */
    public static SystemFormat of(Source source) {
        for (SystemFormat format : values()) {
            if (format.toString().equals(source.ending())) return format;
        }
        if (source.ending().equals("ldd") || BddReader.recognises(source)) return BDD;
        if (source.ending().equals("tsv")) return CSV;
        if (source.ending().matches("cwb|caal")) return CCS;
        String start = source.preview().substring(0, Math.min(source.preview().length(), 100_000));
        String code = start.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "").strip();
        if (Pattern.compile("(?i)des\\s*\\(").matcher(code).lookingAt()) return AUT;
        if (Pattern.compile("(const|var|define|for|on|process|hide)\\s+[^=\\s]")
                .matcher(code)
                .lookingAt()) {
            return SYSTEM;
        }
        if (Pattern.compile("(?m)^\\h*((agent|proc|set)\\h+)?(?!sep=)[^\\s,;=\"]+\\s*:?=")
                .matcher(code)
                .find()) return CCS;
        return Pattern.compile("(?:[^\n=@({]*\n){0,20}[^\n=@({]*[,;\t]|sep=")
                        .matcher(code.replaceAll("\"[^\"\n]*\"", ""))
                        .lookingAt()
                ? CSV
                : CCS;
    }

    /** Reads a file; throws {@link InputException} if the text is not in this format. */
    public SystemFile read(Source source) {
        return read(source, Map.of(), Limits.none());
    }

    /** Reads a file, with other values for those of its constants that {@code constants} names. */
    public SystemFile read(Source input, Map<String, BigInteger> constants, Limits limits) {
        Source source = input.within(limits);
        return switch (this) {
            case AUT -> new FlatFile(source, new AutReader(source, limits).read());
            case CSV -> new FlatFile(source, new CsvReader(source, limits).read());
            case CCS -> new CcsReader(source, limits);
            case BDD -> new BddFile(source);
            case SYSTEM -> new RuleFile(source, new SystemReader(source, constants, limits));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
