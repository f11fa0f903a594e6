package org.emucalc.mucalc.engine;

import java.util.Optional;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.limit.Limits;

/** An engine on another library's diagrams. It copies a game in and its results out, and so stays small. */
public interface Backend {
    /** One game, copied in. */
    interface Session extends EnergyAlgebra<Handle>, AutoCloseable {
        /** The function in the game's own manager. */
        Diagram export(Handle function);

        @Override
        void close();
    }

    /** Why this engine cannot solve a game, if it cannot. The game's bounds are finite. */
    Optional<String> refusal(Game game);

    Session open(EncodedGame game, Limits limits);
}
