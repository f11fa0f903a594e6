package org.emucalc.symbolic.dd;

import org.emucalc.symbolic.dd.table.NodeTable;

/**
 * A bounded lattice whose elements are named by longs. All lattices name their top and bottom alike, and those two are
 * true and false. So a BDD is a diagram of every lattice, and needs no conversion.
 */
public interface Lattice {
    long TOP = NodeTable.TOP_VALUE;
    long BOTTOM = NodeTable.BOTTOM_VALUE;

    /** Credits: the smaller number is the greater element, and the bottom is ∞. */
    Lattice CREDITS = new Lattice() {
        @Override
        public long join(long a, long b) {
            return Math.min(a, b);
        }

        @Override
        public long meet(long a, long b) {
            return Math.max(a, b);
        }
    };

    long join(long a, long b);

    long meet(long a, long b);
}
