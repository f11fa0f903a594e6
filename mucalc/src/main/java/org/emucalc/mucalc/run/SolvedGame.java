package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.extract.Extraction;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An energy function with the run that knows how to read it. After a limit, it is known only to lie between bounds.
 *
 * @param <F> energy functions
 */
public record SolvedGame<F>(Run<F> run, Bounds<F> bounds) {
    public F value() {
        return bounds.lower();
    }

    public Credit creditAt(Term assertion) {
        return run.board().creditAt(value(), assertion);
    }

    public Credit creditOf(Assignment state) {
        return run.board().creditOf(value(), state);
    }

    public boolean winsSomewhere(Term assertion) {
        return run.board().winsSomewhere(value(), assertion);
    }

    /** The number of states with each credit, by what is proved to be enough or else by what is proved to be needed. */
    public SortedMap<Credit, BigInteger> credits(boolean enough) {
        return run.board().histogram(enough ? bounds.lower() : bounds.upper());
    }

    public Strategy strategy(Game game, Limits limits) {
        run.setLimits(limits);
        return run.strategy(game, value(), limits);
    }

    public OptionalInt successor(int vertex) {
        return run.successor(value(), vertex);
    }

    /** Whether a controller for these variables can be read off it. */
    public boolean keeps(Collection<Variable> outputs) {
        Set<Variable> kept = run.settings.outputs();
        return kept != null && kept.containsAll(outputs);
    }

    /** What a controller is read off. The game must be won, and not be a graph. */
    public Extraction extraction(List<Long> credit, Limits limits) {
        run.setLimits(limits);
        return run.extraction(value(), credit);
    }

    /** Whether the states of a game over variables were listed. */
    public boolean isListed() {
        return run instanceof ListedRun;
    }

    /** Whether it was listed although diagrams were allowed too. */
    public boolean mayBeEncoded() {
        return isListed() && run.settings.storage() == Settings.Storage.EITHER;
    }

    /** Tells of a state in which this, which {@link #isListed}, differs from another solution for all states. */
    public Optional<String> disagreement(SolvedGame<?> other) {
        List<Variable> variables = run.board().game().variables();
        return ((ListedRun) run)
                .plain()
                .assignments()
                .map(state -> state.only(variables))
                .filter(state -> !creditOf(state).equals(other.creditOf(state)))
                .findFirst()
                .map(state -> "at " + state + " it gives " + creditOf(state) + ", not " + other.creditOf(state))
                .or(() -> credits(true).equals(other.credits(true))
                        ? Optional.empty()
                        : Optional.of("it counts the states as " + credits(true) + ", not " + other.credits(true)));
    }

    /** Has another engine evaluate the objective, and tells of a state in which it differs. */
    public Optional<String> disagreement(@Nullable Backend backend, Limits limits) {
        run.setLimits(limits);
        try {
            F theirs = LimitException.translating(() -> run.evaluate(backend));
            return run.board()
                    .difference(value(), theirs)
                    .map(state -> "at " + state + " it gives " + run.board().creditOf(theirs, state) + ", not "
                            + creditOf(state));
        } finally {
            run.setLimits(run.untimed());
        }
    }
}
