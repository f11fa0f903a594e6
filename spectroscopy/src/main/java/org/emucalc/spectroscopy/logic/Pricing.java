package org.emucalc.spectroscopy.logic;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.emucalc.spectroscopy.logic.Hml.Kind;

/** Prices formulas. Dimensions are numbered as in {@link Spectrum}. */
final class Pricing {
    private final IdentityHashMap<Hml, Price> prices = new IdentityHashMap<>();

    private Pricing() {}

    static Price strong(Hml formula) {
        Pricing pricing = new Pricing();
        for (Hml part : formula.subformulas()) pricing.prices.put(part, pricing.priceStrong(part));
        return pricing.asStrongFormula(formula);
    }

    static Price weak(Hml formula) {
        Pricing pricing = new Pricing();
        for (Hml part : formula.subformulas()) pricing.prices.put(part, pricing.priceWeak(part));
        return pricing.asWeakFormula(formula);
    }

    private Price priceStrong(Hml formula) {
        return switch (formula.kind()) {
            case OBSERVE -> plus(asStrongFormula(formula.operand()), 1);
            case NOT -> plus(asStrongFormula(formula.operand()), 6);
            case AND -> formula.isTrue() ? Price.uniform(6, 0) : plus(conjuncts(formula.operands(), 6, 3, 4, 5), 2);
            case DELAY, OPTIONAL -> throw outside("strong");
        };
    }

    /** A negation that is no conjunct counts as a conjunction of one. */
    private Price asStrongFormula(Hml formula) {
        return formula.kind() == Kind.NOT ? plus(conjuncts(List.of(formula), 6, 3, 4, 5), 2) : known(formula);
    }

    /** A conjunction is priced as if a delay stood before it. */
    private Price priceWeak(Hml formula) {
        if (formula.isTrue() || formula.equals(Hml.STABLE.operand())) return Price.uniform(9, 0);
        Hml operand = formula.operands().get(0);
        return switch (formula.kind()) {
            case OBSERVE, OPTIONAL -> {
                if (formula.kind() == Kind.OBSERVE && formula.action().equals(Hml.SILENT)) throw outside("weak");
                yield plus(asWeakFormula(operand), 1);
            }
            case DELAY -> {
                if (operand.kind() != Kind.AND
                        && (operand.kind() != Kind.OBSERVE || operand.action().equals(Hml.SILENT))) {
                    throw outside("weak");
                }
                yield known(operand);
            }
            case NOT -> {
                if (operand.kind() != Kind.DELAY && !formula.equals(Hml.STABLE)) throw outside("weak");
                yield plus(known(operand), 9);
            }
            case AND -> weakConjunction(formula);
        };
    }

    private Price weakConjunction(Hml formula) {
        int special = 0;
        for (Hml conjunct : formula.operands()) {
            if (conjunct.kind() == Kind.OBSERVE || conjunct.kind() == Kind.AND) throw outside("weak");
            if (isSpecial(conjunct)) special++;
        }
        if (special > 1) throw outside("weak");
        if (formula.operands().contains(Hml.STABLE)) return plus(conjuncts(formula.operands(), 9, 6, 7, 8), 4);
        Price price = plus(conjuncts(formula.operands(), 9, 6, 6, 8), 3);
        return special == 1 ? plus(price, 2) : price;
    }

    private Price asWeakFormula(Hml formula) {
        if (formula.isTrue() || formula.kind() == Kind.DELAY) return known(formula);
        if (formula.kind() != Kind.AND || formula.operands().stream().anyMatch(Pricing::isSpecial)) {
            throw outside("weak");
        }
        return plus(known(formula), 5);
    }

    private static boolean isSpecial(Hml conjunct) {
        return conjunct.kind() == Kind.OPTIONAL || conjunct.equals(Hml.STABLE);
    }

    /** The supremum of the conjuncts' prices and of their depths, each in the dimension for its sort. */
    private Price conjuncts(List<Hml> conjuncts, int dimensions, int deepest, int otherPositive, int negative) {
        Price price = Price.uniform(dimensions, 0);
        int record = 0;
        for (Hml conjunct : conjuncts) {
            int depth = known(conjunct).get(1);
            price = price.sup(known(conjunct));
            if (conjunct.kind() == Kind.NOT) {
                price = atLeast(price, negative, depth);
            } else {
                price = atLeast(atLeast(price, deepest, depth), otherPositive, Math.min(depth, record));
                record = Math.max(record, depth);
            }
        }
        return price;
    }

    private Price known(Hml formula) {
        return requireNonNull(prices.get(formula));
    }

    private static Price plus(Price price, int dimension) {
        return price.with(dimension, price.get(dimension) + 1);
    }

    private static Price atLeast(Price price, int dimension, int value) {
        return price.with(dimension, Math.max(price.get(dimension), value));
    }

    private static IllegalArgumentException outside(String spectrum) {
        return new IllegalArgumentException("the formula is outside the grammar of the " + spectrum + " spectrum");
    }
}
