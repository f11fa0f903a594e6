package org.emucalc.mucalc.format.shared;

import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.syntax.Scope;

/** What a reader makes of a text: the game, the names that it declared, which are constants, and its doubts. */
public record Reading(Game game, Scope scope, Set<String> constants, List<String> warnings) {
    public Reading(Game game, Scope scope, Set<String> constants) {
        this(game, scope, constants, List.of());
    }
}
