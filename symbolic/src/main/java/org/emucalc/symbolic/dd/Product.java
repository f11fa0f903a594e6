package org.emucalc.symbolic.dd;

import java.util.BitSet;
import org.emucalc.symbolic.dd.table.NodeTable;

/**
 * Combines two diagrams leaf by leaf and folds a set of variables away, in one recursion. The relational product is
 * one instance; each half of ECpre is another.
 */
public final class Product {
    final int id;
    final Operator combine;
    final Operator fold;

    /** 1 if the right operand is read with its variables primed, else 0. */
    final int prime;

    /** The node that ends a fold early. */
    final int absorbing;

    /** Whether each level is folded. No level past the end is. */
    boolean[] folded = {};

    private final BitSet variables;
    private int orderVersion = -1;

    Product(int id, Operator combine, Operator fold, BitSet variables, boolean primeRight) {
        if (fold.law != Operator.Law.MEET && fold.law != Operator.Law.JOIN) {
            throw new IllegalArgumentException("only a meet or a join can fold variables away");
        }
        this.id = id;
        this.combine = combine;
        this.fold = fold;
        this.variables = (BitSet) variables.clone();
        prime = primeRight ? 1 : 0;
        absorbing = fold.law == Operator.Law.JOIN ? NodeTable.TOP : NodeTable.BOTTOM;
    }

    /** Brings {@link #folded} up to date with the variable order. */
    Product under(Order order) {
        if (orderVersion != order.version()) {
            folded = new boolean[variables.stream().map(order::level).max().orElse(-1) + 1];
            variables.stream().forEach(variable -> folded[order.level(variable)] = true);
            orderVersion = order.version();
        }
        return this;
    }
}
