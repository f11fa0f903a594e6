package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a game, and how it may be solved.
 *
 * @param allStates whether the credit of every state is wanted, and not only that of the game
 * @param outputs the system's variables for which a controller will be read off the solution, if one will
 * @param backend another library's engine, in place of emu's own
 * @param plain whether to take no shortcut
 * @param turn the work that a plan may do before its rival has a turn
 * @param listener hears the game's credit if that is settled before those of other states
 */
public record Settings(
        boolean allStates,
        @Nullable Set<Variable> outputs,
        @Nullable Backend backend,
        boolean plain,
        Limits limits,
        int threads,
        long turn,
        Observer observer,
        @Nullable Consumer<Credit> listener) {
    /** About a twentieth of a second. */
    public static final long TURN = 250_000;

    /** Sees each iterate of each fixpoint. It can ask for the number of states with each credit until it returns. */
    @FunctionalInterface
    public interface Observer {
        void iterate(Subformula fixpoint, int depth, long round, Supplier<SortedMap<Credit, BigInteger>> credits);
    }

    /** The same with other resources. */
    public Settings with(Limits otherLimits, int otherThreads) {
        return new Settings(allStates, outputs, backend, plain, otherLimits, otherThreads, turn, observer, listener);
    }

    /** The same with nobody listening. */
    Settings silent() {
        return new Settings(
                allStates,
                outputs,
                backend,
                plain,
                limits,
                threads,
                turn,
                (fixpoint, depth, round, credits) -> {},
                null);
    }
}
