package org.emucalc.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.solve.Engine;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.symbolic.input.Spelling;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what would be right. */
final class Converters {
    private Converters() {}

    private static Matcher match(String pattern, String text, String expected) {
        Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text.strip());
        if (!matcher.matches()) throw refusal(expected, text);
        return matcher;
    }

    private static TypeConversionException refusal(String expected, String text) {
        return new TypeConversionException("expected " + expected + ", but found '" + text + "'");
    }

    /** The one of {@code choices} whose {@code toString} is {@code text}. */
    static <T> T choice(String text, List<T> choices) {
        List<String> names = choices.stream().map(String::valueOf).toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index >= 0) return choices.get(index);
        throw new TypeConversionException("expected one of " + String.join(", ", names) + ", but found '" + text + "'"
                + Spelling.suggest(text, names));
    }

    static final class Definition implements ITypeConverter<Map.Entry<String, BigInteger>> {
        @Override
        public Map.Entry<String, BigInteger> convert(String text) {
            Matcher parts = match("([^=\\s]+)\\s*=\\s*([-+]?\\d{1,1000})", text, "NAME=INTEGER");
            return Map.entry(parts.group(1), new BigInteger(parts.group(2)));
        }
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            String expected = "a positive number of seconds";
            double seconds = Double.parseDouble(
                    match("(\\d+\\.?\\d*|\\.\\d+)s?", text, expected).group(1));
            if (seconds <= 0) throw refusal(expected, text);
            return Duration.ofNanos((long) (seconds * 1e9));
        }
    }

    static final class Bytes implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            String expected = "a size such as 512m or 2g";
            Matcher parts = match("(\\d+\\.?\\d*)([kmgt])(i?b)?", text, expected);
            int unit = "kmgt".indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1;
            long bytes = (long) (Double.parseDouble(parts.group(1)) * (1L << (10 * unit)));
            if (bytes <= 0) throw refusal(expected, text);
            return bytes;
        }
    }

    static final class Bounds implements ITypeConverter<Bound> {
        @Override
        public Bound convert(String text) {
            String expected = "a number from 0 to 10^18, or inf";
            String digits = match("(\\d+)|inf", text, expected).group(1);
            if (digits == null) return Bound.INFINITE;
            if (new BigInteger(digits).compareTo(BigInteger.valueOf(Bound.MAX)) > 0) throw refusal(expected, text);
            return Bound.of(Long.parseLong(digits));
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            String expected = "a number from 1 to " + Solver.MAX_THREADS;
            int count = Integer.parseInt(match("\\d{1,9}", text, expected).group());
            if (count < 1 || count > Solver.MAX_THREADS) throw refusal(expected, text);
            return count;
        }
    }

    static final class Rational implements ITypeConverter<Threshold> {
        @Override
        public Threshold convert(String text) {
            Matcher parts = match(
                    "([-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40}))(?:\\s*/\\s*(0*[1-9]\\d{0,40}))?",
                    text,
                    "a number such as 2, -0.25 or 1/3");
            BigDecimal decimal = new BigDecimal(parts.group(1));
            BigInteger divisor = parts.group(2) == null ? BigInteger.ONE : new BigInteger(parts.group(2));
            return new Threshold(decimal.unscaledValue(), divisor.multiply(BigInteger.TEN.pow(decimal.scale())));
        }
    }

    static final class Format implements ITypeConverter<GameFormat> {
        @Override
        public GameFormat convert(String text) {
            return choice(text, List.of(GameFormat.values()));
        }
    }

    static final class GameEngines implements ITypeConverter<Engine> {
        @Override
        public Engine convert(String text) {
            return choice(text, List.of(Engine.values()));
        }
    }

    static final class Systems implements ITypeConverter<SystemFormat> {
        @Override
        public SystemFormat convert(String text) {
            return choice(text, List.of(SystemFormat.values()));
        }
    }

    static final class Engines implements ITypeConverter<EngineChoice> {
        @Override
        public EngineChoice convert(String text) {
            return choice(text, List.of(EngineChoice.values()));
        }
    }

    static final class Spectra implements ITypeConverter<Spectrum> {
        @Override
        public Spectrum convert(String text) {
            return choice(text, List.of(Spectrum.values()));
        }
    }

    static final class Syntaxes implements ITypeConverter<FormulaSyntax> {
        @Override
        public FormulaSyntax convert(String text) {
            return choice(text, List.of(FormulaSyntax.values()));
        }
    }
}
