package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.term.Term;

/** A game with a temporal objective: the board of its plain game, read where the helpers have their initial values. */
final class MonitoredBoard implements Board<Diagram> {
    final MonitoredGame monitors;

    /** Where the helpers have their initial values. */
    final Diagram starts;

    private final EncodedGame plain;

    MonitoredBoard(MonitoredGame monitors, EncodedGame plain) {
        this.monitors = monitors;
        this.plain = plain;
        starts = plain.encoding().bool(monitors.atStart());
    }

    @Override
    public Game game() {
        return monitors.source();
    }

    @Override
    public EnergyAlgebra<Diagram> algebra() {
        return plain.algebra();
    }

    @Override
    public Credit credit(Diagram function) {
        return plain.credit(function);
    }

    @Override
    public Credit creditAt(Diagram function, Term assertion) {
        return plain.creditAt(function, assertion.and(monitors.atStart()));
    }

    @Override
    public Credit creditOf(Diagram function, Assignment state) {
        return plain.creditOf(function, monitors.advance(null, state));
    }

    @Override
    public SortedMap<Credit, BigInteger> histogram(Diagram function) {
        return plain.histogram(starts.ite(function, function.manager().leaf(Operator.EXCUSED)));
    }

    @Override
    public Optional<Assignment> difference(Diagram f, Diagram g) {
        return plain.difference(starts.ite(f, g), g).map(state -> state.only(game().variables()));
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
