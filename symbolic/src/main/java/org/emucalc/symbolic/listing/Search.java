package org.emucalc.symbolic.listing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.emucalc.symbolic.listing.Narrowing.Candidates;

/**
 * Sets some unknowns of {@link CompiledTerms} to each solution of their constraints in turn, by backtracking:
 * {@code for (boolean found = search.first(); found; found = search.next())}.
 */
public final class Search {
    private final Meter meter;
    private final Expression[] unknowns;
    private final Candidates[] candidates;
    private final long[] ends;

    /** The constraints that read none of the unknowns. */
    private final Expression precondition;

    Search(CompiledTerms terms, int firstLevel, List<Expression> unknowns, List<Expression> constraints) {
        meter = terms.meter;
        this.unknowns = unknowns.toArray(new Expression[0]);
        candidates = new Candidates[unknowns.size()];
        ends = new long[unknowns.size()];
        List<List<Expression>> unary = new ArrayList<>();
        List<List<Expression>> reading = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            unary.add(new ArrayList<>());
            reading.add(new ArrayList<>());
        }
        Expression before = terms.constant(1);
        for (Expression constraint : constraints) {
            if (constraint.level() < firstLevel) {
                before = terms.make(Expression.Op.AND, constraint, before);
                continue;
            }
            BitSet reads = constraint.reads.levels.get(firstLevel, firstLevel + ends.length);
            if (reads.cardinality() == 1) unary.get(reads.nextSetBit(0)).add(constraint);
            for (int i = reads.nextSetBit(0); i >= 0; i = reads.nextSetBit(i + 1)) {
                reading.get(i).add(constraint);
            }
        }
        precondition = before;
        // What a later unknown's own constraints force is seen at once, and not after all choices in between.
        PartialValues partial = new PartialValues(terms);
        List<Narrowing> narrowings = new ArrayList<>();
        for (Expression unknown : unknowns) {
            Narrowing narrowing = new Narrowing(terms, partial, unknown);
            Candidates own = narrowing.of(unary.get(narrowings.size()));
            partial.confine(unknown, own.low(), own.high());
            narrowings.add(narrowing);
        }
        for (int i = 0; i < ends.length; i++) candidates[i] = narrowings.get(i).of(reading.get(i));
    }

    /** Goes to the first solution, if there is one. All earlier variables must have been set. */
    public boolean first() {
        return precondition.holds() && (unknowns.length == 0 || advance(0, begin(0)));
    }

    /** Goes to the next solution, if there is one. */
    public boolean next() {
        int last = unknowns.length - 1;
        return last >= 0 && advance(last, unknowns[last].value() + 1);
    }

    private long begin(int place) {
        ends[place] = Math.min(candidates[place].high().value(), unknowns[place].high);
        return Math.max(candidates[place].low().value(), unknowns[place].low);
    }

    private boolean advance(int from, long first) {
        long value = first;
        for (int place = from; ; ) {
            if (value > ends[place]) {
                if (--place < 0) return false;
                value = unknowns[place].value() + 1;
                continue;
            }
            meter.work(2);
            unknowns[place].set(value);
            Expression next = candidates[place].next();
            if (next != null && next.value() != value) {
                value = next.value();
            } else if (++place < unknowns.length) {
                value = begin(place);
            } else {
                return true;
            }
        }
    }
}
