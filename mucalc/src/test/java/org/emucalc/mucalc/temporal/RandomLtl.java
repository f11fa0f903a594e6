package org.emucalc.mucalc.temporal;

import java.util.List;
import java.util.Random;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.symbolic.term.Term;

/** Seeded formulas with every operator, and other spellings of them. */
record RandomLtl(Random random, List<Term> assertions) {
    Ltl formula(int depth) {
        return formula(depth, true);
    }

    private Ltl formula(int depth, boolean future) {
        if (depth == 0) return Ltl.holds(assertions.get(random.nextInt(assertions.size())));
        int choice = random.nextInt(future ? 22 : 9);
        boolean past = choice >= 5 && choice < 9;
        Ltl a = formula(past ? random.nextInt(Math.min(depth, 2)) : depth - 1, future && !past);
        Ltl b = formula(random.nextInt(depth), future && !past);
        return switch (choice) {
            case 0 -> a.not();
            case 1 -> a.and(b);
            case 2 -> a.or(b);
            case 3 -> b.implies(a);
            case 4 -> a.iff(b);
            case 5 -> a.previously();
            case 6 -> a.once();
            case 7 -> a.historically();
            case 8 -> a.since(b);
            case 9, 10, 11 -> a.next();
            case 12, 13 -> a.eventually();
            case 14, 15 -> a.always();
            case 16 -> a.until(b);
            case 17 -> b.until(a);
            case 18 -> a.unless(b);
            case 19 -> b.releases(a);
            case 20 -> a.and(b).eventually();
            default -> a.or(b).always();
        };
    }

    /** The same formula by the laws of LTL, which often lead to another class and other monitors. */
    Ltl respelled(Ltl formula) {
        if (!formula.hasFuture() || random.nextInt(3) == 0) return formula;
        Ltl a = respelled(formula.operands().get(0));
        Ltl b = formula.operands().size() > 1 ? respelled(formula.operands().get(1)) : a;
        boolean unrolls = random.nextBoolean();
        return switch (formula.op()) {
            case NOT -> a.implies(Ltl.FALSE);
            case AND -> b.not().or(a.not()).not();
            case OR -> a.not().implies(b);
            case IMPLIES -> b.or(a.not());
            case IFF -> a.implies(b).and(b.implies(a));
            case NEXT -> a.not().next().not();
            case EVENTUALLY -> unrolls ? a.or(a.eventually().next()) : a.not().until(a);
            case ALWAYS -> unrolls ? a.and(a.next().always()) : Ltl.FALSE.releases(a);
            case UNTIL -> unrolls ? b.or(a.and(a.until(b).next())) : a.unless(b).and(b.eventually());
            case WEAK_UNTIL -> unrolls ? a.until(b.or(a.always())) : b.releases(a.or(b));
            default -> b.until(a.and(b)).or(b.always());
        };
    }
}
