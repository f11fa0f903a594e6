package org.emucalc.mucalc.format.spectra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Assumptions that read values which the system has yet to choose. They allow whatever some such values allow; the
 * system is not held to those.
 */
final class EarlyReads {
    /** Assumptions that share early values, and so must agree on them. */
    private record Group(List<Term> assumptions, Set<Variable> early) {}

    private final boolean next;
    private final List<Group> groups = new ArrayList<>();

    /** The early values are the next ones if {@code next}, and otherwise the initial ones. */
    EarlyReads(boolean next) {
        this.next = next;
    }

    void add(Term assumption, List<Variable> early) {
        Group joined = new Group(new ArrayList<>(List.of(assumption)), new LinkedHashSet<>(early));
        for (Group group : List.copyOf(groups)) {
            if (Collections.disjoint(group.early, early)) continue;
            groups.remove(group);
            joined.assumptions.addAll(group.assumptions);
            joined.early.addAll(group.early);
        }
        groups.add(joined);
    }

    /** The assumptions with the early values quantified away. */
    List<Term> projected(Limits limits) {
        return groups.stream().map(group -> projected(group, limits)).toList();
    }

    private Term projected(Group group, Limits limits) {
        Term all = Term.all(group.assumptions);
        Encoding encoding = Encoding.of(all, limits);
        Map<Integer, Term> bits = new HashMap<>();
        for (Variable variable : all.currentReads()) name(bits, encoding.bits(variable), variable, Manager::current);
        for (Variable variable : all.nextReads()) name(bits, encoding.bits(variable), variable.next(), Manager::next);
        Diagram valid = encoding.domain(group.early);
        return encoding.bool(all)
                .andExists(
                        next ? valid.prime() : valid, next ? encoding.next(group.early) : encoding.current(group.early))
                .fold(
                        leaf -> Term.of(leaf == Lattice.TOP),
                        (bit, low, high) -> requireNonNull(bits.get(bit)).ifElse(high, low));
    }

    private static void name(Map<Integer, Term> bits, int[] own, Term value, IntUnaryOperator copy) {
        for (int place = 0; place < own.length; place++) bits.put(copy.applyAsInt(own[place]), bit(value, place));
    }

    /** One bit of the number of a variable's value. */
    private static Term bit(Term value, int place) {
        if (value.type() instanceof Type.Range range) {
            return value.minus(Term.of(range.low()))
                    .floorDiv(BigInteger.ONE.shiftLeft(place))
                    .floorMod(BigInteger.TWO)
                    .is(1);
        }
        if (!(value.type() instanceof Type.Enumeration type)) return value;
        return Term.any(IntStream.range(0, type.symbols().size())
                .filter(number -> (number >> place) % 2 == 1)
                .mapToObj(number -> value.is(Term.symbol(type.symbols().get(number))))
                .toList());
    }
}
