package org.emucalc.mucalc.controller.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * A variable at the edge of a program. Inside, its value is a number: 0 or 1, the integer, or the symbol's position.
 *
 * @param position its place among the fields
 * @param at where its bits begin among the circuit's inputs, or among its outputs
 */
record Field(Variable variable, String identifier, int position, int at, long low, long high) {
    static List<Field> of(List<Variable> variables) {
        Identifiers identifiers = new Identifiers();
        List<Field> fields = new ArrayList<>();
        int at = 0;
        for (Variable variable : variables) {
            BigInteger low = variable.type() instanceof Type.Range range ? range.low() : BigInteger.ZERO;
            BigInteger high = low.add(variable.type().size()).subtract(BigInteger.ONE);
            if (Math.max(low.bitLength(), high.bitLength()) > Long.SIZE - 2) {
                throw new LimitException(
                        LimitException.Kind.SIZE,
                        "the values of " + variable + " do not fit in 62 bits; a circuit has no such limit");
            }
            String identifier = identifiers.of(variable.name());
            fields.add(new Field(variable, identifier, fields.size(), at, low.longValue(), high.longValue()));
            at += variable.type().width();
        }
        return fields;
    }

    int width() {
        return variable.type().width();
    }

    boolean isBool() {
        return variable.type() instanceof Type.Bool;
    }

    boolean isEnum() {
        return variable.type() instanceof Type.Enumeration;
    }

    /** Whether the values fit in a signed integer of this many bits. */
    boolean fits(int bits) {
        return Math.max(-low, high) < 1L << (bits - 1);
    }

    /** How the values are written; empty for an integer. */
    List<String> symbols() {
        if (variable.type() instanceof Type.Enumeration enumeration) return enumeration.symbols();
        return isBool() ? List.of("false", "true") : List.of();
    }

    /** Three literals, for the table that a program's main reads. */
    String nameAndRange(String suffix) {
        return Identifiers.literal(variable.name()) + ", " + low + suffix + ", " + high + suffix;
    }

    /** The declaration in the game, for a comment. */
    String declaration() {
        return Identifiers.comment(variable.name() + " : " + variable.type());
    }
}
