package org.emucalc.symbolic.listing;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.emucalc.symbolic.listing.Expression.Op;

/** Solves conditions for one unknown, given those before it, so that its values need not be tried one by one. */
final class Narrowing {
    /** Larger numbers are not moved from one side of a comparison to the other, where they might overflow. */
    private static final long MODEST = 1L << 40;

    /**
     * The values that a condition leaves. If it reads no later unknown, they are exactly those that meet it.
     *
     * @param next for a value between the two ends: itself if it is left, else a greater one with none left in between.
     *     If it is null, all are left.
     */
    record Candidates(Expression low, Expression high, @Nullable Expression next) {}

    private final CompiledTerms program;
    private final PartialValues partial;
    private final Expression unknown;
    private final int level;
    private final Candidates all;
    private final Candidates none;
    private final Map<Expression, Candidates> ifTrue = new IdentityHashMap<>();
    private final Map<Expression, Candidates> ifFalse = new IdentityHashMap<>();

    Narrowing(CompiledTerms program, PartialValues partial, Expression unknown) {
        this.program = program;
        this.partial = partial;
        this.unknown = unknown;
        level = unknown.level.number;
        all = new Candidates(program.constant(unknown.low), program.constant(unknown.high), null);
        none = new Candidates(program.constant(unknown.high + 1), program.constant(unknown.low - 1), null);
    }

    Candidates of(List<Expression> conditions) {
        if (conditions.size() <= 1) return conditions.isEmpty() ? all : of(conditions.get(0), true);
        int half = conditions.size() / 2;
        return both(of(conditions.subList(0, half)), of(conditions.subList(half, conditions.size())));
    }

    private Candidates of(Expression condition, boolean truth) {
        Map<Expression, Candidates> known = truth ? ifTrue : ifFalse;
        Candidates candidates = known.get(condition);
        if (candidates == null) known.put(condition, candidates = derive(condition, truth));
        return candidates;
    }

    private Candidates derive(Expression condition, boolean truth) {
        if (!isRead(condition)) return choice(partial.may(condition, truth, level), all, none);
        Expression a = condition.a;
        Expression b = condition.b;
        return switch (condition.op) {
            case VARIABLE -> new Candidates(program.constant(truth ? 1 : 0), program.constant(truth ? 1 : 0), null);
            case NOT -> of(a, !truth);
            case AND, OR -> {
                if ((condition.op == Op.AND) == truth) yield both(of(a, truth), of(b, truth));
                if (isRead(a) && isRead(b)) yield either(of(a, truth), of(b, truth));
                yield choice(partial.may(isRead(a) ? b : a, truth, level), all, of(isRead(a) ? a : b, truth));
            }
            case IF -> isKnown(a)
                    ? choice(a, of(b, truth), of(condition.c, truth))
                    : either(both(of(a, true), of(b, truth)), both(of(a, false), of(condition.c, truth)));
            default -> comparison(condition, truth);
        };
    }

    private Candidates comparison(Expression condition, boolean truth) {
        boolean left = isRead(condition.a);
        Expression own = left ? condition.a : condition.b;
        Expression other = left ? condition.b : condition.a;
        if (isRead(other) || (condition.op == Op.EQUAL && !truth)) return checked(all, condition, truth);
        Expression low = partial.bound(other, level, false);
        Expression high = partial.bound(other, level, true);
        if (condition.op == Op.LESS && left == truth) {
            low = program.constant(own.low);
            high = program.make(Op.SUM, high, program.constant(truth ? -1 : 0));
        } else if (condition.op == Op.LESS) {
            low = program.make(Op.SUM, low, program.constant(truth ? 1 : 0));
            high = program.constant(own.high);
        }
        boolean exact = isKnown(other);
        // Undoes the operations around the unknown, one at a time.
        while (own.op != Op.VARIABLE) {
            if (Math.max(-own.a.low, own.a.high) > MODEST || Math.max(-own.b.low, own.b.high) > MODEST) break;
            if (own.op == Op.SUM && isRead(own.a) != isRead(own.b)) {
                Expression rest = isRead(own.a) ? own.b : own.a;
                low = program.make(Op.SUM, low, negated(partial.bound(rest, level, true)));
                high = program.make(Op.SUM, high, negated(partial.bound(rest, level, false)));
                exact &= isKnown(rest);
                own = isRead(own.a) ? own.a : own.b;
            } else if (own.op == Op.NEGATE || own.op == Op.ABS) {
                exact &= own.op == Op.NEGATE || (low.op == Op.CONSTANT && low.value() <= 0);
                Expression mirrored = negated(high);
                if (own.op == Op.NEGATE) high = negated(low);
                low = mirrored;
                own = own.a;
            } else {
                break;
            }
        }
        Candidates between = own.op == Op.VARIABLE ? new Candidates(low, high, null) : all;
        return exact && own.op == Op.VARIABLE ? between : checked(between, condition, truth);
    }

    private Candidates checked(Candidates between, Expression condition, boolean truth) {
        Expression following = program.make(Op.SUM, unknown, program.constant(1));
        return new Candidates(
                between.low, between.high, program.make(Op.IF, partial.may(condition, truth, level), unknown, following));
    }

    private Candidates both(Candidates a, Candidates b) {
        return new Candidates(
                program.make(Op.MAX, a.low, b.low),
                program.make(Op.MIN, a.high, b.high),
                a.next == null ? b.next : b.next == null ? a.next : program.make(Op.MAX, a.next, b.next));
    }

    private Candidates either(Candidates a, Candidates b) {
        return new Candidates(
                program.make(Op.MIN, a.low, b.low),
                program.make(Op.MAX, a.high, b.high),
                program.make(Op.MIN, nextFromAnywhere(a), nextFromAnywhere(b)));
    }

    private Candidates choice(Expression condition, Candidates then, Candidates otherwise) {
        return new Candidates(
                program.make(Op.IF, condition, then.low, otherwise.low),
                program.make(Op.IF, condition, then.high, otherwise.high),
                then.next == null && otherwise.next == null
                        ? null
                        : program.make(Op.IF, condition, next(then), next(otherwise)));
    }

    private Expression nextFromAnywhere(Candidates some) {
        Expression fromInside = program.make(Op.IF, program.make(Op.LESS, some.high, unknown), none.low, next(some));
        return program.make(Op.IF, program.make(Op.LESS, unknown, some.low), some.low, fromInside);
    }

    private Expression next(Candidates some) {
        return some.next == null ? unknown : some.next;
    }

    private Expression negated(Expression number) {
        return program.make(Op.NEGATE, number);
    }

    private boolean isRead(Expression in) {
        return in.reads != null && in.reads.get(level);
    }

    private boolean isKnown(Expression expression) {
        return expression.level.number < level;
    }
}
