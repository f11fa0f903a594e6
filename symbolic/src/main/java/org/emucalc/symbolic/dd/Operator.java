package org.emucalc.symbolic.dd;

import static org.emucalc.symbolic.dd.table.NodeTable.BOTTOM;
import static org.emucalc.symbolic.dd.table.NodeTable.TOP;

import java.util.function.LongBinaryOperator;
import org.emucalc.symbolic.dd.table.NodeTable;

/** A binary function on leaves, with the laws that let a recursion stop above them. */
public final class Operator {
    /** As the left operand of an action, this leaf yields the top whatever the right one is. */
    public static final long EXCUSED = NodeTable.EXCUSED_VALUE;

    static final int OPEN = -1;

    /** What is known of an operator without looking at leaves. */
    public enum Law {
        MEET,
        JOIN,
        /** The right operand where the Boolean left one holds, and the top elsewhere. */
        GUARD,
        /** The top on the left changes nothing; the bottom on either side yields the bottom. */
        ACTION,
        /** Commutative, and the leaf 0 changes nothing. */
        SUM,
        /** A sum in which the bottom on either side yields the bottom. */
        GATED_SUM,
        NONE
    }

    final int id;
    public final Law law;
    public final LongBinaryOperator leaves;
    final boolean commutative;

    Operator(int id, Law law, LongBinaryOperator leaves) {
        this.id = id;
        this.law = law;
        this.leaves = leaves;
        commutative = law == Law.MEET || law == Law.JOIN || law == Law.SUM || law == Law.GATED_SUM;
    }

    /** The result if the law alone gives it, else {@link #OPEN}. */
    int shortcut(int a, int b) {
        if (a == b && (law == Law.MEET || law == Law.JOIN)) return a;
        if (a >= NodeTable.RESERVED && b >= NodeTable.RESERVED) return OPEN;
        return switch (law) {
            case MEET, GATED_SUM -> a == BOTTOM || b == TOP ? a : b == BOTTOM || a == TOP ? b : OPEN;
            case JOIN -> a == TOP || b == BOTTOM ? a : b == TOP || a == BOTTOM ? b : OPEN;
            case GUARD -> a == BOTTOM || b == TOP ? TOP : a == TOP ? b : OPEN;
            case ACTION -> a == NodeTable.EXCUSED ? TOP : a == BOTTOM ? BOTTOM : a == TOP ? b : OPEN;
            case SUM -> a == TOP ? b : b == TOP ? a : OPEN;
            case NONE -> OPEN;
        };
    }
}
