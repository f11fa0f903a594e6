package org.emucalc.spectroscopy.explicit;

import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.limit.Limits;

/** Solves games on a listed system position by position. */
public final class ExplicitEngine implements Engine {
    private final ListedSpace space;

    public ExplicitEngine(Lts lts, Limits limits) {
        space = new ListedSpace(lts, limits);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Solved solve(Task task, Limits limits) {
        Budgets budgets = new Budgets(task.fronts());
        return new WorkList(new GameGraph(task, space, budgets, limits), budgets, limits);
    }

    @Override
    public boolean isBoundedByAllowance() {
        return true;
    }
}
