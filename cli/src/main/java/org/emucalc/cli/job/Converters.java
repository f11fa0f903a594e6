package org.emucalc.cli.job;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.symbolic.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what would be right. */
public final class Converters {
    private Converters() {}

    public static Matcher match(String pattern, String text, String expected) {
        Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text.strip());
        if (!matcher.matches()) throw refusal(expected, text);
        return matcher;
    }

    public static TypeConversionException refusal(String expected, String text) {
        return new TypeConversionException("expected " + expected + ", but found '" + text + "'");
    }

    /** Has an option of an enum type take the constants by the names that they print. */
    public static <T> void registerChoice(CommandLine line, Class<T> type) {
        line.registerConverter(type, new Choice<>(List.of(type.getEnumConstants())));
    }

    private record Choice<T>(List<T> choices) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            List<String> names = choices.stream().map(String::valueOf).toList();
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            if (index >= 0) return choices.get(index);
            throw new TypeConversionException("expected one of " + String.join(", ", names) + ", but found '" + text
                    + "'" + Spelling.suggest(text, names));
        }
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
}
