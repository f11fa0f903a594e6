package org.emucalc.mucalc.solve;

import org.emucalc.mucalc.game.Game;
import java.util.Map;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.mucalc.game.Formula;
import java.util.Optional;
import org.emucalc.mucalc.eval.Evaluator;

/**
 * A game made ready for the engines.
 *
 * @param <F> energy functions
 */
interface Run<F> {
    static Run<?> of(Game game, Settings settings) {
        return game.graph().isPresent() ? new GraphRun(game, settings) : new DiagramRun(game, settings);
    }

    Board<F> board();

    /** Why an engine cannot solve the game, if it cannot. */
    Optional<String> refusal(Engine engine);

    /** The value of the game's objective. */
    F evaluate(Engine engine);

    /** The value of any formula, on emu's own engine. Those of {@code known} need not be worked out again. */
    F evaluate(Formula formula, Map<Formula, F> known);

    /** After a limit has cut an evaluation short: what is known of the value. */
    Evaluator.Bounds<F> bounds();

    /** The work of the last evaluation. */
    Statistics statistics();

    /** Lets later work on the board run under other limits. */
    void setLimits(Limits limits);
}
