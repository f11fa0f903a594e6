package org.emucalc.mucalc.run;

import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/**
 * Ways in which a verdict may say less about the system than it seems to. The first three are those of a win.
 *
 * @param noStart no play can begin
 * @param envStuck the environment has no first move
 * @param assumptionNeverHolds so no guarantee is asked for
 * @param lacksInitialState for some initial input, no state meets the system's initial condition
 */
public record Caveats(boolean noStart, boolean envStuck, boolean assumptionNeverHolds, boolean lacksInitialState) {
    static final Caveats NONE = new Caveats(false, false, false, false);

    static <F> Caveats of(Board<F> board, Credit credit) {
        if (!credit.isFinite()) {
            return new Caveats(
                    false, false, false, !board.credit(board.algebra().top()).isFinite());
        }
        boolean unfair = board.game().objective() instanceof Objective.Gr1 gr1
                && !gr1.guarantees().isEmpty()
                && !gr1.assumptions().stream().allMatch(board::canRecur);
        return new Caveats(board.hasNoStart(), board.isEnvStuckAtStart(), unfair, false);
    }

    /** Those of a part of a lost game. Only its initial conditions bear on them, so nothing else is encoded. */
    static Caveats ofLost(Game part, Limits limits) {
        GameBuilder builder = Game.builder();
        for (Player player : Player.values()) {
            part.side(player).variables().forEach(variable -> builder.declare(player, variable));
            builder.init(player, Term.all(part.side(player).initial()));
        }
        Game start = builder.build();
        return of(
                new EncodedGame(start, new PositiveForm(start.objective().formula()), new Manager(limits)),
                Credit.INFINITE);
    }

    Caveats or(Caveats other) {
        return new Caveats(
                noStart || other.noStart,
                envStuck || other.envStuck,
                assumptionNeverHolds || other.assumptionNeverHolds,
                lacksInitialState || other.lacksInitialState);
    }
}
