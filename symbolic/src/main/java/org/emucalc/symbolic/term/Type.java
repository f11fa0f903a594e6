package org.emucalc.symbolic.term;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that a variable or a term can take. They are numbered from 0 in their natural order. */
public sealed interface Type {
    static Bool bool() {
        return new Bool();
    }

    /** The integers from {@code low} to {@code high}, both included. */
    static Range range(long low, long high) {
        return new Range(BigInteger.valueOf(low), BigInteger.valueOf(high));
    }

    static Enumeration enumeration(String... symbols) {
        return new Enumeration(List.of(symbols));
    }

    /** The number of values. */
    BigInteger size();

    /** The value with this number: a {@code Boolean}, a {@code BigInteger} or a {@code String}. */
    Object value(BigInteger index);

    /** The number of a value, unless it is not of this type. */
    Optional<BigInteger> index(Object value);

    /** The number of bits that tell the values apart. */
    default int width() {
        return size().subtract(BigInteger.ONE).bitLength();
    }

    /** False and true. */
    record Bool() implements Type {
        // The generated methods would make the JVM build classes at every start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bool;
        }

        @Override
        public int hashCode() {
            return 0;
        }

        @Override
        public BigInteger size() {
            return BigInteger.TWO;
        }

        @Override
        public Object value(BigInteger index) {
            return index.signum() != 0;
        }

        @Override
        public Optional<BigInteger> index(Object value) {
            return value instanceof Boolean truth
                    ? Optional.of(truth ? BigInteger.ONE : BigInteger.ZERO)
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return "bool";
        }
    }

    /** A non-empty interval of integers. */
    record Range(BigInteger low, BigInteger high) implements Type {
        public Range {
            if (low.compareTo(high) > 0) {
                throw new IllegalArgumentException("the range " + low + ".." + high + " is empty");
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Range range && low.equals(range.low) && high.equals(range.high);
        }

        @Override
        public int hashCode() {
            return 31 * low.hashCode() + high.hashCode();
        }

        @Override
        public BigInteger size() {
            return high.subtract(low).add(BigInteger.ONE);
        }

        @Override
        public Object value(BigInteger index) {
            return low.add(index);
        }

        @Override
        public Optional<BigInteger> index(Object value) {
            return value instanceof BigInteger number && low.compareTo(number) <= 0 && number.compareTo(high) <= 0
                    ? Optional.of(number.subtract(low))
                    : Optional.empty();
        }

        /** The largest absolute value. */
        public BigInteger magnitude() {
            return low.abs().max(high.abs());
        }

        @Override
        public String toString() {
            return low + ".." + high;
        }
    }

    /** One or more distinct symbols. */
    record Enumeration(List<String> symbols) implements Type {
        public Enumeration {
            symbols = List.copyOf(symbols);
            if (symbols.isEmpty() || new HashSet<>(symbols).size() < symbols.size()) {
                throw new IllegalArgumentException("an enumeration needs distinct symbols, and at least one");
            }
        }

        @Override
        public BigInteger size() {
            return BigInteger.valueOf(symbols.size());
        }

        @Override
        public Object value(BigInteger index) {
            return symbols.get(index.intValueExact());
        }

        @Override
        public Optional<BigInteger> index(Object value) {
            return value instanceof String symbol && symbols.contains(symbol)
                    ? Optional.of(BigInteger.valueOf(symbols.indexOf(symbol)))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return "{" + String.join(", ", symbols) + "}";
        }
    }
}
