package org.emucalc.symbolic.listing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.listing.Expression.Op;
import org.jspecify.annotations.Nullable;

/** Solves conditions for one unknown, given those before it, so that its values need not be tried one by one. */
final class Narrowing {
    /** Larger numbers are not moved from one side of a comparison to the other, where they might overflow. */
    private static final long MODEST = 1L << 40;

    /** Cases share their parts, so splitting them all might take exponential time. */
    private static final int MOST_SPLITS = 256;

    /**
     * The values that a condition leaves. If it reads no later unknown, they are exactly those that meet it.
     *
     * @param next for a value between the two ends: itself if it is left, else a greater one with none left in between.
     *     If it is null, all are left.
     */
    record Candidates(
            Expression low, Expression high, @Nullable Expression next) {}

    private final CompiledTerms terms;
    private final PartialValues partial;
    private final Expression unknown;
    private final int level;
    private final Candidates all;
    private final Candidates none;
    private final Map<Expression, Candidates> ifTrue = new HashMap<>();
    private final Map<Expression, Candidates> ifFalse = new HashMap<>();

    private int splits;

    Narrowing(CompiledTerms terms, PartialValues partial, Expression unknown) {
        this.terms = terms;
        this.partial = partial;
        this.unknown = unknown;
        level = unknown.level();
        all = new Candidates(terms.constant(unknown.low), terms.constant(unknown.high), null);
        none = new Candidates(terms.constant(unknown.high + 1), terms.constant(unknown.low - 1), null);
    }

    Candidates of(List<Expression> conditions) {
        if (conditions.size() <= 1) return conditions.isEmpty() ? all : of(conditions.get(0), true);
        int half = conditions.size() / 2;
        return both(of(conditions.subList(0, half)), of(conditions.subList(half, conditions.size())));
    }

    private Candidates of(Expression condition, boolean truth) {
        Map<Expression, Candidates> known = truth ? ifTrue : ifFalse;
        Candidates candidates = known.get(condition);
        if (candidates == null) {
            candidates = derive(condition, truth);
            known.put(condition, candidates);
        }
        return candidates;
    }

    private Candidates derive(Expression condition, boolean truth) {
        if (!isRead(condition)) return choice(partial.may(condition, truth, level), all, none);
        Expression a = condition.a;
        Expression b = condition.b;
        return switch (condition.op) {
            case VARIABLE -> new Candidates(terms.constant(truth ? 1 : 0), terms.constant(truth ? 1 : 0), null);
            case NOT -> of(a, !truth);
            case AND, OR -> {
                if ((condition.op == Op.AND) == truth) yield both(of(a, truth), of(b, truth));
                if (isRead(a) && isRead(b)) yield either(of(a, truth), of(b, truth));
                yield choice(partial.may(isRead(a) ? b : a, truth, level), all, of(isRead(a) ? a : b, truth));
            }
            case IF ->
                isKnown(a)
                        ? choice(a, of(b, truth), of(condition.c, truth))
                        : either(both(of(a, true), of(b, truth)), both(of(a, false), of(condition.c, truth)));
            default -> comparison(condition, truth);
        };
    }

    private Candidates comparison(Expression condition, boolean truth) {
        boolean left = isRead(condition.a);
        Expression own = left ? condition.a : condition.b;
        Expression other = left ? condition.b : condition.a;
        if (isRead(other) || (condition.op == Op.EQUAL && !truth)) return tried(partial.may(condition, truth, level));
        splits = MOST_SPLITS;
        if (condition.op == Op.EQUAL) return between(own, low(other), high(other));
        return left == truth
                ? between(own, null, terms.make(Op.SUM, high(other), terms.constant(truth ? -1 : 0)))
                : between(own, terms.make(Op.SUM, low(other), terms.constant(truth ? 1 : 0)), null);
    }

    /** Undoes the operations around the unknown, one at a time. An end that is null sets no limit. */
    private Candidates between(Expression number, @Nullable Expression low, @Nullable Expression high) {
        if (!isRead(number)) return choice(mayLie(number, low, high), all, none);
        if (number.op == Op.VARIABLE) {
            return new Candidates(low == null ? all.low : low, high == null ? all.high : high, null);
        }
        if (number.op == Op.IF) return byCases(number, low, high);
        Expression inner = isRead(number.a) ? number.a : number.b;
        Expression rest = isRead(number.a) ? number.b : number.a;
        if (isModest(inner) && isModest(rest)) {
            if (number.op == Op.NEGATE) return between(inner, negated(high), negated(low));
            if (number.op == Op.ABS && low == null) return between(inner, negated(high), high);
            if (number.op == Op.SUM && !isRead(rest)) {
                return between(inner, minus(low, high(rest)), minus(high, low(rest)));
            }
        }
        // A limit that the other operand meets asks nothing of this one.
        if (number.op == Op.MIN && !isRead(rest)) {
            Expression most =
                    high == null ? null : terms.make(Op.IF, mayLie(rest, null, high), terms.constant(inner.high), high);
            return choice(mayLie(rest, low, null), between(inner, low, most), none);
        }
        if (number.op == Op.MAX && !isRead(rest)) {
            Expression least =
                    low == null ? null : terms.make(Op.IF, mayLie(rest, low, null), terms.constant(inner.low), low);
            return choice(mayLie(rest, null, high), between(inner, least, high), none);
        }
        return tried(mayLie(number, low, high));
    }

    /** A table that the unknown indexes is not taken apart, since other constraints tend to leave few of its entries. */
    private Candidates byCases(Expression number, @Nullable Expression low, @Nullable Expression high) {
        if (isKnown(number.a) && --splits > 0) {
            return choice(number.a, between(number.b, low, high), between(number.c, low, high));
        }
        if (isRead(number.b) || isRead(number.c)) return tried(mayLie(number, low, high));
        Expression otherwise = mayLie(number.c, low, high);
        return choice(
                mayLie(number.b, low, high),
                choice(otherwise, all, of(number.a, true)),
                choice(otherwise, of(number.a, false), none));
    }

    private Expression mayLie(Expression number, @Nullable Expression low, @Nullable Expression high) {
        Expression never = terms.constant(0);
        return terms.make(
                Op.NOT,
                terms.make(
                        Op.OR,
                        low == null ? never : terms.make(Op.LESS, high(number), low),
                        high == null ? never : terms.make(Op.LESS, high, low(number))));
    }

    /** The values that meet a condition, found by trying each. */
    private Candidates tried(Expression condition) {
        Expression following = terms.make(Op.SUM, unknown, terms.constant(1));
        return new Candidates(all.low, all.high, terms.make(Op.IF, condition, unknown, following));
    }

    private Candidates both(Candidates a, Candidates b) {
        return new Candidates(
                a.low.equals(all.low) ? b.low : b.low.equals(all.low) ? a.low : terms.make(Op.MAX, a.low, b.low),
                a.high.equals(all.high)
                        ? b.high
                        : b.high.equals(all.high) ? a.high : terms.make(Op.MIN, a.high, b.high),
                a.next == null ? b.next : b.next == null ? a.next : terms.make(Op.MAX, a.next, b.next));
    }

    private Candidates either(Candidates a, Candidates b) {
        return new Candidates(
                terms.make(Op.MIN, a.low, b.low),
                terms.make(Op.MAX, a.high, b.high),
                terms.make(Op.MIN, nextFromAnywhere(a), nextFromAnywhere(b)));
    }

    private Candidates choice(Expression condition, Candidates then, Candidates otherwise) {
        return new Candidates(
                terms.make(Op.IF, condition, then.low, otherwise.low),
                terms.make(Op.IF, condition, then.high, otherwise.high),
                then.next == null && otherwise.next == null
                        ? null
                        : terms.make(Op.IF, condition, next(then), next(otherwise)));
    }

    private Expression nextFromAnywhere(Candidates some) {
        Expression fromInside = terms.make(Op.IF, terms.make(Op.LESS, some.high, unknown), none.low, next(some));
        return terms.make(Op.IF, terms.make(Op.LESS, unknown, some.low), some.low, fromInside);
    }

    private Expression next(Candidates some) {
        return some.next == null ? unknown : some.next;
    }

    private Expression low(Expression number) {
        return partial.bound(number, level, false);
    }

    private Expression high(Expression number) {
        return partial.bound(number, level, true);
    }

    private @Nullable Expression negated(@Nullable Expression number) {
        return number == null ? null : terms.make(Op.NEGATE, number);
    }

    private @Nullable Expression minus(@Nullable Expression number, Expression other) {
        return number == null ? null : terms.make(Op.SUBTRACT, number, other);
    }

    private static boolean isModest(Expression number) {
        return Math.max(-number.low, number.high) <= MODEST;
    }

    private boolean isRead(Expression in) {
        return in.reads.levels.get(level);
    }

    private boolean isKnown(Expression expression) {
        return expression.level() < level;
    }
}
