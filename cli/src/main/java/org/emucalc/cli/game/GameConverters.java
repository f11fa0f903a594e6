package org.emucalc.cli.game;

import static org.emucalc.cli.job.Converters.match;
import static org.emucalc.cli.job.Converters.refusal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Matcher;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.solve.Solver;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Reads the values of the options on games. */
public final class GameConverters {
    private GameConverters() {}

    /** A number, or inf. */
    public static final class Bounds implements ITypeConverter<Bound> {
        @Override
        public Bound convert(String text) {
            String expected = "a number from 0 to 10^18, or inf";
            String digits = match("(\\d+)|inf", text, expected).group(1);
            if (digits == null) return Bound.INFINITE;
            if (new BigInteger(digits).compareTo(BigInteger.valueOf(Bound.MAX)) > 0) throw refusal(expected, text);
            return Bound.of(Long.parseLong(digits));
        }
    }

    /** A number of threads. */
    public static final class Threads implements ITypeConverter<Integer> {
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

    /** Takes the next argument as it is, even if it begins like an option, as {@code -height} does. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
                throw new ParameterException(command.commandLine(), "--weight needs a weight, such as '-2 if moving'");
            }
            List<String> values = new ArrayList<>(option.<List<String>>getValue());
            values.add(arguments.pop());
            option.setValue(values);
        }
    }
}
