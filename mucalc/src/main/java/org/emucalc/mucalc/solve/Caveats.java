package org.emucalc.mucalc.solve;

import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Objective;
import org.jspecify.annotations.Nullable;

/** Ways in which a verdict may say less about the system than it seems to. */
record Caveats(Solution.@Nullable Vacuity vacuity, boolean lacksInitialState) {
    static final Caveats NONE = new Caveats(null, false);

    static <F> Caveats of(Board<F> board, Credit credit) {
        if (!credit.isFinite()) {
            return new Caveats(null, !board.credit(board.algebra().top()).isFinite());
        }
        if (board.hasNoStart()) return new Caveats(Solution.Vacuity.NO_START, false);
        if (board.isEnvStuckAtStart()) return new Caveats(Solution.Vacuity.ENVIRONMENT_STUCK, false);
        boolean unfair = board.game().objective() instanceof Objective.Gr1 gr1
                && !gr1.guarantees().isEmpty()
                && !gr1.assumptions().stream().allMatch(board::canRecur);
        return unfair ? new Caveats(Solution.Vacuity.ASSUMPTION_NEVER_HOLDS, false) : NONE;
    }
}
