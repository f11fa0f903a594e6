package org.emucalc.mucalc.format.shared;

import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.term.Term;

/** Gives a graph the two names that formulas can read. */
public final class GraphNames {
    private GraphNames() {}

    /** {@code vertex} is what the file calls the current vertex. */
    public static Reading reading(Graph graph, Term vertex, List<String> warnings, Limits limits) {
        SymbolTable scope = new SymbolTable(limits);
        scope.adopt("vertex", vertex);
        scope.adopt("priority", graph.priority());
        return new Reading(Game.of(graph), scope, Set.of(), warnings);
    }
}
