package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * An index that is out of range, and not guarded, wherever {@code condition} holds.
 *
 * @param indices ends the message, by saying which indices there are
 */
public record Hazard(Term condition, Token place, String array, Term index, String indices) {
    /** What is wrong in a state that meets the condition. */
    public String problem(Function<Variable, Object> current, Function<Variable, Object> next) {
        return "'" + array + "' has no element " + new Calculator(index).value(current, next) + "; " + indices;
    }

    /** Throws if any state or pair of states meets the condition. */
    public void refute(Limits limits) {
        // What the guards say of the index alone is nearly always enough, and cheap.
        Set<Term> own = new HashSet<>(reads(index));
        Term near = Term.all(conjuncts().stream()
                .filter(part -> own.containsAll(reads(part)))
                .toList());
        if (witness(near, limits).isEmpty()) return;
        witness(condition, limits).ifPresent(values -> {
            String state = values.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(Collectors.joining(", "));
            Function<Term, Object> value =
                    read -> values.getOrDefault(read, read.type().value(BigInteger.ZERO));
            String problem = problem(value::apply, variable -> value.apply(variable.next()));
            throw place.error(state.isEmpty() ? problem : problem + "; nothing guards the index when " + state);
        });
    }

    Hazard guarded(Term guard) {
        return new Hazard(guard.and(condition), place, array, index, indices);
    }

    Hazard next() {
        return new Hazard(condition.next(), place, array, index.next(), indices);
    }

    /** One hazard for each place, so that defines which use one another do not multiply them. */
    static List<Hazard> merged(List<Hazard> hazards) {
        Map<List<Object>, Hazard> byPlace = new LinkedHashMap<>();
        for (Hazard hazard : hazards) byPlace.merge(List.of(hazard.place, hazard.array), hazard, Hazard::or);
        return List.copyOf(byPlace.values());
    }

    private Hazard or(Hazard other) {
        return new Hazard(condition.or(other.condition), place, array, condition.ifElse(index, other.index), indices);
    }

    private Set<Term> conjuncts() {
        Set<Term> parts = new LinkedHashSet<>(List.of(condition));
        for (Deque<Term> open = new ArrayDeque<>(parts); !open.isEmpty(); ) {
            Term part = open.pop();
            if (part.op() == Term.Op.AND) {
                part.operands().stream().filter(parts::add).forEach(open::push);
            }
        }
        parts.removeIf(part -> part.op() == Term.Op.AND);
        return parts;
    }

    private static List<Term> reads(Term term) {
        return term.subterms().stream()
                .filter(part -> part.op() == Term.Op.VARIABLE || part.op() == Term.Op.NEXT)
                .toList();
    }

    /** Values of what a term reads that make it true. */
    private static Optional<Map<Term, Object>> witness(Term term, Limits limits) {
        Encoding encoding = Encoding.of(term, limits);
        Diagram holds = encoding.bool(term)
                .and(encoding.domain(term.currentReads()))
                .and(encoding.domain(term.nextReads()).prime());
        if (holds.isBottom()) return Optional.empty();
        BitSet now = holds.example();
        BitSet then = new BitSet();
        Map<Term, Object> values = new LinkedHashMap<>();
        for (Variable variable : term.currentReads()) values.put(variable, encoding.value(now, variable));
        for (Variable variable : term.nextReads()) {
            for (int bit : encoding.bits(variable)) then.set(Manager.current(bit), now.get(Manager.next(bit)));
            values.put(variable.next(), encoding.value(then, variable));
        }
        return Optional.of(values);
    }
}
