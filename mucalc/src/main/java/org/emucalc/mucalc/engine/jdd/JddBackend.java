package org.emucalc.mucalc.engine.jdd;

import java.util.Optional;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.Limits;

/** The engine {@code jdd}. */
public final class JddBackend implements Backend {
    public JddBackend() {}

    @Override
    public Optional<String> refusal(Game game) {
        return Optional.empty();
    }

    @Override
    public Session open(EncodedGame game, Limits limits) {
        return new JddSession(game, limits);
    }
}
