package org.emucalc.mucalc.extract;

import java.util.Optional;
import org.emucalc.mucalc.engine.array.TangleLearning;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;

/** The moves that tangle learning found, which need no memory. */
public record ParityPolicy(Graph graph, TangleLearning solved, Rules rules) implements Policy {
    @Override
    public Optional<Answer> answer(Position from, Assignment input) {
        return best(from, rules.answers(from.state(), input), Player.SYS).map(next -> new Answer(next, Credit.of(0)));
    }

    @Override
    public Optional<Assignment> challenge(Position from) {
        return best(from, rules.inputs(from.state()), Player.ENV);
    }

    private Optional<Assignment> best(Position from, Choices choices, Player player) {
        Assignment state = from.state();
        if (state == null) {
            return choices.stream()
                    .filter(first -> solved.winner(graph.vertexOf(first)) == player)
                    .findFirst();
        }
        int vertex = graph.vertexOf(state);
        if (solved.winner(vertex) != player) return Optional.empty();
        return graph.owner(vertex) == player
                ? Optional.of(graph.state(solved.move(vertex)))
                : choices.stream().findFirst();
    }
}
