package org.emucalc.mucalc.format;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.emucalc.mucalc.format.aiger.AigerReader;
import org.emucalc.mucalc.format.graph.EgsolverReader;
import org.emucalc.mucalc.format.graph.PgSolverReader;
import org.emucalc.mucalc.format.hoa.HoaReader;
import org.emucalc.mucalc.format.language.GameReader;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.format.slugs.SlugsReader;
import org.emucalc.mucalc.format.spectra.SpectraReader;
import org.emucalc.mucalc.format.tlsf.TlsfReader;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** The file formats of games. Each constant says how to tell its files, and {@link #read} how to read them. */
public enum GameFormat {
    /** emu's own language. */
    GAME("", "game"),
    SLUGSIN("", "slugsin"),
    /** Every line of slugsin is also a line of this format, so a text with no ending is read as this. */
    STRUCTUREDSLUGS("\\[[A-Za-z_ ]+]\\h*(\\n|$)", "structuredslugs"),
    PGSOLVER("(?i:parity|start)\\s+\\d|\\d+\\s+-?\\d+\\s+[01]\\s+\\d", "pg", "gm", "pgsolver"),
    /** It looks like {@link #PGSOLVER}, and so must be asked for. */
    WEIGHTED_PGSOLVER(""),
    ENERGY("(?i:energy)\\s+\\d", "energy"),
    EGSOLVER("\\{", "json"),
    HOA("(?i:HOA)\\s*:|/\\*.*?\\*/\\s*HOA:", "ehoa", "hoa"),
    SPECTRA("import\\s*[\"']|(spec|module)\\s+\\w", "spectra"),
    /** Safety games of SYNTCOMP, as text or binary. */
    AIGER("a[ai]g\\h+\\d", "aag", "aig"),
    TLSF("INFO\\s*\\{", "tlsf");

    /** Blanks, and the comments of any format. */
    private static final String PREAMBLE = "(?s)(?:[\\s\\h]++|(?://|--|#)[^\\n]*+|/\\*.*?\\*/)*+";

    private final String beginning;
    private final String endings;

    GameFormat(String beginning, String... endings) {
        this.beginning = beginning;
        this.endings = " " + String.join(" ", endings) + " ";
    }

    /** The format of a text, by the ending of its name, else by its content; throws {@link InputException} for one that is known and not read. */
    public static GameFormat of(Source source) {
        for (GameFormat format : values()) {
            if (!source.ending().isBlank() && format.endings.contains(" " + source.ending() + " ")) return format;
        }
        for (GameFormat format : values()) {
            if (!format.beginning.isEmpty() && begins(source, format.beginning)) return format;
        }
        for (Unreadable format : Unreadable.values()) {
            if (begins(source, format.beginning)) {
                throw new InputException(source.name(), "this is " + format.description);
            }
        }
        return GAME;
    }

    /** Reads a game; throws {@link InputException} if the text is not one. */
    public GameFile read(Source source) {
        return read(source, Map.of(), Limits.none());
    }

    /** Reads a game, with other values for those of its constants that {@code constants} names. */
    public GameFile read(Source source, Map<String, BigInteger> constants, Limits limits) {
        return new GameFile(
                reading(source.within(limits), constants, Selection.ALL, limits),
                hasConstraints() ? new Origin(this, source, constants) : null,
                this == AIGER ? source : null,
                this == HOA ? source : null);
    }

    private boolean hasConstraints() {
        return switch (this) {
            case GAME, SLUGSIN, STRUCTUREDSLUGS, SPECTRA, TLSF -> true;
            default -> false;
        };
    }

    Reading reading(Source source, Map<String, BigInteger> constants, Selection selection, Limits limits) {
        return switch (this) {
            case GAME -> new GameReader(source, constants, selection, limits).read();
            case SLUGSIN -> new SlugsReader(source, false, selection, limits).read();
            case STRUCTUREDSLUGS -> new SlugsReader(source, true, selection, limits).read();
            case PGSOLVER -> PgSolverReader.read(source, PgSolverReader.Dialect.PARITY, limits);
            case WEIGHTED_PGSOLVER -> PgSolverReader.read(source, PgSolverReader.Dialect.VERTEX_WEIGHTS, limits);
            case ENERGY -> PgSolverReader.read(source, PgSolverReader.Dialect.EDGE_WEIGHTS, limits);
            case EGSOLVER -> EgsolverReader.read(source, limits);
            case HOA -> HoaReader.read(source, limits);
            case AIGER -> AigerReader.read(source, limits);
            case TLSF -> TlsfReader.read(source, constants, selection, limits);
            case SPECTRA -> SpectraReader.read(source, selection, limits);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static boolean begins(Source source, String beginning) {
        return Pattern.compile(PREAMBLE + "(?:" + beginning + ")")
                .matcher(source.preview())
                .lookingAt();
    }
}
