package org.emucalc.spectroscopy.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.spectroscopy.logic.Price;

/** The attacker's winning budgets in the explored part of a game. Wins are wins in the whole game too. */
public interface Solved {
    int NEVER = Integer.MAX_VALUE;

    /** Whether the game was not cut off, so that the attacker's losses within the task's budget are real as well. */
    boolean isComplete();

    /** The minimal winning budgets at the start. */
    List<Price> budgets();

    /** False if {@link #budgets} has 0 in dimensions that make no difference to the task's own budget. */
    default boolean countsAll() {
        return true;
    }

    /** When a budget was found to win at a position, or {@link #NEVER}. A win rests on earlier ones only. */
    int since(GamePosition position, Price budget);

    /** A position after silent steps of p, won earlier than this one, if the engine takes several such steps at once. */
    default Optional<GamePosition> earlierAfterSilence(GamePosition position, Price budget) {
        return Optional.empty();
    }

    /** The budget for which a position was given the moves with which {@code budget} wins there. */
    Price exploredWith(GamePosition position, Price budget);

    /** How many positions, or for diagrams contexts, were listed. */
    int size();

    static List<Price> prices(Fronts fronts, long front) {
        List<Price> prices = new ArrayList<>();
        for (long[] vector : fronts.vectors(front)) {
            int[] components = new int[vector.length];
            for (int k = 0; k < vector.length; k++) components[k] = (int) vector[k];
            prices.add(Price.of(components));
        }
        return prices;
    }

    /** Whether a budget is at or above a front. */
    static boolean suffices(Price budget, Fronts fronts, long front) {
        for (Price least : prices(fronts, front)) {
            if (least.isWithin(budget)) return true;
        }
        return false;
    }
}
