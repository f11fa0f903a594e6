package org.emucalc.cli;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.emucalc.cli.game.GameJob;
import org.emucalc.cli.job.Job;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.Source;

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
        Source game = Source.of(
                "a.game", "env a : bool; sys x : 0..1; env live a; sys live x = 0; weight -1 if x' > x; bound 1;");
        new Solver().threads(1).attempt(GameFormat.of(game).read(game).game());
    }

    static void compare() {
        TransitionSystem system = TransitionSystem.of("p", 0, List.of(new TransitionSystem.Transition(0, "a", 1)));
        new Spectroscope().threads(1).compare(system, system.hiding("a"::equals), Spectrum.STRONG);
    }
}
