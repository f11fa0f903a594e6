package org.emucalc.mucalc.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.temporal.LosingCycle;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Looks in a listed strategy for an infinite play that satisfies a temporal formula. It guesses how each subformula
 * comes true, straight from the definitions of the operators, and so shares nothing with the solver's monitors.
 */
final class Tableau {
    private static final int MOST_PLACES = 2_000_000;

    /** A play: the nodes up to a loop, and the loop, whose last node is the last of those. */
    record Lasso(List<Integer> stem, List<Integer> loop) {}

    /** That a formula is true, or false. */
    private record Claim(Ltl formula, boolean holds) {}

    /** What a move leaves to the next position, and the eventualities that it put off. */
    private record Rest(Set<Claim> claims, Set<Claim> postponed) {}

    /** {@code before} has the past formulas whose memory of the last position is true. */
    private record Place(int node, Set<Ltl> before, Rest rest) {}

    private final int[][] edges;
    private final CycleSearch.EdgeTest test;
    private final Limits limits;
    private final Numbering<Place> places = new Numbering<>();
    private final List<Integer> parents = new ArrayList<>();

    private final Set<Ltl> past = new HashSet<>();

    Tableau(int[][] edges, CycleSearch.EdgeTest test, Limits limits) {
        this.edges = edges;
        this.test = test;
        this.limits = limits;
    }

    Optional<Lasso> find(Ltl formula, List<Integer> initial) {
        collectPast(formula, new HashSet<>());
        Rest start = new Rest(Set.of(new Claim(formula, true)), Set.of());
        initial.forEach(node -> number(new Place(node, Set.of(), start), -1));
        List<int[]> product = new ArrayList<>();
        while (product.size() < places.size()) product.add(successors(product.size()));
        Map<Term, Claim> eventualities = new LinkedHashMap<>();
        places.all().stream()
                .flatMap(place -> place.rest.postponed.stream())
                .distinct()
                .forEach(claim -> eventualities.put(new Variable("met", Type.bool()), claim));
        List<Integer> loop = new CycleSearch(
                        product.toArray(int[][]::new),
                        (term, from, to) -> !eventualities.containsKey(term)
                                || !places.get(to).rest.postponed.contains(eventualities.get(term)))
                .find(new LosingCycle(Term.TRUE, List.copyOf(eventualities.keySet()), ""));
        if (loop.isEmpty()) return Optional.empty();
        Deque<Integer> stem = new ArrayDeque<>();
        for (int at = loop.get(loop.size() - 1); at >= 0; at = parents.get(at)) stem.push(places.get(at).node);
        return Optional.of(new Lasso(
                List.copyOf(stem), loop.stream().map(at -> places.get(at).node).toList()));
    }

    private void collectPast(Ltl formula, Set<Ltl> seen) {
        if (!seen.add(formula)) return;
        switch (formula.op()) {
            case PREVIOUSLY, ONCE, HISTORICALLY, SINCE -> past.add(formula);
            default -> {}
        }
        formula.operands().forEach(operand -> collectPast(operand, seen));
    }

    private int[] successors(int at) {
        Place place = places.get(at);
        List<Integer> targets = new ArrayList<>();
        for (int to : edges[place.node]) {
            Move move = new Move(place, to);
            Set<Ltl> before = past.stream().filter(move::remembers).collect(Collectors.toSet());
            for (Rest rest : move.all(place.rest.claims)) targets.add(number(new Place(to, before, rest), at));
        }
        return targets.stream().mapToInt(Integer::intValue).toArray();
    }

    private int number(Place place, int parent) {
        int number = places.of(place);
        if (number == parents.size()) parents.add(parent);
        if (places.size() > MOST_PLACES) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    "checking the formula on this strategy takes more than " + MOST_PLACES + " states");
        }
        return number;
    }

    /** One position, where all assertions have their values. */
    private final class Move {
        private static final List<Rest> DONE = List.of(new Rest(Set.of(), Set.of()));

        private final Place from;
        private final int to;
        private final Map<Ltl, Boolean> values = new HashMap<>();
        private final Map<Claim, List<Rest>> ways = new HashMap<>();

        Move(Place from, int to) {
            this.from = from;
            this.to = to;
        }

        boolean remembers(Ltl formula) {
            return switch (formula.op()) {
                case PREVIOUSLY -> value(formula.operands().get(0));
                case HISTORICALLY -> !value(formula);
                default -> value(formula);
            };
        }

        List<Rest> all(Collection<Claim> claims) {
            List<Rest> result = DONE;
            for (Claim claim : claims) result = both(result, ways(claim.formula, claim.holds));
            return result;
        }

        private boolean value(Ltl formula) {
            Boolean value = values.get(formula);
            if (value != null) return value;
            List<Ltl> of = formula.operands();
            boolean before = from.before.contains(formula);
            value = switch (formula.op()) {
                case ASSERTION -> test.holds(formula.assertion(), from.node, to);
                case NOT -> !value(of.get(0));
                case AND -> of.stream().allMatch(this::value);
                case OR -> of.stream().anyMatch(this::value);
                case IMPLIES -> !value(of.get(0)) || value(of.get(1));
                case IFF -> value(of.get(0)) == value(of.get(1));
                case PREVIOUSLY -> before;
                case ONCE -> before || value(of.get(0));
                case HISTORICALLY -> !before && value(of.get(0));
                default -> value(of.get(1)) || (before && value(of.get(0)));
            };
            values.put(formula, value);
            return value;
        }

        /** The ways in which a formula can have a value here. */
        private List<Rest> ways(Ltl formula, boolean holds) {
            if (!formula.hasFuture()) return value(formula) == holds ? DONE : List.of();
            Claim claim = new Claim(formula, holds);
            List<Rest> found = ways.get(claim);
            if (found == null) found = unfold(claim, formula.operands(), holds);
            ways.put(claim, found);
            return found;
        }

        private List<Rest> unfold(Claim claim, List<Ltl> of, boolean holds) {
            Ltl first = of.get(0);
            Ltl last = of.get(of.size() - 1);
            Ltl.Op op = claim.formula.op();
            boolean least = (op == Ltl.Op.EVENTUALLY || op == Ltl.Op.UNTIL) == holds;
            List<Rest> later = List.of(new Rest(Set.of(claim), least ? Set.of(claim) : Set.of()));
            return switch (op) {
                case NOT -> ways(first, !holds);
                case AND, OR ->
                    of.stream()
                            .map(part -> ways(part, holds))
                            .reduce((a, b) -> join((op == Ltl.Op.AND) == holds, a, b))
                            .orElseThrow();
                case IMPLIES -> join(!holds, ways(first, !holds), ways(last, holds));
                case IFF ->
                    join(
                            false,
                            both(ways(first, true), ways(last, holds)),
                            both(ways(first, false), ways(last, !holds)));
                case NEXT -> List.of(new Rest(Set.of(new Claim(first, holds)), Set.of()));
                case EVENTUALLY, ALWAYS ->
                    least ? join(false, ways(first, holds), later) : both(renewed(first, holds), later);
                case RELEASE -> join(holds, ways(last, holds), join(!holds, ways(first, holds), later));
                default -> join(!holds, ways(last, holds), join(holds, ways(first, holds), later));
            };
        }

        /** G F a asks for F a again anyway. Carrying it along too would double the places with each such formula. */
        private List<Rest> renewed(Ltl formula, boolean holds) {
            if (formula.op() != (holds ? Ltl.Op.EVENTUALLY : Ltl.Op.ALWAYS)) return ways(formula, holds);
            return join(
                    false,
                    ways(formula.operands().get(0), holds),
                    List.of(new Rest(Set.of(), Set.of(new Claim(formula, holds)))));
        }

        private List<Rest> join(boolean conjunction, List<Rest> a, List<Rest> b) {
            return conjunction ? both(a, b) : least(Stream.concat(a.stream(), b.stream()));
        }

        private List<Rest> both(List<Rest> a, List<Rest> b) {
            return least(a.stream()
                    .flatMap(x ->
                            b.stream().map(y -> new Rest(union(x.claims, y.claims), union(x.postponed, y.postponed)))));
        }

        /** A way that leaves more than another is never needed. */
        private List<Rest> least(Stream<Rest> candidates) {
            List<Rest> kept = new ArrayList<>();
            candidates.forEach(rest -> {
                limits.check();
                if (kept.stream().anyMatch(other -> covers(rest, other))) return;
                kept.removeIf(other -> covers(other, rest));
                kept.add(rest);
            });
            return kept;
        }
    }

    private static boolean covers(Rest more, Rest less) {
        return more.claims.containsAll(less.claims) && more.postponed.containsAll(less.postponed);
    }

    private static Set<Claim> union(Set<Claim> a, Set<Claim> b) {
        Set<Claim> union = new LinkedHashSet<>(a);
        union.addAll(b);
        return union;
    }
}
