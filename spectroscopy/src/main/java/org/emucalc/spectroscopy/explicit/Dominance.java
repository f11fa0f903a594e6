package org.emucalc.spectroscopy.explicit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.explicit.Simulation.Variant;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.limit.Limits;

/**
 * Spots positions that the attacker cannot win, so that they need not be explored: those where some q simulates p in a
 * sense that covers every formula within the budget.
 */
final class Dominance {
    /** What may stand under the one negation that a simulation can cover. */
    private enum Refusals {
        NOTHING,
        ACTIONS,
        ANYTHING
    }

    private record Sense(Variant variant, Refusals refusals) {}

    /** The matrices that a comparison may come to hold, each with its converse. */
    private static final int MATRICES = 12;

    private final Lts lts;
    private final Lts reversed;
    private final Space space;
    private final Map<Sense, Simulation> simulations = new HashMap<>();
    private final Map<Price, Optional<Simulation>> byBudget = new HashMap<>();
    private final Limits limits;

    Dominance(Lts lts, Space space, Limits limits) {
        this.lts = lts;
        this.space = space;
        this.limits = limits;
        reversed = lts.reversed();
    }

    static boolean fits(Lts lts, Limits limits) {
        return (long) lts.states() * lts.states() / 8 * MATRICES < limits.memory();
    }

    boolean defends(GamePosition position, Price budget) {
        Kind kind = position.context().kind();
        if (!kind.comparesStates()) return false;
        // A conjunct with an action may also be a revival.
        boolean conjunct = (kind == Kind.CONJUNCT || kind == Kind.STABLE_CONJUNCT)
                && position.context().action() == 0;
        if (conjunct && isNegativeOnly(kind, budget)) {
            return simulation(budget.with(budget.dimensions(), 0))
                    .filter(simulation -> simulation.relates(position.q(), position.p()))
                    .isPresent();
        }
        Simulation simulation = simulation(budget).orElse(null);
        if (simulation == null) return false;
        if (kind.hasQ()) return simulation.relates(position.p(), position.q());
        for (int q : space.members(position.context().set())) {
            if (simulation.relates(position.p(), q)) return true;
        }
        return false;
    }

    /** Whether the conjunct can only be the budget's last negation, of a formula as deep as it likes. */
    private static boolean isNegativeOnly(Kind kind, Price budget) {
        if (budget.dimensions() == Spectrum.STRONG.dimensions()) {
            return budget.get(4) == 0 && budget.get(5) > 1 && budget.get(6) == 1;
        }
        return budget.get(kind == Kind.CONJUNCT ? 6 : 7) == 0
                && budget.get(4) == 0
                && budget.get(8) > 1
                && budget.get(9) == 1;
    }

    private Optional<Simulation> simulation(Price budget) {
        // A shallow budget makes a small game anyway.
        return budget.get(1) <= 1
                ? Optional.empty()
                : byBudget.computeIfAbsent(budget, key -> sense(budget).map(this::simulation));
    }

    private static Optional<Sense> sense(Price e) {
        int negations = e.get(e.dimensions());
        int depth = e.get(e.dimensions() - 1);
        if (negations > 1) return Optional.empty();
        Refusals refusals =
                negations == 0 || depth == 0 ? Refusals.NOTHING : depth == 1 ? Refusals.ACTIONS : Refusals.ANYTHING;
        if (e.dimensions() != Spectrum.WEAK.dimensions()) return Optional.of(new Sense(Variant.STRONG, refusals));
        if (e.get(5) > 0 || (e.get(2) > 0 && negations > 0)) return Optional.empty();
        return Optional.of(new Sense(
                e.get(2) > 0 ? Variant.ETA : e.get(4) > 0 && negations > 0 ? Variant.STABLE : Variant.WEAK, refusals));
    }

    private Simulation simulation(Sense sense) {
        Simulation known = simulations.get(sense);
        if (known != null) return known;
        boolean weak = sense.variant != Variant.STRONG;
        Sense plain = new Sense(weak ? Variant.WEAK : Variant.STRONG, Refusals.NOTHING);
        BitSet[] rows = sense.refusals == Refusals.ANYTHING
                ? simulation(plain).converse()
                : byOffers(weak, sense.refusals == Refusals.ACTIONS);
        // Every sense implies the plain one, so that is a head start.
        if (simulations.containsKey(plain)) simulation(plain).intersect(rows);
        Simulation simulation = new Simulation(lts, reversed, sense.variant, rows, limits);
        simulations.put(sense, simulation);
        return simulation;
    }

    /** For each state, those that offer at least its actions, or exactly them. */
    private BitSet[] byOffers(boolean weak, boolean exactly) {
        BitSet[] rows = new BitSet[lts.states()];
        Arrays.setAll(rows, p -> new BitSet());
        for (BitSet row : rows) row.set(0, rows.length);
        for (int action = weak ? Alphabet.SILENT + 1 : Alphabet.SILENT;
                action < lts.alphabet().size();
                action++) {
            limits.check();
            BitSet offering = new BitSet();
            for (int s = 0; s < rows.length; s++) offering.set(s, space.enables(s, action));
            if (weak) reversed.closeSilently(offering);
            for (int p = 0; p < rows.length; p++) {
                if (offering.get(p)) {
                    rows[p].and(offering);
                } else if (exactly) {
                    rows[p].andNot(offering);
                }
            }
        }
        return rows;
    }
}
