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
 * @param outputs the system's variables for which a controller will be read off the solution, if one will
 * @param backend another library's diagrams, in place of emu's own
 * @param plain whether to take no shortcut
 * @param turn the work that one way to solve the game may do before the next has a turn
 * @param listener hears the game's credit if that is settled before those of other states
 */
public record Settings(
        Interest interest,
        @Nullable Set<Variable> outputs,
        Storage storage,
        @Nullable Backend backend,
        boolean plain,
        Limits limits,
        int threads,
        long turn,
        Observer observer,
        @Nullable Consumer<Credit> listener) {
    /** About a twentieth of a second. */
    public static final long TURN = 250_000;

    /** The credits that are wanted. */
    public enum Interest {
        /** That of the game alone. */
        GAME,
        /** Those of all states that a play can reach, as a strategy needs them. */
        PLAYS,
        ALL_STATES
    }

    /** How energy functions may be stored. Those of a graph are always arrays. */
    public enum Storage {
        DIAGRAMS,
        ARRAYS,
        EITHER
    }

    /** Sees each iterate of each fixpoint. It can ask for the number of states with each credit until it returns. */
    @FunctionalInterface
    public interface Observer {
        void iterate(Subformula fixpoint, int depth, long round, Supplier<SortedMap<Credit, BigInteger>> credits);
    }

    /** The same with other resources. */
    public Settings with(Limits otherLimits, int otherThreads) {
        return new Settings(
                interest, outputs, storage, backend, plain, otherLimits, otherThreads, turn, observer, listener);
    }

    /** The same with nobody listening. */
    Settings silent() {
        return new Settings(
                interest,
                outputs,
                storage,
                backend,
                plain,
                limits,
                threads,
                turn,
                (fixpoint, depth, round, credits) -> {},
                null);
    }
}
