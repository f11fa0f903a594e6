package org.emucalc.mucalc.ltl;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.emucalc.mucalc.ltl.Node.Kind;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.term.Term;

/**
 * What is left of a formula after a letter. A <i>residue</i> is a positive Boolean function of subformulas, so those
 * that are propositionally equal are the same diagram. A <i>guard</i> is a Boolean function of assertions.
 */
final class Progression {
    /** A larger assertion counts as one proposition, and so keeps the shape that its author gave it. */
    private static final int SMALL = 40;

    private static final int MOST_EDGES = 200_000;

    /** An automaton outgrew what it was allowed. */
    static final class TooLarge extends RuntimeException {
        TooLarge() {
            super(null, null, false, false);
        }
    }

    private final Manager manager;
    private final Nodes nodes;
    private final Map<Term, Diagram> guards = new HashMap<>();
    private final Map<Integer, Term> propositions = new HashMap<>();
    private final Map<Node, Diagram> residues = new HashMap<>();
    private final Map<Integer, Node> subformulas = new HashMap<>();
    private final Map<Node, Diagram> unfoldings = new HashMap<>();
    private final Map<Diagram, Map<Diagram, Diagram>> successors = new HashMap<>();
    private final Map<Diagram, Term> terms = new HashMap<>();
    private final BitSet letters = new BitSet();
    private final BitSet duties = new BitSet();
    private int edges;
    final Diagram start;

    Progression(Node formula, Nodes nodes, Manager manager) {
        this.manager = manager;
        this.nodes = nodes;
        unfolding(formula);
        start = residue(formula);
    }

    /** Counts edges afresh, for another automaton. */
    void restart() {
        edges = 0;
    }

    void countEdge() {
        manager.limits().check();
        if (++edges > MOST_EDGES) throw new TooLarge();
    }

    /** Each residue that can follow, with the guard that leads to it. */
    Map<Diagram, Diagram> successors(Diagram residue) {
        Map<Diagram, Diagram> found = successors.get(residue);
        if (found != null) return found;
        found = new LinkedHashMap<>();
        Diagram unfolded = substituted(residue, this::unfolding);
        for (Diagram rest = manager.top(); !rest.isBottom(); ) {
            countEdge();
            Diagram next = unfolded.andExists(manager.cube(letters, rest.example()::get), letters);
            Diagram guard = unfolded.xor(next).exists(duties).not();
            found.put(next, guard);
            rest = rest.andNot(guard);
        }
        successors.put(residue, found);
        return found;
    }

    /** The part of a residue that must come true in finite time. */
    Diagram owed(Diagram residue) {
        return substituted(residue, node -> node.coSafety ? residue(node) : manager.top());
    }

    /** The least disjunctions of subformulas that a residue implies. It is their conjunction. */
    List<Diagram> clauses(Diagram residue) {
        return residue
                .<List<BitSet>>fold(leaf -> leaf == Lattice.TOP ? List.of() : List.of(new BitSet()), this::clauses)
                .stream()
                .map(clause -> manager.cube(clause, variable -> false).not())
                .toList();
    }

    /** A guard as a term. */
    Term term(Diagram guard) {
        return terms.computeIfAbsent(
                guard,
                key -> nodes.shared(guard.<Term>fold(
                        leaf -> Term.of(leaf == Lattice.TOP),
                        (variable, low, high) -> Choice.of(requireNonNull(propositions.get(variable)), high, low))));
    }

    private List<BitSet> clauses(int variable, List<BitSet> low, List<BitSet> high) {
        Set<BitSet> clauses = new LinkedHashSet<>(high);
        for (BitSet clause : low) {
            countEdge();
            if (clauses.contains(clause)) continue;
            BitSet longer = (BitSet) clause.clone();
            longer.set(variable);
            clauses.add(longer);
        }
        return List.copyOf(clauses);
    }

    private Diagram substituted(Diagram residue, Function<Node, Diagram> value) {
        Map<Integer, Diagram> values = new HashMap<>();
        residue.support().stream()
                .forEach(variable -> values.put(variable, value.apply(requireNonNull(subformulas.get(variable)))));
        return residue.substitute(values, false);
    }

    private Diagram unfolding(Node node) {
        Diagram known = unfoldings.get(node);
        if (known != null) return known;
        Diagram unfolded = switch (node.kind) {
            case ATOM -> guard(node.term);
            case AND, OR -> junction(node, this::unfolding);
            case NEXT -> {
                // Unfolding it now gives each subformula a variable next to those of its own propositions.
                unfolding(node.left());
                yield residue(node.left());
            }
            case UNTIL, WEAK ->
                unfolding(node.right()).or(unfolding(node.left()).and(residue(node)));
        };
        unfoldings.put(node, unfolded);
        return unfolded;
    }

    private Diagram residue(Node node) {
        if (node.isTrue() || node.isFalse()) return manager.constant(node.isTrue());
        Diagram residue = residues.get(node);
        if (residue == null) {
            residue = node.isJunction() ? junction(node, this::residue) : fresh(node, subformulas, duties);
            residues.put(node, residue);
        }
        return residue;
    }

    private Diagram junction(Node node, Function<Node, Diagram> value) {
        List<Diagram> parts = node.operands.stream().map(value).toList();
        return node.kind == Kind.AND ? manager.all(parts) : manager.any(parts);
    }

    private Diagram guard(Term assertion) {
        Term term = nodes.shared(assertion);
        if (term.op() == Term.Op.TRUE) return manager.top();
        if (term.op() == Term.Op.NOT) return guard(term.not()).not();
        Diagram guard = guards.get(term);
        if (guard != null) return guard;
        boolean junction = term.op() == Term.Op.AND || term.op() == Term.Op.OR;
        if (junction && term.subterms().size() <= SMALL) {
            List<Diagram> parts = term.operands().stream().map(this::guard).toList();
            guard = term.op() == Term.Op.AND ? manager.all(parts) : manager.any(parts);
        } else {
            guard = fresh(term, propositions, letters);
        }
        guards.put(term, guard);
        return guard;
    }

    private <T> Diagram fresh(T meaning, Map<Integer, T> meanings, BitSet kind) {
        int variable = Manager.current(manager.addBit());
        meanings.put(variable, meaning);
        kind.set(variable);
        return manager.variable(variable);
    }
}
