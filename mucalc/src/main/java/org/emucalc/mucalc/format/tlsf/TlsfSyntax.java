package org.emucalc.mucalc.format.tlsf;

import java.util.List;
import org.emucalc.mucalc.format.shared.Passage;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.syntax.Token;

/**
 * An expression as it was written, from its {@code first} token to its {@code last}.
 *
 * @param operator its symbol. An operator with square brackets ends in {@code [}, and has its body last
 */
record TlsfSyntax(String operator, List<TlsfSyntax> operands, Token first, Token last) {
    static final String NUMBER = "number";
    static final String NAME = "name";
    static final String CALL = "call";
    static final String INDEX = "index";

    TlsfSyntax operand(int index) {
        return operands.get(index);
    }

    TlsfSyntax body() {
        return operands.get(operands.size() - 1);
    }

    boolean is(String symbol) {
        return operator.equals(symbol);
    }

    Passage passage() {
        return new Passage(first, last);
    }

    InputException error(String problem) {
        return first.error(problem);
    }
}
