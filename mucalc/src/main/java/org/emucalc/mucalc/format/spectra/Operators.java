package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** What Spectra's operators on values mean. Misuse raises {@link IllegalArgumentException}. */
final class Operators {
    private static final int MOST_DIVISORS = 1000;

    private final Limits limits;

    Operators(Limits limits) {
        this.limits = limits;
    }

    Term apply(String operator, List<Term> operands) {
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        return switch (operator) {
            case "!" -> a.not();
            case "&", "all", "forall" -> Term.all(operands);
            case "|", "any", "exists" -> Term.any(operands);
            case "->" -> a.implies(b);
            case "<->" -> a.not().is(b.not());
            case "xor" -> a.not().is(b);
            case "=" -> equal(a, b);
            case "!=" -> equal(a, b).not();
            case "<" -> less(a, b);
            case "<=" -> less(b, a).not();
            case ">" -> less(b, a);
            case ">=" -> less(a, b).not();
            case "negate" -> a.negate();
            case "+", "sum" -> Term.sum(operands);
            case "-" -> a.minus(b);
            case "*", "prod" -> operands.stream().reduce(Term::times).orElseThrow();
            case "min" -> operands.stream().reduce(Term::min).orElseThrow();
            case "max" -> operands.stream().reduce(Term::max).orElseThrow();
            case "/" -> divided(a, b, Operators::quotient);
            case "%" -> divided(a, b, Term::floorMod);
            case "remainder" -> a.minus(b.times(divided(a, b, Operators::quotient)));
            default -> throw new IllegalStateException("no operator " + operator);
        };
    }

    /** The values of an integer term, ascending. Its interval may hold more. */
    long[] values(Term term) {
        return Encoding.of(term, limits).values(term);
    }

    /** Rounds towards zero. */
    private static Term quotient(Term dividend, BigInteger divisor) {
        if (divisor.signum() < 0) return quotient(dividend, divisor.negate()).negate();
        Term down = dividend.floorDiv(divisor);
        if (dividend.range().low().signum() >= 0) return down;
        return dividend.lessThan(Term.of(0))
                .ifElse(dividend.negate().floorDiv(divisor).negate(), down);
    }

    private Term divided(Term dividend, Term divisor, BiFunction<Term, BigInteger, Term> byConstant) {
        if (divisor.constant().isPresent()) {
            return byConstant.apply(dividend, divisor.constant().get());
        }
        if (divisor.range().size().compareTo(BigInteger.valueOf(MOST_DIVISORS)) > 0) {
            throw new IllegalArgumentException("a divisor may range over at most " + MOST_DIVISORS + " values");
        }
        long[] values = values(divisor);
        if (values[0] <= 0) {
            throw new IllegalArgumentException("a divisor that varies must be positive, but this can be " + values[0]);
        }
        Term result = byConstant.apply(dividend, BigInteger.valueOf(values[0]));
        for (int i = 1; i < values.length; i++) {
            result = divisor.is(values[i]).ifElse(byConstant.apply(dividend, BigInteger.valueOf(values[i])), result);
        }
        return result;
    }

    /** An enumeration may have numerals among its symbols; each equals its number. */
    private static Term equal(Term a, Term b) {
        if (a.type() instanceof Type.Range && b.type() instanceof Type.Enumeration) return equal(b, a);
        if (!(a.type() instanceof Type.Enumeration type && b.type() instanceof Type.Range)) return a.is(b);
        List<Term> cases = type.symbols().stream()
                .filter(symbol -> symbol.matches("\\d+"))
                .map(numeral -> a.is(Term.symbol(numeral)).and(b.is(Term.of(new BigInteger(numeral)))))
                .toList();
        return cases.isEmpty() ? a.is(b) : Term.any(cases);
    }

    /** An enumeration is ordered as declared. A symbol has no order of its own, and takes that of the other side. */
    private static Term less(Term a, Term b) {
        if (!(a.type() instanceof Type.Enumeration left && b.type() instanceof Type.Enumeration right)) {
            return a.lessThan(b);
        }
        if (isSymbol(a) && isSymbol(b)) {
            throw new IllegalArgumentException("symbols have an order only in a type, so one side must be a variable");
        }
        if (!isSymbol(a) && !isSymbol(b) && !left.equals(right)) {
            throw new IllegalArgumentException(
                    "the enumerations " + left + " and " + right + " have no order in common");
        }
        Type.Enumeration order = isSymbol(a) ? right : left;
        return rank(a, order).lessThan(rank(b, order));
    }

    private static boolean isSymbol(Term term) {
        return term.op() == Term.Op.VALUE;
    }

    private static Term rank(Term term, Type.Enumeration order) {
        List<String> symbols = order.symbols();
        if (isSymbol(term) && !symbols.containsAll(((Type.Enumeration) term.type()).symbols())) {
            throw new IllegalArgumentException(term + " is no value of " + order);
        }
        Term rank = Term.of(0);
        for (int i = 1; i < symbols.size(); i++) {
            rank = term.is(Term.symbol(symbols.get(i))).ifElse(Term.of(i), rank);
        }
        return rank;
    }
}
