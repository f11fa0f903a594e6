package org.emucalc.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.emucalc.mucalc.ltl.Atoms;
import org.emucalc.mucalc.temporal.Condition.And;
import org.emucalc.mucalc.temporal.Condition.Fin;
import org.emucalc.mucalc.temporal.Condition.Inf;
import org.emucalc.mucalc.temporal.Condition.Or;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/**
 * Builds conditions whose colours are terms on states, with few colours. A term is <i>stable</i> if it changes only
 * finitely often in a play. It needs no colour beside others: where it is false, they are set so that they reject.
 */
final class Colouring {
    private static final int MOST_CLAIMS = 20_000;

    private final Limits limits;
    private final Atoms atoms = new Atoms();
    private final Numbering<Term> colours = new Numbering<>();
    private final BitSet stable = new BitSet();

    Colouring(Limits limits) {
        this.limits = limits;
        stable.set(colour(Term.TRUE));
        stable.set(colour(Term.FALSE));
    }

    List<Term> colours() {
        return colours.all();
    }

    Condition recurs(Term term) {
        return new Inf(colour(term));
    }

    /** A stable term holds in the end. */
    Condition settles(Term term) {
        stable.set(colour(term));
        return recurs(term);
    }

    Condition all(List<Condition> conjuncts) {
        List<Term> settled = new ArrayList<>();
        Set<Term> finite = new LinkedHashSet<>();
        Set<Condition> parts = new LinkedHashSet<>();
        for (Condition conjunct : conjuncts) {
            for (Condition part : conjunct instanceof And and ? and.parts() : List.of(conjunct)) {
                if (part instanceof Fin fin && stable.get(fin.colour())) {
                    settled.add(colours.get(fin.colour()).not());
                } else if (part instanceof Inf inf && stable.get(inf.colour())) {
                    settled.add(colours.get(inf.colour()));
                } else if (part instanceof Fin fin) {
                    finite.add(colours.get(fin.colour()));
                } else {
                    parts.add(part);
                }
            }
        }
        if (!finite.isEmpty()) parts.add(new Fin(colour(Term.any(List.copyOf(finite)))));
        Term guard = Term.all(settled);
        if (parts.isEmpty() || guard.equals(Term.FALSE)) return settles(guard);
        Condition rest = parts.size() == 1 ? parts.iterator().next() : new And(List.copyOf(parts));
        if (rest.colours().count() > MOST_CLAIMS) {
            throw new LimitException(
                    LimitException.Kind.SIZE, "its acceptance condition has more than " + MOST_CLAIMS + " parts");
        }
        return guard.equals(Term.TRUE) ? rest : guarded(rest, guard);
    }

    private Condition guarded(Condition condition, Term guard) {
        Manager manager = new Manager(limits);
        Map<Integer, Diagram> recurs = new HashMap<>();
        condition
                .colours()
                .forEach(colour ->
                        recurs.computeIfAbsent(colour, key -> manager.variable(Manager.current(manager.addBit()))));
        Diagram rejecting = condition
                .diagram(manager, colour -> requireNonNull(recurs.get(colour)))
                .not();
        if (rejecting.isBottom()) return settles(guard);
        Map<Integer, Integer> recoloured = new HashMap<>();
        // As many claims as possible should fail, so that each fixpoint sees at once that the guard is lost.
        for (Condition claim : claims(condition).toList()) {
            int colour = claim.colours().sum();
            if (recoloured.containsKey(colour)) continue;
            Diagram seen = requireNonNull(recurs.get(colour));
            boolean on = claim instanceof Fin
                    ? !rejecting.and(seen).isBottom()
                    : rejecting.andNot(seen).isBottom();
            rejecting = on ? rejecting.and(seen) : rejecting.andNot(seen);
            recoloured.put(
                    colour,
                    colour(
                            on
                                    ? colours.get(colour).or(guard.not())
                                    : colours.get(colour).and(guard)));
        }
        return renamed(condition, colour -> requireNonNull(recoloured.get(colour)));
    }

    private static Stream<Condition> claims(Condition condition) {
        if (condition instanceof And and) return and.parts().stream().flatMap(Colouring::claims);
        return condition instanceof Or or ? or.parts().stream().flatMap(Colouring::claims) : Stream.of(condition);
    }

    private static Condition renamed(Condition condition, IntUnaryOperator colour) {
        if (condition instanceof Inf inf) return new Inf(colour.applyAsInt(inf.colour()));
        if (condition instanceof Fin fin) return new Fin(colour.applyAsInt(fin.colour()));
        if (condition instanceof Or) return renamed(condition.negate(), colour).negate();
        return new And(((And) condition)
                .parts().stream().map(part -> renamed(part, colour)).toList());
    }

    private int colour(Term term) {
        return colours.of(atoms.shared(term));
    }
}
