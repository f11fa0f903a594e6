package org.emucalc.spectroscopy.symbolic.game;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.engine.diagram.Location;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.symbolic.game.Exploration.Node;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a spectroscopy game into a weighted game structure whose system is the attacker. Each context is a location,
 * and one whose owner may move silently is two: the silent path, and then any other move.
 *
 * <p>A round ends where the attacker may observe. So the n-th iterate has the wins of modal depth n, more or less, and
 * a formula that follows the earliest wins is shallow.
 */
final class GameCompiler {
    private final Exploration exploration;
    private final FrontPreimages preimages;
    private final List<Node> nodes;
    private final Price[] least;

    /** If {@code verdictOnly}, the fronts are right only for the budgets that plays from the start can have. */
    GameCompiler(Exploration exploration, FrontPreimages preimages, GameEngine.Task task) {
        this.exploration = exploration;
        this.preimages = preimages;
        nodes = exploration.nodes();
        least = new Price[nodes.size()];
        Arrays.fill(least, Price.uniform(task.budget().dimensions(), task.verdictOnly() ? Price.INFINITE : 0));
        if (task.verdictOnly() && !nodes.isEmpty()) lower(task.budget());
    }

    /** The location at which a play enters a context. */
    static int entry(Node node) {
        return 2 * node.number;
    }

    /** The location after the silent path, if there is one. */
    static int settled(Node node) {
        return entry(node) + (node.movesSilently ? 1 : 0);
    }

    /** A context's fronts mean nothing for a budget that is not at least this. */
    Price least(Node node) {
        return least[node.number];
    }

    List<Location> locations() {
        List<Location> locations = new ArrayList<>();
        for (Node node : nodes) {
            boolean attacker = !node.context.kind().isDefender();
            boolean observes = node.moves.keySet().stream().anyMatch(move -> move.effect() == Move.Effect.STEP);
            List<Location.Edge> edges = new ArrayList<>();
            node.moves.forEach((move, guard) -> edges.add(edge(node, move, guard)));
            Manager manager = node.explored.manager();
            if (node.movesSilently) {
                Location.Relation path =
                        preimages.relation(attacker, attacker ? Move.Effect.SILENT_STEP : Move.Effect.DRIFT, 0);
                Location.Edge silent = new Location.Edge(manager.top(), path, after -> after, settled(node));
                locations.add(new Location(attacker, node.explored, List.of(silent), observes));
                locations.add(new Location(attacker, node.explored, edges, false));
            } else {
                locations.add(new Location(attacker, node.explored, edges, observes));
                locations.add(new Location(true, manager.bottom(), List.of(), false));
            }
        }
        return locations;
    }

    private Location.Edge edge(Node source, Move move, Diagram guard) {
        Location.Relation relation =
                preimages.relation(!source.context.kind().isDefender(), move.effect(), move.argument());
        Node target = target(source, move);
        if (target == null) return new Location.Edge(guard, relation, after -> after, Location.LOST);
        UnaryOperator<Diagram> undo = preimages.undo(move.update(), range(source), range(target));
        if (!exploration.isFenced || move.effect() != Move.Effect.REPLY) {
            return new Location.Edge(guard, relation, undo, entry(target));
        }
        Diagram outside = preimages.anyObservation(range(target));
        return new Location.Edge(
                guard, relation, after -> undo.apply(target.explored.ite(after, outside)), entry(target));
    }

    private @Nullable Node target(Node source, Move move) {
        return move.update().isAffordable(source.exploredWith) ? exploration.target(source, move) : null;
    }

    private FrontPreimages.Range range(Node node) {
        return new FrontPreimages.Range(least(node), node.exploredWith);
    }

    private void lower(Price budget) {
        least[0] = budget;
        Deque<Node> pending = new ArrayDeque<>(List.of(nodes.get(0)));
        BitSet seen = new BitSet();
        while (!pending.isEmpty()) {
            Node source = pending.remove();
            for (Move move : source.moves.keySet()) {
                Node target = target(source, move);
                if (target == null) continue;
                Price lower = least(target).inf(move.update().apply(least(source)));
                if (!seen.get(target.number) || !lower.equals(least(target))) pending.add(target);
                seen.set(target.number);
                least[target.number] = lower;
            }
        }
    }
}
