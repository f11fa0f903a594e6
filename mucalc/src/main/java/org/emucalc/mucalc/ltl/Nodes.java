package org.emucalc.mucalc.ltl;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.ltl.Node.Kind;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** Builds formulas, shares them and simplifies them on the way. No simplification leads to a higher class. */
final class Nodes {
    private static final int MOST = 1_000_000;

    private final Atoms atoms = new Atoms();
    private final Map<List<Object>, Node> made = new HashMap<>();
    private final Map<Node, Node> negations = new HashMap<>();
    private final Limits limits;
    final Node truth;
    final Node falsity;

    Nodes(Limits limits) {
        this.limits = limits;
        truth = atom(Term.TRUE);
        falsity = atom(Term.FALSE);
    }

    Term shared(Term term) {
        return atoms.shared(term);
    }

    Node atom(Term term) {
        return node(Kind.ATOM, List.of(), atoms.shared(term));
    }

    Node and(Node a, Node b) {
        return junction(Kind.AND, List.of(a, b));
    }

    Node or(Node a, Node b) {
        return junction(Kind.OR, List.of(a, b));
    }

    /** A conjunction or disjunction, flat and with at most one atom. */
    Node junction(Kind kind, List<Node> operands) {
        boolean all = kind == Kind.AND;
        Node absorbing = all ? falsity : truth;
        Set<Node> parts = new LinkedHashSet<>();
        for (Node operand : operands) parts.addAll(operand.kind == kind ? operand.operands : List.of(operand));
        if (parts.stream().anyMatch(part -> parts.contains(not(part)))) return absorbing;
        List<Term> terms = parts.stream()
                .filter(part -> part.kind == Kind.ATOM)
                .map(part -> part.term)
                .toList();
        Node atom = atom(all ? Term.all(terms) : Term.any(terms));
        parts.removeIf(part -> part.kind == Kind.ATOM);
        if (atom.equals(absorbing) || parts.isEmpty()) return atom;
        if (!atom.equals(not(absorbing))) parts.add(atom);
        return parts.size() == 1 ? parts.iterator().next() : node(kind, List.copyOf(parts), Term.TRUE);
    }

    Node next(Node a) {
        if (a.isLimit()) return a;
        if (a.isJunction()) {
            return junction(a.kind, a.operands.stream().map(this::next).toList());
        }
        return node(Kind.NEXT, List.of(a), Term.TRUE);
    }

    Node eventually(Node a) {
        return until(truth, a);
    }

    Node always(Node a) {
        return weak(a, falsity);
    }

    Node until(Node a, Node b) {
        if (b.eventual || a.isFalse() || a.equals(b)) return b;
        if (a.isTrue() && b.kind == Kind.UNTIL) return eventually(b.right());
        if (a.isTrue() && b.kind == Kind.NEXT) return next(eventually(b.left()));
        if (a.equals(not(b))) return eventually(b);
        return node(Kind.UNTIL, List.of(a, b), Term.TRUE);
    }

    Node weak(Node a, Node b) {
        if (a.isTrue() || b.isTrue() || a.equals(not(b))) return truth;
        if (a.isFalse() || a.equals(b)) return b;
        if (b.isFalse() && a.universal) return a;
        if (b.isFalse() && a.kind == Kind.WEAK) return always(or(a.left(), a.right()));
        if (b.isFalse() && a.kind == Kind.NEXT) return next(always(a.left()));
        return node(Kind.WEAK, List.of(a, b), Term.TRUE);
    }

    /** The dual formula, of the dual kind and class. */
    Node not(Node node) {
        Node negation = negations.get(node);
        if (negation != null) return negation;
        List<Node> of = node.operands.stream().map(this::not).toList();
        negation = switch (node.kind) {
            case ATOM -> atom(node.term.not());
            case AND -> node(Kind.OR, of, Term.TRUE);
            case OR -> node(Kind.AND, of, Term.TRUE);
            case NEXT -> node(Kind.NEXT, of, Term.TRUE);
            case UNTIL -> node(Kind.WEAK, List.of(of.get(1), and(of.get(0), of.get(1))), Term.TRUE);
            case WEAK -> node(Kind.UNTIL, List.of(of.get(1), and(of.get(0), of.get(1))), Term.TRUE);
        };
        negations.put(node, negation);
        negations.putIfAbsent(negation, node);
        return negation;
    }

    /** A formula of the same kind on other operands. */
    Node rebuilt(Node node, UnaryOperator<Node> change) {
        List<Node> of = node.operands.stream().map(change).toList();
        if (of.equals(node.operands)) return node;
        return switch (node.kind) {
            case ATOM -> node;
            case AND, OR -> junction(node.kind, of);
            case NEXT -> next(of.get(0));
            case UNTIL -> until(of.get(0), of.get(1));
            case WEAK -> weak(of.get(0), of.get(1));
        };
    }

    Node replaced(Node root, Node old, Node replacement) {
        return replaced(root, new HashMap<>(Map.of(old, replacement)));
    }

    /** The same formula, with each X on an assertion about a state read as an assertion about the move. */
    Node onMoves(Node root) {
        Map<Node, Node> primed = new HashMap<>();
        for (Node node : root.subformulas(any -> false)) {
            if (node.kind == Kind.NEXT && node.left().kind == Kind.ATOM && !node.readsNext) {
                primed.put(node, atom(node.left().term.next()));
            }
        }
        return replaced(root, primed);
    }

    private Node replaced(Node node, Map<Node, Node> done) {
        Node result = done.get(node);
        if (result == null) result = rebuilt(node, operand -> replaced(operand, done));
        done.put(node, result);
        return result;
    }

    private Node node(Kind kind, List<Node> operands, Term term) {
        limits.check();
        if (made.size() > MOST) {
            throw new LimitException(LimitException.Kind.SIZE, "its normal form has more than " + MOST + " parts");
        }
        Object content = kind == Kind.AND || kind == Kind.OR ? Set.copyOf(operands) : operands;
        return made.computeIfAbsent(List.of(kind, content, term), key -> new Node(kind, operands, term));
    }
}
