package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.term.Term;

/**
 * A game with a temporal objective: the board of its plain game, read where the helpers have their initial values.
 *
 * @param counted gives a function of which the plain board counts only those states
 * @param <F> energy functions
 */
record MonitoredBoard<F>(MonitoredGame monitors, Board<F> plain, UnaryOperator<F> counted) implements Board<F> {
    @Override
    public Game game() {
        return monitors.source();
    }

    @Override
    public EnergyAlgebra<F> algebra() {
        return plain.algebra();
    }

    @Override
    public Credit credit(F function) {
        return plain.credit(function);
    }

    @Override
    public Credit creditAt(F function, Term assertion) {
        return plain.creditAt(function, assertion.and(monitors.atStart()));
    }

    @Override
    public boolean winsSomewhere(F function, Term assertion) {
        return plain.winsSomewhere(function, assertion.and(monitors.atStart()));
    }

    @Override
    public Credit creditOf(F function, Assignment state) {
        return plain.creditOf(function, monitors.advance(null, state));
    }

    @Override
    public SortedMap<Credit, BigInteger> histogram(F function) {
        return plain.histogram(counted.apply(function));
    }

    @Override
    public Optional<Assignment> difference(F f, F g) {
        return plain.difference(counted.apply(f), counted.apply(g)).map(state -> state.only(game().variables()));
    }

    @Override
    public boolean hasNoStart() {
        return plain.hasNoStart();
    }

    @Override
    public boolean isEnvStuckAtStart() {
        return plain.isEnvStuckAtStart();
    }
}
