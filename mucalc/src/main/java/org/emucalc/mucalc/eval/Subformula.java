package org.emucalc.mucalc.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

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
    public final Kind kind;
    public final List<Subformula> operands;
    public final List<Term> terms;
    public final int variable;
    public final String name;

    /** The free variables, outermost first. */
    public final int[] free;

    /** Whether {@code <env>} occurs in it, other than in a closed subformula. */
    public final boolean hasEnv;

    private @Nullable List<Subformula> sources;
    private @Nullable List<Subformula> inputs;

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
        hasEnv = kind == Kind.ENV || operands.stream().anyMatch(operand -> operand.hasEnv && operand.free.length > 0);
    }

    public boolean isFixpoint() {
        return kind == Kind.MU || kind == Kind.NU;
    }

    public boolean isLeast() {
        return kind == Kind.MU;
    }

    public Subformula body() {
        return operands.get(0);
    }

    /** Whether this, which stands inside a fixpoint, reads its variable or one that is bound further in. */
    public boolean reads(Subformula fixpoint) {
        return free.length > 0 && free[free.length - 1] >= fixpoint.variable;
    }

    /** The subformulas that bring in new numbers: those of the form {@code <sys> ψ}, and the largest closed ones. */
    public List<Subformula> sources() {
        if (sources == null) {
            sources = within(psi -> psi.free.length > 0)
                    .filter(psi -> psi.kind == Kind.SYS || psi.free.length == 0)
                    .toList();
        }
        return sources;
    }

    /** The largest subformulas of a fixpoint that stay the same while it is iterated, but not for good. */
    public List<Subformula> inputs() {
        if (inputs == null) {
            inputs = within(psi -> psi.reads(this))
                    .filter(psi -> psi.free.length > 0 && !psi.reads(this))
                    .toList();
        }
        return inputs;
    }

    private Stream<Subformula> within(Predicate<Subformula> descend) {
        List<Subformula> all = new ArrayList<>(operands);
        Set<Subformula> seen = new HashSet<>(operands);
        for (int i = 0; i < all.size(); i++) {
            if (descend.test(all.get(i))) {
                all.get(i).operands.stream().filter(seen::add).forEach(all::add);
            }
        }
        return all.stream();
    }
}
