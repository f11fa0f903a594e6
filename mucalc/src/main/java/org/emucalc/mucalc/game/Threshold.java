package org.emucalc.mucalc.game;

import java.math.BigInteger;

/** A rational number in lowest terms, as the least mean payoff that is acceptable. */
public record Threshold(BigInteger numerator, BigInteger denominator) {
    public Threshold {
        if (denominator.signum() <= 0) throw new IllegalArgumentException("the denominator must be positive");
        BigInteger divisor = numerator.gcd(denominator);
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
    }

    public static Threshold of(long numerator, long denominator) {
        return new Threshold(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
