package org.emucalc.spectroscopy.game;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.emucalc.spectroscopy.logic.Spectrum;

/** The clever choices of the set to revive: the states that the other, shallow conjuncts cannot tell from p. */
final class Revivals {
    /** Gets a set to revive, and the positions for which it is a choice. */
    @FunctionalInterface
    interface Choice {
        void offer(int revived, Positions where);
    }

    private Revivals() {}

    /** Offers each choice once, unless the budget's dimensions {@code positive} and {@code negative} rule it out. */
    static void clever(Space space, int set, Positions positions, int positive, int negative, Choice choice) {
        List<Space.Fit> fits = new ArrayList<>();
        boolean offers = positions.budget().get(positive) > 0;
        boolean refusals = positions.budget().get(negative) > 0;
        if (refusals) fits.add(Space.Fit.WITHIN);
        if (offers) fits.add(Space.Fit.COVERING);
        if (offers && refusals) fits.add(Space.Fit.EQUAL);
        // In the weak game a positive conjunct of depth 1 can also test for stability after its action.
        boolean weak = positions.budget().dimensions() == Spectrum.WEAK.dimensions();
        if (offers && refusals && weak && !space.converges()) fits.add(Space.Fit.CONVERGENT);
        if (fits.isEmpty()) return;
        positions.byMenu((where, state) -> {
            IntArrayList offered = new IntArrayList();
            for (Space.Fit fit : fits) {
                int revived = space.fitting(set, state, fit);
                if (!offered.contains(revived)) choice.offer(revived, where);
                offered.add(revived);
            }
        });
    }
}
