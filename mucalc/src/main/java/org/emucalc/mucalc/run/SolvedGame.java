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
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.extract.OutputFunctions;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.dd.Diagram;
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
        EnergyAlgebra<F> algebra = run.board().algebra();
        return algebra.scopes()
                .call(() -> run.board()
                        .histogram(algebra.max(value(), algebra.assertion(assertion)))
                        .firstKey()
                        .isFinite());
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
    public OutputFunctions outputFunctions(List<Long> credit, Limits limits) {
        run.setLimits(limits);
        return ((DiagramRun) run).outputFunctions((Diagram) value(), credit);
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
