package org.emucalc.mucalc.eval;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emucalc.symbolic.term.Term;

/**
 * A node of a formula in positive form. Equal subformulas are one node, and each fixpoint has its own variable.
 *
 * <p>{@code terms} holds the term of an assertion, or the guards of a modality's operands. {@code variable} numbers
 * the variable that the node reads or binds.
 */
public final class Subformula {
    /** The productions of Def. 3.1. */
    public enum Kind {
        ASSERTION,
        VARIABLE,
        AND,
        OR,
        SYS,
        ENV,
        MU,
        NU
    }

    final int id;
    final Kind kind;
    final List<Subformula> operands;
    final List<Term> terms;
    final int variable;
    final String name;

    /** The free variables, outermost first. */
    final int[] free;

    Subformula(int id, Kind kind, List<Subformula> operands, List<Term> terms, int variable, String name) {
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.terms = terms;
        this.variable = variable;
        this.name = name;
        BitSet variables = new BitSet();
        for (Subformula operand : operands) Arrays.stream(operand.free).forEach(variables::set);
        if (variable >= 0) variables.set(variable, kind == Kind.VARIABLE);
        free = variables.stream().toArray();
    }

    boolean isFixpoint() {
        return kind == Kind.MU || kind == Kind.NU;
    }

    Subformula body() {
        return operands.get(0);
    }
}
