package org.emucalc.mucalc.format.shared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.syntax.SymbolTable;

/**
 * What a reader makes of a text: the game, the names that it declared, which are constants, and its doubts.
 *
 * @param weightless why no weight may be added to the game, if that is so
 */
public record Reading(
        Game game, SymbolTable scope, Set<String> constants, List<String> warnings, Optional<String> weightless) {
    public Reading(Game game, SymbolTable scope, Set<String> constants, List<String> warnings) {
        this(
                game,
                scope,
                constants,
                warnings,
                game.graph().map(graph -> "this game is a graph, whose weights stand in its file"));
    }

    public Reading(Game game, SymbolTable scope, Set<String> constants) {
        this(game, scope, constants, List.of());
    }
}
