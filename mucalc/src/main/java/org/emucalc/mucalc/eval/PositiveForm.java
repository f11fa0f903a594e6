package org.emucalc.mucalc.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.eval.Subformula.Kind;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** A closed formula with its negations pushed into the assertions (Eq. 3.2 to 3.5) and its repetitions shared. */
public final class PositiveForm {
    private record Binding(
            String name,
            int variable,
            boolean negated,
            @Nullable Binding outer) {}

    private final Map<List<Object>, Subformula> nodes = new LinkedHashMap<>();
    private final Map<Term, Term> negations = new HashMap<>();

    /** By identity, since the structural hash of a formula with sharing can take exponential time. */
    private final IdentityHashMap<Formula, Subformula> closed = new IdentityHashMap<>();

    private final IdentityHashMap<Formula, Subformula> closedNegated = new IdentityHashMap<>();
    private final Subformula root;
    private int variables;

    /** Throws {@link IllegalArgumentException} if a variable is free, or stands under an odd number of negations. */
    public PositiveForm(Formula formula) {
        root = convert(formula, false, null);
    }

    /** Whether some subformula is of this kind. */
    public boolean has(Kind kind) {
        return nodes.values().stream().anyMatch(psi -> psi.kind == kind);
    }

    /** All assertions and guards. */
    public List<Term> terms() {
        return terms(EnumSet.allOf(Kind.class));
    }

    public List<Term> assertions() {
        return terms(EnumSet.of(Kind.ASSERTION));
    }

    /** The conditions on the moves of its modalities. */
    public List<Term> guards() {
        return terms(EnumSet.of(Kind.SYS, Kind.ENV));
    }

    private List<Term> terms(Set<Kind> kinds) {
        Set<Term> terms = new LinkedHashSet<>();
        for (Subformula psi : nodes.values()) {
            if (kinds.contains(psi.kind)) terms.addAll(psi.terms);
        }
        return List.copyOf(terms);
    }

    /** The number of distinct subformulas. */
    public int size() {
        return nodes.size();
    }

    /** The most fixpoints in a chain in which each is of the other kind than the one before, and reads its variable. */
    public int alternationDepth() {
        int[] below = new int[variables];
        Map<Integer, Kind> kinds = new HashMap<>();
        List<Subformula> innermostFirst = fixpoints();
        innermostFirst.forEach(psi -> kinds.put(psi.variable, psi.kind));
        for (Subformula psi : innermostFirst) {
            for (int outer : psi.free) {
                below[outer] = Math.max(below[outer], below[psi.variable] + (kinds.get(outer) == psi.kind ? 0 : 1));
            }
        }
        return Arrays.stream(below).max().orElse(-1) + 1;
    }

    /** The subformula for a closed formula, if that very object occurs without a negation. */
    Optional<Subformula> find(Formula formula) {
        return Optional.ofNullable(closed.get(formula));
    }

    /** Each after those inside it. */
    private List<Subformula> fixpoints() {
        return nodes.values().stream().filter(Subformula::isFixpoint).toList();
    }

    public Subformula root() {
        return root;
    }

    int variables() {
        return variables;
    }

    private Subformula convert(Formula formula, boolean negated, @Nullable Binding scope) {
        IdentityHashMap<Formula, Subformula> known = negated ? closedNegated : closed;
        Subformula node = known.get(formula);
        if (node == null) node = build(formula, negated, scope);
        if (node.free.length == 0) known.put(formula, node);
        return node;
    }

    private Subformula build(Formula formula, boolean negated, @Nullable Binding scope) {
        if (formula instanceof Formula.Not not) return convert(not.operand(), !negated, scope);
        if (formula instanceof Formula.Assertion assertion) {
            Term term = negated ? negations.computeIfAbsent(assertion.term(), Term::not) : assertion.term();
            return node(Kind.ASSERTION, List.of(), List.of(term), -1, "");
        }
        if (formula instanceof Formula.Recursion recursion) return variable(recursion.name(), negated, scope);
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Binding inner = new Binding(fixpoint.variable(), variables++, negated, scope);
            Kind kind = fixpoint.least() != negated ? Kind.MU : Kind.NU;
            return node(kind, List.of(convert(fixpoint.body(), negated, inner)), List.of(), inner.variable, inner.name);
        }
        List<Subformula> operands = new ArrayList<>();
        if (formula instanceof Formula.Modality modality) {
            for (Formula.Branch branch : modality.branches()) operands.add(convert(branch.then(), negated, scope));
            List<Term> guards =
                    modality.branches().stream().map(Formula.Branch::guard).toList();
            return node((modality.player() == Player.SYS) != negated ? Kind.SYS : Kind.ENV, operands, guards, -1, "");
        }
        List<Formula> parts = formula instanceof Formula.And and ? and.operands() : ((Formula.Or) formula).operands();
        for (Formula part : parts) operands.add(convert(part, negated, scope));
        if (operands.size() == 1) return operands.get(0);
        return node((formula instanceof Formula.And) != negated ? Kind.AND : Kind.OR, operands, List.of(), -1, "");
    }

    private Subformula variable(String name, boolean negated, @Nullable Binding scope) {
        for (Binding binding = scope; binding != null; binding = binding.outer) {
            if (!binding.name.equals(name)) continue;
            if (binding.negated != negated) {
                throw new IllegalArgumentException(name + " stands under an odd number of negations");
            }
            return node(Kind.VARIABLE, List.of(), List.of(), binding.variable, name);
        }
        throw new IllegalArgumentException("no mu or nu binds " + name);
    }

    private Subformula node(Kind kind, List<Subformula> operands, List<Term> terms, int variable, String name) {
        int id = nodes.size();
        return nodes.computeIfAbsent(
                List.of(kind, operands, terms, variable),
                shape -> new Subformula(id, kind, operands, terms, variable, name));
    }
}
