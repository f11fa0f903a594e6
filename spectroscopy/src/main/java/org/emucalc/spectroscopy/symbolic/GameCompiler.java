package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.CHOSEN;
import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.R;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.engine.diagram.Arena;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.symbolic.Exploration.Node;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/**
 * Compiles a spectroscopy game into a weighted game structure, in which a round is one move. The attacker is the
 * system and owns the position. At a position of the defender, the environment chooses a move and the next q, and the
 * system has no choice but to carry that out; with nothing to choose, the environment is stuck and loses.
 */
final class GameCompiler {
    private final Exploration exploration;
    private final Hops hops;
    private final Layout layout;
    private final Manager manager;
    private final Fronts fronts;
    private final List<Node> nodes;
    private final int width;
    private final List<Price> budgets = new ArrayList<>();

    GameCompiler(Exploration exploration, Hops hops, Layout layout, Fronts fronts) {
        this.exploration = exploration;
        this.hops = hops;
        this.layout = layout;
        this.fronts = fronts;
        manager = layout.manager;
        nodes = List.copyOf(exploration.nodes.values());
        width = Integer.SIZE - Integer.numberOfLeadingZeros(nodes.size());
    }

    EnergyAlgebra<Diagram> algebra(DiagramSystem system) {
        DiagramAlgebra algebra = new DiagramAlgebra(arena(), truth -> manager.top());
        if (nodes.stream().noneMatch(node -> node.movesSilently)) return algebra;
        return new SilentMoves(system, algebra, fronts, movingSilently(false), movingSilently(true));
    }

    private Diagram movingSilently(boolean defender) {
        return byContext(
                node -> node.movesSilently && node.context.kind().isDefender() == defender
                        ? node.explored
                        : manager.bottom(),
                0,
                width);
    }

    private Arena arena() {
        BitSet envNext = layout.variables(then(CHOSEN));
        envNext.or(nextVariables(Layout.CHOICE_BITS, Layout::choiceBit));
        BitSet sysNext = layout.variables(then(P), then(Q), then(R));
        sysNext.or(nextVariables(width, Layout::contextBit));
        // Pruning would pair each context of the defender with every other, and its moves are simple anyway.
        return Arena.whole(
                fronts,
                envNext,
                sysNext,
                byContext(this::envMoves, 0, width),
                new Arena.Effect(byContext(this::sysMoves, 0, width), fronts::undo),
                new Arena.Effect(byContext(this::budget, 0, width), this::affordable));
    }

    /** A context's positions, with the number of the most that any play brings there. The leaf 0 is no limit. */
    private Diagram budget(Node node) {
        Price budget = node.exploredWith;
        if (budget == null || budget.equals(Price.uniform(budget.dimensions(), Price.INFINITE))) return node.explored;
        if (!budgets.contains(budget)) budgets.add(budget);
        return node.explored.ite(manager.leaf(budgets.indexOf(budget) + 1L), manager.bottom());
    }

    /** Wins that no play can pay for would only make the diagrams larger. */
    private long affordable(long number, long front) {
        Price budget = budgets.get((int) number - 1);
        return fronts.leaf(new Credit(Solved.prices(fronts, front).stream()
                .filter(price -> price.isWithin(budget))
                .map(price -> price.toList().stream().map(Integer::longValue).toList())
                .toList()));
    }

    private Diagram envMoves(Node node) {
        if (!node.context.kind().isDefender()) return manager.top();
        Diagram moves = manager.bottom();
        int choice = 0;
        for (Map.Entry<Move, Diagram> move : node.moves.entrySet()) {
            moves = moves.or(chosen(choice++).and(move.getValue()).and(hops.choice(move.getKey())));
        }
        return moves;
    }

    /** No two moves of a context lead to the same position, so their updates never compete for a leaf. */
    private Diagram sysMoves(Node node) {
        List<Diagram> moves = new ArrayList<>();
        int choices = 0;
        for (Map.Entry<Move, Diagram> entry : node.moves.entrySet()) {
            Move move = entry.getKey();
            int choice = choices++;
            Node target = exploration.nodes.get(move.target());
            if (target == null) continue;
            Diagram relation = node.context.kind().isDefender()
                    ? chosen(choice).and(hops.consequence(move))
                    : entry.getValue().and(hops.relation(move));
            Diagram weighted = relation.ite(manager.leaf(move.update().in(fronts.updates())), manager.bottom());
            moves.add(nextNumber(width, Layout::contextBit, target.number).and(weighted));
        }
        return manager.any(moves);
    }

    private Diagram chosen(int choice) {
        if (choice >= 1 << Layout.CHOICE_BITS) {
            throw new IllegalStateException("a position of the defender has too many kinds of move");
        }
        return nextNumber(Layout.CHOICE_BITS, Layout::choiceBit, choice);
    }

    /** The diagram that is {@code part(node)} in each context from {@code first} on that {@code places} bits can number. */
    private Diagram byContext(Function<Node, Diagram> part, int first, int places) {
        if (first >= nodes.size()) return manager.bottom();
        if (places == 0) return part.apply(nodes.get(first));
        Diagram bit = manager.variable(Manager.current(Layout.contextBit(places - 1)));
        return bit.ite(byContext(part, first + (1 << (places - 1)), places - 1), byContext(part, first, places - 1));
    }

    private Diagram nextNumber(int places, IntUnaryOperator bitAt, int number) {
        BitSet ones = new BitSet();
        for (int place = 0; place < places; place++) {
            ones.set(Manager.next(bitAt.applyAsInt(place)), (number >> place & 1) == 1);
        }
        return manager.cube(nextVariables(places, bitAt), ones::get);
    }

    private static BitSet nextVariables(int places, IntUnaryOperator bitAt) {
        BitSet variables = new BitSet();
        for (int place = 0; place < places; place++) variables.set(Manager.next(bitAt.applyAsInt(place)));
        return variables;
    }
}
