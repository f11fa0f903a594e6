package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** What a name stands for: one term, or an array of them in row-major order. */
record Table(List<Integer> lengths, List<Term> terms) {
    static Table of(Term term) {
        return new Table(List.of(), List.of(term));
    }

    /** The element or row at an index, which may depend on the state. */
    Table at(Term index, Token place) {
        if (lengths.isEmpty()) throw place.error(place.quoted() + " has too many indices");
        Type.Range range = index.range();
        if (range.low().signum() < 0 || range.high().compareTo(BigInteger.valueOf(lengths.get(0))) >= 0) {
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
        return new Table(lengths.subList(1, lengths.size()), row);
    }

    Term single(Token place) {
        if (!lengths.isEmpty()) throw place.error(place.quoted() + " is an array, and needs an index");
        return terms.get(0);
    }
}
