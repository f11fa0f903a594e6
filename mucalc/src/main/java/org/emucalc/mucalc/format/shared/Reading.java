package org.emucalc.mucalc.format.shared;

import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.syntax.Scope;

/** What a reader makes of a text: the game, the names that it declared, and which of them are constants. */
public record Reading(Game game, Scope scope, Set<String> constants) {}
