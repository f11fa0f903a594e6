package org.emucalc.mucalc.eval.shortcut;

import java.util.Optional;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.Iteration;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;

/** Watches each fixpoint for a {@link Climb}, and tries to {@link Jump} over it, from round {@code patience} on. */
public record Jumps<F>(long patience) implements Shortcut<F> {
    @Override
    public Iteration<F> improve(Iteration<F> iteration, Subformula fixpoint, Evaluator<F> evaluator) {
        CreditArithmetic<F> numbers = evaluator.algebra.arithmetic().orElse(null);
        if (numbers == null) return iteration;
        boolean dual = fixpoint.hasEnv || evaluator instanceof SteadyTrial;
        Climb<F> climb = new Climb<>(
                numbers, iteration.first(), patience, evaluator.algebra.scopes(), (iterate, moves, rounds) -> {
                    Optional<F> ahead = dual
                            ? new DualJump<>(evaluator, numbers, fixpoint, iterate, moves, rounds).attempt()
                            : new Jump<>(evaluator, numbers, fixpoint, iterate, moves, rounds).attempt();
                    if (ahead.isPresent()) evaluator.watch.tally.countJump();
                    return ahead;
                });
        return iteration.then(climb::after);
    }
}
