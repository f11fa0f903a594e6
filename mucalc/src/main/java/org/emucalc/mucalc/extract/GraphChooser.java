package org.emucalc.mucalc.extract;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;

/** Tries the legal moves one by one, as suits a graph. */
public record GraphChooser<F>(Board<F> board, Rules rules) implements Chooser<F> {
    @Override
    public Optional<Assignment> answer(Position from, Assignment input, Ranking.Branch<F> branch) {
        Assignment state = from.state();
        return rules.answers(state, input).stream()
                .filter(next -> state == null || rules.holds(branch.guard(), state, next))
                .filter(next -> rules.after(from.energy(), state, next)
                        .flatMap(board.creditOf(branch.then(), next)::within)
                        .isPresent())
                .findFirst();
    }

    @Override
    public Optional<Assignment> challenge(Position from, List<Ranking.Branch<F>> branches) {
        return rules.inputs(from.state()).stream()
                .filter(input -> branches.stream()
                        .allMatch(branch -> answer(from, input, branch).isEmpty()))
                .findFirst();
    }
}
