package org.emucalc.spectroscopy.game;

import java.util.Arrays;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.symbolic.limit.Limits;

/** Solves spectroscopy games on one space of states. */
public interface GameEngine {
    /** No ceiling on budgets, or no limit on a game's size. */
    int UNLIMITED = Integer.MAX_VALUE;

    /**
     * A game to solve.
     *
     * @param budget only the moves that this pays for are explored
     * @param ceiling budgets are capped here; it must exceed every finite component that will be asked about
     * @param allowance about how many positions may be listed; past it the game is cut off, breadth first
     * @param verdictOnly all that matters is whether {@code budget} itself wins, and that is a named notion's
     */
    record Task(GameRules rules, GamePosition start, Price budget, int ceiling, int allowance, boolean verdictOnly) {
        /** The whole game, uncapped. */
        public static Task exact(GameRules rules, GamePosition start, Price budget) {
            return new Task(rules, start, budget, UNLIMITED, UNLIMITED, false);
        }

        public Task allowing(int positions) {
            return new Task(rules, start, budget, ceiling, positions, verdictOnly);
        }

        /** The lattice of the attacker's budgets. */
        public Fronts fronts() {
            long[] ceilings = new long[budget.dimensions()];
            Arrays.fill(ceilings, ceiling);
            return Fronts.capped(ceilings);
        }
    }

    Space space();

    /** The result is good until the next game is played. */
    Solved solve(Task task, Limits limits);

    /** Whether a sufficient condition, cheaper than the game on sets, shows that p ≼ q. */
    default boolean proves(Notion notion, int p, int q, Limits limits) {
        return false;
    }

    /**
     * Whether a defender wins the game of a notion of {@link Spectrum#POLY} though it must keep the variables equal that
     * both systems declare. Two versions of one model need no more than that, and far fewer pairs.
     */
    default boolean copies(String notion, int p, int q, Limits limits) {
        return false;
    }

    /** Whether one game for many notions is likely to cost less than one for each. */
    default boolean sharesGames() {
        return true;
    }
}
