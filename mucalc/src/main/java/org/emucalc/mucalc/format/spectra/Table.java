package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** What an expression stands for: one term, or an array of them in row-major order. */
record Table(List<Integer> lengths, List<Term> terms, Set<Mention> mentions) {
    /** What the meaning of {@code alw} turns on. The text decides it, even where the term simplifies it away. */
    enum Mention {
        NEXT,
        SYSTEM
    }

    static Table of(Term term, Mention... mentions) {
        return new Table(List.of(), List.of(term), Set.of(mentions));
    }

    /** This table, which also mentions what its parts do. */
    Table madeOf(List<Table> parts) {
        if (parts.stream().allMatch(part -> mentions.containsAll(part.mentions))) return this;
        return new Table(
                lengths,
                terms,
                Stream.concat(Stream.of(this), parts.stream())
                        .flatMap(part -> part.mentions.stream())
                        .collect(Collectors.toSet()));
    }

    /** The element or row at an index, which may depend on the state. */
    Table at(Term index, Token place, Operators operators) {
        if (lengths.isEmpty()) throw place.error(place.quoted() + " has too many indices");
        Type.Range range = index.range();
        if (!holds(range) && index.constant().isEmpty()) {
            long[] values = operators.values(index);
            range = new Type.Range(BigInteger.valueOf(values[0]), BigInteger.valueOf(values[values.length - 1]));
        }
        if (!holds(range)) {
            throw place.error("an index of " + place.quoted() + " lies in 0.." + (lengths.get(0) - 1)
                    + ", but this one can be " + (range.low().signum() < 0 ? range.low() : range.high()));
        }
        int stride = terms.size() / lengths.get(0);
        List<Term> row = new ArrayList<>();
        for (int column = 0; column < stride; column++) {
            Term term = terms.get(range.low().intValue() * stride + column);
            for (int i = range.low().intValue() + 1; i <= range.high().intValue(); i++) {
                term = index.is(i).ifElse(terms.get(i * stride + column), term);
            }
            row.add(term);
        }
        return new Table(lengths.subList(1, lengths.size()), row, mentions);
    }

    Term single(Token place) {
        if (!lengths.isEmpty()) throw place.error(place.quoted() + " is an array, and needs an index");
        return terms.get(0);
    }

    private boolean holds(Type.Range indices) {
        return indices.low().signum() >= 0 && indices.high().compareTo(BigInteger.valueOf(lengths.get(0))) < 0;
    }
}
