package org.emucalc.mucalc.play;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.LimitException;

/** Follows a strategy against every choice of its opponent, breadth first. */
final class StrategyListing {
    private final Strategy strategy;
    private final Rules rules;
    private final int mostNodes;
    private final Numbering<Position> positions = new Numbering<>();
    private BigInteger edges = BigInteger.ZERO;

    StrategyListing(Strategy strategy, int mostNodes) {
        this.strategy = strategy;
        this.mostNodes = mostNodes;
        rules = strategy.rules();
    }

    StrategyGraph graph() {
        List<Integer> initial = successors(strategy.start());
        List<StrategyGraph.Node> nodes = new ArrayList<>();
        for (int id = 0; id < positions.size(); id++) {
            Position position = positions.get(id);
            Assignment state = requireNonNull(position.state());
            List<Integer> next = rules.winnerAt(state).isPresent() ? List.of() : successors(position);
            nodes.add(new StrategyGraph.Node(id, state, position.energy(), position.goal(), next));
        }
        return new StrategyGraph(strategy.player(), initial, nodes);
    }

    private List<Integer> successors(Position from) {
        boolean system = strategy.player() == Player.SYS;
        Choices choices = system ? rules.inputs(from.state()) : rules.answers(from.state(), strategy.challenge(from));
        edges = edges.add(choices.count());
        if (edges.compareTo(BigInteger.valueOf(StrategyGraph.MAX_EDGES)) > 0) {
            throw tooLarge(StrategyGraph.MAX_EDGES + " edges");
        }
        return choices.stream()
                .flatMap(choice -> system
                        ? Stream.of(strategy.frugalAnswer(from, choice))
                        : strategy.follow(from, choice).stream())
                .map(this::number)
                .toList();
    }

    private int number(Position position) {
        int number = positions.of(position);
        if (positions.size() > mostNodes) throw tooLarge(mostNodes + " nodes");
        return number;
    }

    private static LimitException tooLarge(String size) {
        return new LimitException(
                LimitException.Kind.SIZE, "the strategy has more than " + size + ", too many to list");
    }
}
