package org.emucalc.mucalc.temporal;

import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.mucalc.game.Objective;
/**
 * An objective that a deterministic automaton judges, as it reads the states of a play.
 *
 * @param state the automaton, as a monitor
 * @param acceptance an objective on its states
 */
public record AutomatonObjective(Helper state, Objective acceptance) implements Objective {
    /** It reads the monitor, and so is a formula of the {@link MonitoredGame#game plain game}. */
    @Override
    public Formula formula() {
        return acceptance.formula();
    }

    @Override
    public boolean isNamed() {
        return true;
    }
}
