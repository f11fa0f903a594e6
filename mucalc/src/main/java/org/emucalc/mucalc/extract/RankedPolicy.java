package org.emucalc.mucalc.extract;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Moves as the {@link Ranking} of the objective's formula says. */
public final class RankedPolicy<F> implements Policy {
    private final Board<F> board;
    private final Chooser<F> chooser;
    private final F value;
    private final Ranking<F> ranking;
    private @Nullable Position latest;
    private List<Ranking.Branch<F>> branches = List.of();

    /** The policy of whoever wins a game in which {@code objective} has this value in this algebra. */
    public RankedPolicy(
            Board<F> board, EnergyAlgebra<F> algebra, Chooser<F> chooser, Objective objective, F value, Limits limits) {
        this.board = board;
        this.chooser = chooser;
        this.value = value;
        // The environment must bar all of the system's options with one input, so they must share one modality.
        Formula formula = objective instanceof Objective.Gr1 gr1 ? gr1.formulaOnMoves() : objective.formula();
        ranking = new Ranking<>(
                algebra,
                new PositiveForm(formula),
                value,
                board.credit(value).isFinite() ? Player.SYS : Player.ENV,
                limits);
    }

    @Override
    public Optional<Answer> answer(Position from, Assignment input) {
        if (from.state() != null && !suffices(from, value)) return Optional.empty();
        return branches(from).stream()
                .flatMap(branch -> chooser
                        .answer(from, input, branch)
                        .map(next -> new Answer(next, board.creditOf(branch.then(), next)))
                        .stream())
                .findFirst();
    }

    @Override
    public Optional<Assignment> challenge(Position from) {
        return from.state() != null && suffices(from, value)
                ? Optional.empty()
                : chooser.challenge(from, branches(from));
    }

    private List<Ranking.Branch<F>> branches(Position from) {
        if (from.state() == null) return List.of(new Ranking.Branch<>(Term.TRUE, value));
        if (!from.equals(latest)) branches = ranking.branches(function -> suffices(from, function), from.goal());
        latest = from;
        return branches;
    }

    private boolean suffices(Position position, F function) {
        return board.creditOf(function, requireNonNull(position.state()))
                .within(position.energy())
                .isPresent();
    }
}
