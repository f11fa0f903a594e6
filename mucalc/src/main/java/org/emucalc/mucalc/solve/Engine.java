package org.emucalc.mucalc.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.array.GraphEncoding;
import org.emucalc.mucalc.engine.jdd.JddBackend;
import org.emucalc.mucalc.game.Game;
import org.jspecify.annotations.Nullable;

/** What evaluates the formula. All engines give the same answer where they apply. */
public enum Engine {
    /** emu's own kernel, and arrays for graphs. It applies to every game. */
    ADD,
    /** CUDD's ADDs, for one bounded energy. It needs the module {@code emu-native}. */
    CUDD,
    /** The reduction of Def. 3.8 on JDD's BDDs, for bounded energies. */
    JDD,
    /** Arrays over the listed states. It applies to every game whose states and moves fit in memory. */
    EXPLICIT,
    /** {@link #EXPLICIT} and {@link #ADD} take turns, until one has the answer. */
    AUTO;

    /** Why it cannot solve a game, if it cannot. */
    Optional<String> refusal(Game game) {
        if (this != CUDD && this != JDD) return Optional.empty();
        Game encoded = game.graph().isPresent() ? new GraphEncoding(game).game() : game;
        if (encoded.isUnbounded()) return Optional.of("it needs a finite bound");
        Backend backend = backend();
        return backend == null ? Optional.of("the module emu-native is missing") : backend.refusal(encoded);
    }

    @Nullable
    Backend backend() {
        return switch (this) {
            case ADD, EXPLICIT, AUTO -> null;
            case CUDD -> ServiceLoader.load(Backend.class).findFirst().orElse(null);
            case JDD -> new JddBackend();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
