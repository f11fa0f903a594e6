package org.emucalc.mucalc.ltl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.emucalc.mucalc.ltl.Node.Kind;

/**
 * The Δ₂ normal form, by the rewrite rules of [EsparzaEtAl22]: a Boolean combination of formulas in Π₂ or Σ₂.
 * Conjunctions are split first, and what is in one of those classes then is left as it is.
 */
final class NormalForm {
    private final Nodes nodes;
    private final Map<Node, Node> normal = new HashMap<>();
    private final Map<Node, Node> persistent = new HashMap<>();

    NormalForm(Nodes nodes) {
        this.nodes = nodes;
    }

    Node of(Node node) {
        Node result = normal.get(node);
        if (result != null) return result;
        result = switch (node.kind) {
            case ATOM, AND, OR, NEXT -> nodes.rebuilt(node, this::of);

            case UNTIL -> nodes.not(of(nodes.not(node)));
            case WEAK -> ofWeak(node);
        };
        normal.put(node, result);
        return result;
    }

    private Node ofWeak(Node node) {
        List<Node> parts = conjuncts(node.left());
        if (parts.size() > 1) {
            return nodes.junction(
                    Kind.AND,
                    parts.stream()
                            .map(part -> of(nodes.weak(part, node.right())))
                            .toList());
        }
        Optional<Node> limit = first(node, part -> part.isLimit() && part.kind != Kind.ATOM);
        if (limit.isPresent()) {
            Node with = nodes.and(limit.get(), nodes.replaced(node, limit.get(), nodes.truth));
            return of(nodes.or(with, nodes.replaced(node, limit.get(), nodes.falsity)));
        }
        if (node.recurrence || node.persistence) return node;
        return of(node.isInfinitelyOften() ? withFewerWeak(node) : inSigma2(node));
    }

    /** Either the left side of a W holds from some point on, or that W is a U. */
    private Node withFewerWeak(Node often) {
        Node weak = first(often, part -> part.kind == Kind.WEAK).orElseThrow();
        Node lasting = nodes.eventually(nodes.always(weak.left()));
        return nodes.or(
                nodes.replaced(often, weak, nodes.until(weak.left(), weak.right())),
                nodes.and(lasting, nodes.replaced(often, weak, nodes.truth)));
    }

    /** The same formula with no U under a W, but for those in limit formulas. */
    private Node inSigma2(Node node) {
        if (node.persistence || node.isInfinitelyOften()) return node;
        Node result = persistent.get(node);
        if (result == null) {
            result = node.kind == Kind.WEAK ? withFewerUntil(node) : nodes.rebuilt(node, this::inSigma2);
        }
        persistent.put(node, result);
        return result;
    }

    /** Either the goal of a U recurs, and that U is a W, or it is false from some point on. */
    private Node withFewerUntil(Node weak) {
        Node stay = weak.left();
        Node exit = weak.right();
        if (until(exit).isPresent()) {
            return nodes.or(nodes.until(inSigma2(stay), inSigma2(exit)), inSigma2(nodes.always(stay)));
        }
        if (until(stay).isEmpty()) return weak;
        Node until = until(stay).orElseThrow();
        Node weakened = nodes.weak(nodes.replaced(stay, until, nodes.weak(until.left(), until.right())), exit);
        Node without = nodes.always(nodes.replaced(stay, until, nodes.falsity));
        return nodes.or(
                nodes.and(nodes.always(nodes.eventually(until.right())), inSigma2(weakened)),
                nodes.until(inSigma2(stay), nodes.or(exit, inSigma2(without))));
    }

    /** Distributes only where that repeats no conjunction. */
    private List<Node> conjuncts(Node node) {
        if (node.kind == Kind.AND) return node.operands;
        if (node.kind != Kind.OR) return List.of(node);
        List<Node> inner =
                node.operands.stream().filter(part -> part.kind == Kind.AND).toList();
        if (inner.size() != 1) return List.of(node);
        Node rest = nodes.junction(
                Kind.OR,
                node.operands.stream().filter(part -> part.kind != Kind.AND).toList());
        return inner.get(0).operands.stream().map(part -> nodes.or(rest, part)).toList();
    }

    private static Optional<Node> until(Node node) {
        return node.subformulas(Node::isLimit).stream()
                .filter(part -> part.kind == Kind.UNTIL && !part.isLimit())
                .findFirst();
    }

    private static Optional<Node> first(Node within, Predicate<Node> test) {
        return within.subformulas(any -> false).stream().skip(1).filter(test).findFirst();
    }
}
