package org.emucalc.mucalc.ltl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.emucalc.symbolic.term.Term;

/** A formula in negation normal form, with no past. {@link Nodes} makes equal formulas the same object. */
public final class Node {
    /** F a is true U a, and G a is a W false. */
    public enum Kind {
        ATOM,
        AND,
        OR,
        NEXT,
        UNTIL,
        WEAK
    }

    public final Kind kind;
    public final List<Node> operands;

    /** The assertion of an atom; true for the other kinds. */
    final Term term;

    /** The classes of the safety-progress hierarchy: Π₁ has no U, and Σ₁ no W. */
    final boolean safety;

    final boolean coSafety;

    /** Π₂ has no W under a U, and Σ₂ no U under a W. */
    final boolean recurrence;

    final boolean persistence;

    /** Whether this is known to equal F of itself, and G of itself. */
    final boolean eventual;

    final boolean universal;
    final boolean readsNext;

    Node(Kind kind, List<Node> operands, Term term) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
        this.term = term;
        safety = kind != Kind.UNTIL && every(node -> node.safety);
        coSafety = kind != Kind.WEAK && every(node -> node.coSafety);
        recurrence = kind == Kind.UNTIL ? coSafety : every(node -> node.recurrence);
        persistence = kind == Kind.WEAK ? safety : every(node -> node.persistence);
        boolean constant = isTrue() || isFalse();
        eventual = kind == Kind.ATOM ? constant : isEventually() || every(node -> node.eventual);
        universal = kind == Kind.ATOM ? constant : isAlways() || every(node -> node.universal);
        readsNext = !term.nextReads().isEmpty() || !every(node -> !node.readsNext);
    }

    public boolean isTrue() {
        return kind == Kind.ATOM && term.equals(Term.TRUE);
    }

    public boolean isFalse() {
        return kind == Kind.ATOM && term.equals(Term.FALSE);
    }

    /** Whether a monitor can watch this formula itself. Otherwise one watches its negation. */
    public boolean isWatched() {
        return safety || (recurrence && !coSafety);
    }

    boolean isJunction() {
        return kind == Kind.AND || kind == Kind.OR;
    }

    boolean isEventually() {
        return kind == Kind.UNTIL && left().isTrue();
    }

    boolean isAlways() {
        return kind == Kind.WEAK && right().isFalse();
    }

    /** G F a. */
    boolean isInfinitelyOften() {
        return isAlways() && left().isEventually();
    }

    /** Whether this has the same value at all positions of a play, as G F a has. */
    boolean isLimit() {
        return eventual && universal;
    }

    Node left() {
        return operands.get(0);
    }

    Node right() {
        return operands.get(1);
    }

    /** The distinct subformulas, this one first, without looking into those that are {@code closed}. */
    List<Node> subformulas(Predicate<Node> closed) {
        List<Node> found = new ArrayList<>(List.of(this));
        Set<Node> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            if (closed.test(found.get(i))) continue;
            found.get(i).operands.stream().filter(seen::add).forEach(found::add);
        }
        return found;
    }

    private boolean every(Predicate<Node> test) {
        return operands.stream().allMatch(test);
    }
}
