package org.emucalc.symbolic.listing;

import java.util.HashMap;
import java.util.Map;
import org.emucalc.symbolic.listing.Expression.Op;

/** Interval arithmetic: bounds on an expression when only the variables up to some level are set. */
final class PartialValues {
    private final CompiledTerms terms;
    private final Map<Expression, Map<Integer, Expression>> bounds = new HashMap<>();
    private final Map<Expression, Expression> lows = new HashMap<>();
    private final Map<Expression, Expression> highs = new HashMap<>();

    PartialValues(CompiledTerms terms) {
        this.terms = terms;
    }

    /** Says that an unknown lies between these, which read no unknown. */
    void confine(Expression unknown, Expression low, Expression high) {
        lows.put(unknown, within(unknown, low));
        highs.put(unknown, within(unknown, high));
    }

    /** False only if a condition cannot have this truth value. */
    Expression may(Expression condition, boolean truth, int level) {
        return truth ? bound(condition, level, true) : terms.make(Op.NOT, bound(condition, level, false));
    }

    /** An upper or a lower bound that reads no later level. */
    Expression bound(Expression of, int level, boolean upper) {
        if (of.level() <= level) return of;
        Map<Integer, Expression> known = bounds.get(of);
        if (known == null) {
            known = new HashMap<>(4);
            bounds.put(of, known);
        }
        // Levels that it does not read make no difference, so a sum of n terms has n log n bounds and not n².
        int key = 2 * of.reads.levels.previousSetBit(level) + (upper ? 1 : 0);
        Expression bound = known.get(key);
        if (bound == null) {
            bound = derive(of, level, upper);
            known.put(key, bound);
        }
        return bound;
    }

    private Expression derive(Expression of, int level, boolean upper) {
        Expression loosest = terms.constant(upper ? of.high : of.low);
        return switch (of.op) {
            case VARIABLE -> (upper ? highs : lows).getOrDefault(of, loosest);
            case NOT, NEGATE -> terms.make(of.op, bound(of.a, level, !upper));
            case AND, OR, SUM, MIN, MAX, DIVIDE ->
                terms.make(of.op, bound(of.a, level, upper), bound(of.b, level, upper));
            case LESS -> terms.make(Op.LESS, bound(of.a, level, !upper), bound(of.b, level, upper));
            case EQUAL ->
                terms.make(
                        Op.NOT,
                        terms.make(
                                Op.OR,
                                terms.make(Op.LESS, bound(of.a, level, upper), bound(of.b, level, !upper)),
                                terms.make(Op.LESS, bound(of.b, level, upper), bound(of.a, level, !upper))));
            case ABS ->
                terms.make(
                        Op.MAX,
                        terms.constant(0),
                        terms.make(
                                Op.MAX, bound(of.a, level, upper), terms.make(Op.NEGATE, bound(of.a, level, !upper))));
            case IF -> choice(of, level, upper);
            case MULTIPLY -> {
                Expression factor = of.a.op == Op.CONSTANT ? of.a : of.b;
                Expression other = of.a.op == Op.CONSTANT ? of.b : of.a;
                yield factor.op == Op.CONSTANT
                        ? terms.make(Op.MULTIPLY, factor, bound(other, level, upper == (factor.value() > 0)))
                        : loosest;
            }
            default -> loosest;
        };
    }

    private Expression choice(Expression of, int level, boolean upper) {
        Expression then = bound(of.b, level, upper);
        Expression otherwise = bound(of.c, level, upper);
        if (of.a.level() <= level) return terms.make(Op.IF, of.a, then, otherwise);
        Expression either = terms.make(upper ? Op.MAX : Op.MIN, then, otherwise);
        return terms.make(
                Op.IF, bound(of.a, level, false), then, terms.make(Op.IF, bound(of.a, level, true), either, otherwise));
    }

    private Expression within(Expression unknown, Expression value) {
        return terms.make(Op.MIN, terms.make(Op.MAX, value, terms.constant(unknown.low)), terms.constant(unknown.high));
    }
}
