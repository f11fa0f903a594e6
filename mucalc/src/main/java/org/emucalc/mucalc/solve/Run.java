package org.emucalc.mucalc.solve;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.extract.Policy;
import org.emucalc.mucalc.extract.PolicyStrategy;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.limit.Limits;

/**
 * A game made ready for the engines.
 *
 * @param <F> energy functions
 */
interface Run<F> {
    static Run<?> of(Game game, Settings settings) {
        if (game.objective() instanceof TemporalObjective) return new MonitoredRun(game, settings);
        return game.graph().isPresent() ? new GraphRun(game, settings) : new DiagramRun(game, settings);
    }

    Board<F> board();

    /** Why an engine cannot solve the game, if it cannot. */
    Optional<String> refusal(Engine engine);

    /** The value of the game's objective. */
    F evaluate(Engine engine);

    /** The value of any formula, on emu's own engine. Those of {@code known} need not be worked out again. */
    F evaluate(Formula formula, Map<Formula, F> known, Settings own);

    /** The moves of whoever wins, given the value of a named objective. */
    Policy policy(Rules rules, F value, Limits limits);

    /** The strategy of whoever wins the game, given the value of its objective. */
    default Strategy strategy(Game game, F value, Limits limits) {
        setLimits(limits);
        Rules rules = Rules.of(game, limits);
        return new PolicyStrategy(policy(rules, value, limits), rules, board().credit(value));
    }

    /** For a graph: where the owner of a vertex goes, if it wins there with no need of memory. */
    default OptionalInt successor(F value, int vertex) {
        return OptionalInt.empty();
    }

    /** After a limit has cut an evaluation short: what is known of the value. */
    Bounds<F> bounds();

    /** The work of the last evaluation. */
    Statistics statistics();

    /** Lets later work on the board run under other limits. */
    void setLimits(Limits limits);
}
