package org.emucalc.cli;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.emucalc.cli.game.GameJob;
import org.emucalc.cli.job.Job;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/**
 * Tiny jobs that load and link a solver while picocli starts. They run beside the real job, so no two classes may need
 * each other to initialise.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** Starts one if a single command is asked for and there is a second core. Nothing waits for it. */
    static void start(List<Class<? extends Job>> commands) {
        if (commands.size() > 1 || Runtime.getRuntime().availableProcessors() == 1) return;
        Runnable job = GameJob.class.isAssignableFrom(commands.get(0)) ? Rehearsal::solve : Rehearsal::compare;
        // The task keeps a failure to itself, such as finding that the real job has filled the heap.
        new Thread(new FutureTask<>(job, true), "emu-rehearsal").start();
    }

    static void solve() {
        GameBuilder game = Game.builder().bound(Bound.of(1));
        Term free = game.env("free", Type.bool());
        Term place = game.sys("place", Type.range(0, 1));
        game.trans(Player.SYS, place.next().atMost(place).or(free.next())).weight(Term.of(-1), free.not());
        new Solver()
                .threads(1)
                .attempt(game.objective(new Objective.Gr1(List.of(free), List.of(place.is(0))))
                        .build());
    }

    static void compare() {
        List<Transition> steps = List.of(new Transition(0, "a", 1), new Transition(1, "b", 0));
        new Spectroscope()
                .threads(1)
                .compare(TransitionSystem.of("p", 0, steps), TransitionSystem.of("q", 1, steps), Spectrum.STRONG);
    }
}
