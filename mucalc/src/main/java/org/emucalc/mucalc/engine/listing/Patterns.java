package org.emucalc.mucalc.engine.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.term.Term;

/** Numbers the ways in which some conditions are true and false together. */
final class Patterns {
    /** For each condition, the patterns in which it is true. */
    final Map<Term, BitSet> meeting = new LinkedHashMap<>();

    private final Expression[] conditions;
    private final Tuples patterns;
    private final long[] bits;

    Patterns(Collection<Term> terms, Moves moves, Meter meter) {
        for (Term term : terms) meeting.put(term, new BitSet());
        conditions = new Expression[meeting.size()];
        int place = 0;
        for (Term term : meeting.keySet()) conditions[place++] = moves.compile(term);
        patterns = new Tuples(meter);
        bits = new long[conditions.length / Long.SIZE + 1];
    }

    /** The pattern of the present state or move. */
    int number() {
        if (conditions.length == 0) return 0;
        Arrays.fill(bits, 0);
        for (int i = 0; i < conditions.length; i++) bits[i / Long.SIZE] |= conditions[i].value() << i;
        int known = patterns.size();
        int number = patterns.number(bits, bits.length);
        if (number == known) {
            int place = 0;
            for (BitSet patternsOfOne : meeting.values()) patternsOfOne.set(number, conditions[place++].holds());
        }
        return number;
    }
}
