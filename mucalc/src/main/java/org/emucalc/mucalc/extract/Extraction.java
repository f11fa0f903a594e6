package org.emucalc.mucalc.extract;

import java.util.List;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.encoding.Encoding;

/** A winning strategy in a form that a circuit can be made of. */
public sealed interface Extraction permits OutputFunctions, ThresholdTable {
    Game game();

    /** The levels to start with. */
    List<Long> credit();

    /** The encoding of the game's variables and of the budgets'. */
    Encoding encoding();

    List<Budget> budgets();
}
