package org.emucalc.spectroscopy.explicit;

import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** Solves games on a listed system position by position. */
public final class ExplicitEngine implements GameEngine {
    /** A matrix costs about as much as listing one position for this many of its pairs. */
    private static final int PAIRS_PER_POSITION = 2000;

    private final Lts lts;
    private final ListedSpace space;
    private final Limits overall;
    private @Nullable Dominance dominance;
    private long listed;

    public ExplicitEngine(Lts lts, Limits limits) {
        this.lts = lts;
        overall = limits;
        space = new ListedSpace(lts, limits);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Solved solve(Task task, Limits limits) {
        Budgets budgets = new Budgets(task.fronts());
        // Simulations for all pairs are worth computing once the games have cost as much.
        boolean worthwhile = listed * PAIRS_PER_POSITION > (long) lts.states() * lts.states();
        if (dominance == null && worthwhile && Dominance.fits(lts, limits)) {
            dominance = new Dominance(lts, space, overall);
        }
        GameGraph graph = new GameGraph(task, space, budgets, dominance, limits);
        listed += graph.size();
        return new WorkList(graph, budgets, limits);
    }
}
