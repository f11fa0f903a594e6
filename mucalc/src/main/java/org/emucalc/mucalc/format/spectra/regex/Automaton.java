package org.emucalc.mucalc.format.spectra.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** A minimal, complete and deterministic automaton that reads the states of a play. It starts in its state 0. */
public final class Automaton {
    /** The most states that an automaton may have before it is minimised. */
    public static final int MAX_STATES = 20_000;

    private record State(boolean accepts, SortedMap<Integer, Guard> moves) {
        State renumbered(int[] numbers) {
            SortedMap<Integer, Guard> merged = new TreeMap<>();
            moves.forEach((target, guard) -> merged.merge(numbers[target], guard, Guard::or));
            return new State(accepts, merged);
        }

        /** Equal for states that do the same, however their guards are written. */
        Object behaviour() {
            Map<Integer, Diagram> meanings = new HashMap<>();
            moves.forEach((target, guard) -> meanings.put(target, guard.diagram()));
            return List.of(accepts, meanings);
        }
    }

    /** What a trigger has left to match, of its effect if it {@code owes} one and else of its cause. */
    private record Phase(boolean owes, Regex left) {}

    private final List<State> states;

    private Automaton(List<State> states) {
        this.states = states;
    }

    /** Accepts once some prefix of the play has matched, and from then on. */
    public static Automaton ofPrefixes(Regex regex, Limits limits) {
        Derivatives derivatives = new Derivatives(List.of(regex), limits);
        return explore(
                regex,
                left -> derivatives.of(left.matchesEmptyWord() ? Regex.anything() : left),
                Regex::matchesEmptyWord,
                limits);
    }

    /**
     * Accepts infinitely often just if a trigger is obeyed: each shortest match of the cause is followed by one of the
     * effect, after which the cause is matched afresh. The effect must not match the empty word.
     */
    public static Automaton ofTrigger(Regex cause, Regex effect, Limits limits) {
        Derivatives derivatives = new Derivatives(List.of(cause, effect), limits);
        Phase start = new Phase(false, cause);
        Phase fired = new Phase(true, effect);
        Function<Phase, Map<Phase, Guard>> step = from -> {
            Phase phase = from.left.matchesEmptyWord() ? fired : from;
            Map<Phase, Guard> moves = new LinkedHashMap<>();
            derivatives.of(phase.left).forEach((left, guard) -> {
                Phase to = !left.matchesEmptyWord() ? new Phase(phase.owes, left) : phase.owes ? start : fired;
                moves.merge(to, guard, Guard::or);
            });
            return moves;
        };
        return explore(start, step, phase -> !phase.owes, limits);
    }

    public int size() {
        return states.size();
    }

    /** Whether the state with this number accepts. */
    public Term accepts(Term state) {
        return select(state, 0, size(), i -> Term.of(states.get(i).accepts));
    }

    /** The number of the state that follows, given the current values of the variables. */
    public Term successor(Term state) {
        return select(state, 0, size(), this::successor);
    }

    private Term successor(int state) {
        SortedMap<Integer, Guard> moves = states.get(state).moves;
        Term target = Term.of(moves.lastKey());
        for (Map.Entry<Integer, Guard> move : moves.headMap(moves.lastKey()).entrySet()) {
            target = move.getValue().term().ifElse(Term.of(move.getKey()), target);
        }
        return target;
    }

    private static Term select(Term state, int from, int to, IntFunction<Term> value) {
        if (to - from == 1) return value.apply(from);
        int middle = (from + to) / 2;
        return state.lessThan(Term.of(middle))
                .ifElse(select(state, from, middle, value), select(state, middle, to, value));
    }

    static void requireFew(int states) {
        if (states > MAX_STATES) {
            throw new IllegalArgumentException("the automaton of this regular expression has more than " + MAX_STATES
                    + " states; a counter can stand for a long repetition");
        }
    }

    private static <S> Automaton explore(
            S start, Function<S, Map<S, Guard>> step, Predicate<S> accepts, Limits limits) {
        Numbering<S> found = new Numbering<>();
        found.of(start);
        List<State> states = new ArrayList<>();
        while (states.size() < found.size()) {
            S source = found.get(states.size());
            SortedMap<Integer, Guard> moves = new TreeMap<>();
            step.apply(source).forEach((target, guard) -> moves.put(found.of(target), guard));
            requireFew(found.size());
            states.add(new State(accepts.test(source), moves));
        }
        return new Automaton(minimised(states, limits));
    }

    /** Moore's refinement. Classes are numbered by their first states, so that the start stays 0. */
    private static List<State> minimised(List<State> states, Limits limits) {
        int[] classes = new int[states.size()];
        for (int count = 1; ; ) {
            limits.check();
            Map<Object, Integer> numbers = new HashMap<>();
            List<State> quotient = new ArrayList<>();
            int[] finer = new int[classes.length];
            for (int i = 0; i < finer.length; i++) {
                State state = states.get(i).renumbered(classes);
                finer[i] = numbers.computeIfAbsent(state.behaviour(), unused -> quotient.size());
                if (finer[i] == quotient.size()) quotient.add(state);
            }
            if (quotient.size() == count) return quotient;
            count = quotient.size();
            classes = finer;
        }
    }
}
