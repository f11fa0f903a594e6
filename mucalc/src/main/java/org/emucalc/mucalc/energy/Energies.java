package org.emucalc.mucalc.energy;

import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.dd.Lattice;

/** A lattice of credits, whose elements are the leaves of energy functions. */
public interface Energies extends Lattice {
    Credit credit(long leaf);

    /** The ∼ of Eq. 3.1, where it exists. */
    long negate(long leaf);

    /** The credit, or ∞ if it exceeds the bound. */
    default long fit(long leaf) {
        return leaf;
    }

    /** The leaf that names a credit. */
    long leaf(Credit credit);
}
