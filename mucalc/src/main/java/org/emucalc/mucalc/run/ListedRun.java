package org.emucalc.mucalc.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.engine.array.ArrayAlgebra;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.listing.ListedGame;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.extract.Chooser;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.extract.ListedChooser;
import org.emucalc.mucalc.extract.Ranking;
import org.emucalc.mucalc.extract.ThresholdTable;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** A game over variables, with its states listed. It must be made in a thread with a deep stack. */
final class ListedRun extends ArrayRun {
    private final ListedGame listed;

    ListedRun(Game game, @Nullable MonitoredGame monitors, Settings settings) {
        super(game, monitors, settings);
        Term all = monitors == null ? Term.TRUE : monitors.atStart();
        // A strategy is read off a formula whose goals are conditions on moves, and work lists need those on the edges.
        List<Term> guards = new ArrayList<>(quick().guards());
        if (settings.interest() == Settings.Interest.PLAYS
                && game.objective() instanceof Objective.Gr1 gr1
                && !gr1.assumptions().isEmpty()) {
            guards.addAll(new PositiveForm(gr1.formulaOnMoves()).guards());
        }
        listed = new ListedGame(
                game, quick(), guards, settings.interest() == Settings.Interest.ALL_STATES ? all : null, meter);
    }

    @Override
    ListedGame plain() {
        return listed;
    }

    @Override
    ArrayAlgebra algebra() {
        return listed.algebra();
    }

    @Override
    Chooser<Credits> chooser(Rules rules) {
        return new ListedChooser(listed);
    }

    @Override
    Extraction extraction(Credits value, List<Bound> bounds, List<Long> credit) {
        ArrayAlgebra algebra = algebra(value, bounds);
        Ranking<Credits> ranking = new Ranking<>(algebra, quick(), value, Player.SYS, limits());
        return DeepStack.call(() -> new ThresholdTable(listed, algebra.energies(), value, ranking, credit));
    }

    /** The figures of diagrams are given too, since programs that read them do not choose the engine. */
    @Override
    void count(Map<String, Long> counts) {
        counts.put(Figures.LISTED, (long) listed.states());
        counts.put("vertices", (long) listed.arena().nodes());
        counts.put("edges", (long) listed.arena().edges());
        DiagramRun.count(game, new Manager.Usage(0, 0, meter.bytes(), 0, 0), counts);
    }
}
