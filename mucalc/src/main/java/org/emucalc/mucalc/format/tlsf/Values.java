package org.emucalc.mucalc.format.tlsf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Ltl;

/** What expressions come to: a {@link Long}, an {@link Ltl} formula, a bus, a value of an enumeration or a set. */
final class Values {
    record Bus(List<Ltl> signals) {}

    /** Each pattern has a 0, a 1 or a * for each signal of a bus. */
    record Enumerated(List<String> patterns) {
        int width() {
            return patterns.get(0).length();
        }
    }

    record Members(Set<Object> elements) {}

    private Values() {}

    static Ltl truth(boolean value) {
        return value ? Ltl.TRUE : Ltl.FALSE;
    }

    static <T> T as(Class<T> kind, Object value, TlsfSyntax place) {
        if (kind.isInstance(value)) return kind.cast(value);
        String hint = value instanceof Bus && kind == Ltl.class ? "; give it an index, as in bus[0]" : "";
        throw place.error("expected " + describe(kind) + ", but this is " + describe(value.getClass()) + hint);
    }

    static Ltl equal(Object left, Object right, TlsfSyntax place) {
        if (left instanceof Enumerated && !(right instanceof Enumerated)) return equal(right, left, place);
        if (right instanceof Enumerated value && !(left instanceof Enumerated)) {
            return matches(signals(left, value.width(), place), value);
        }
        if (left instanceof Bus bus) {
            List<Ltl> others = signals(right, bus.signals.size(), place);
            return Ltl.all(IntStream.range(0, others.size())
                    .mapToObj(i -> bus.signals.get(i).iff(others.get(i)))
                    .toList());
        }
        if (right instanceof Bus) return equal(right, left, place);
        as(left.getClass(), right, place.body());
        return truth(left instanceof Ltl formula ? same(formula, (Ltl) right) : left.equals(right));
    }

    static Ltl matches(List<Ltl> signals, Enumerated value) {
        return Ltl.any(value.patterns.stream()
                .map(pattern -> Ltl.all(IntStream.range(0, signals.size())
                        .filter(i -> pattern.charAt(i) != '*')
                        .mapToObj(i -> pattern.charAt(i) == '1'
                                ? signals.get(i)
                                : signals.get(i).not())
                        .toList()))
                .toList());
    }

    /** The value of a guard. */
    static boolean decide(Ltl guard, TlsfSyntax place) {
        List<Ltl> of = guard.operands();
        if (guard.equals(Ltl.TRUE) || guard.equals(Ltl.FALSE)) return guard.equals(Ltl.TRUE);
        return switch (guard.op()) {
            case NOT -> !decide(of.get(0), place);
            case AND -> of.stream().allMatch(part -> decide(part, place));
            case OR -> of.stream().anyMatch(part -> decide(part, place));
            case IMPLIES -> !decide(of.get(0), place) || decide(of.get(1), place);
            case IFF -> decide(of.get(0), place) == decide(of.get(1), place);
            default -> throw place.error("a guard must be constant: it may compare numbers, but not read signals");
        };
    }

    /** Whether a formula has the shape of a pattern, whose names are bound to its parts. */
    static boolean fits(Ltl formula, TlsfSyntax pattern, Map<String, Object> names) {
        if (pattern.is(TlsfSyntax.NAME)) names.put(pattern.first().text(), formula);
        if (pattern.is(TlsfSyntax.NAME) || pattern.is("_")) return true;
        if (pattern.is("true") || pattern.is("false")) return formula.equals(truth(pattern.is("true")));
        if (!pattern.is(symbol(formula.op()))) return false;
        List<Ltl> parts = formula.operands();
        // A chain groups to the left, so the first name takes what is over.
        int over = parts.size() - pattern.operands().size();
        if (over < 0) return false;
        List<Ltl> head = parts.subList(0, over + 1);
        return fits(formula.op() == Ltl.Op.OR ? Ltl.any(head) : Ltl.all(head), pattern.operand(0), names)
                && IntStream.range(1, pattern.operands().size())
                        .allMatch(i -> fits(parts.get(over + i), pattern.operand(i), names));
    }

    /** TLSF compares formulas as they are written. */
    private static boolean same(Ltl a, Ltl b) {
        return a.equals(b)
                || (a.op() == b.op()
                        && a.op() != Ltl.Op.ASSERTION
                        && a.operands().size() == b.operands().size()
                        && IntStream.range(0, a.operands().size())
                                .allMatch(i ->
                                        same(a.operands().get(i), b.operands().get(i))));
    }

    private static List<Ltl> signals(Object value, int width, TlsfSyntax place) {
        List<Ltl> signals = value instanceof Ltl signal ? List.of(signal) : as(Bus.class, value, place).signals;
        if (signals.size() == width) return signals;
        throw place.error(
                "this compares " + signals.size() + " signals with " + width + "; both sides need the same width");
    }

    private static String symbol(Ltl.Op op) {
        return switch (op) {
            case ASSERTION -> "";
            case NOT -> "!";
            case AND -> "&&";
            case OR -> "||";
            case IMPLIES -> "->";
            case IFF -> "<->";
            case NEXT -> "X";
            case EVENTUALLY -> "F";
            case ALWAYS -> "G";
            case UNTIL -> "U";
            case WEAK_UNTIL -> "W";
            case RELEASE -> "R";
            case PREVIOUSLY -> "Y";
            case ONCE -> "O";
            case HISTORICALLY -> "H";
            case SINCE -> "S";
        };
    }

    private static String describe(Class<?> kind) {
        if (kind == Long.class) return "a number";
        if (kind == Ltl.class) return "a formula";
        if (kind == Bus.class) return "a bus";
        return kind == Members.class ? "a set" : "a value of an enumeration";
    }
}
