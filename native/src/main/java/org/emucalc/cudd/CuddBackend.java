package org.emucalc.cudd;

import info.scce.addlib.cudd.Cudd;
import info.scce.addlib.nativelib.NativeDependencyError;
import info.scce.addlib.nativelib.NativeLibraryLoader;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.Limits;

/** The engine {@code cudd}. */
public final class CuddBackend implements Backend {
    /** CUDD's leaves are doubles. Below this, a credit plus a few weights is still exact. */
    private static final BigInteger LARGEST = BigInteger.TEN.pow(14);

    private final BooleanSupplier available;

    public CuddBackend() {
        this(() -> Library.LOADED);
    }

    CuddBackend(BooleanSupplier available) {
        this.available = available;
    }

    @Override
    public Optional<String> refusal(Game game) {
        if (game.energies().size() > 1) return Optional.of("it takes one energy only");
        BigInteger weights = game.weights().stream()
                .map(weight -> weight.amount().range().magnitude())
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (game.isWeighted()
                && weights.max(BigInteger.valueOf(game.energies().get(0).bound().value()))
                                .compareTo(LARGEST)
                        > 0) {
            return Optional.of("its leaves are floating-point numbers, so bounds and weights must not exceed 10^14");
        }
        return available.getAsBoolean()
                ? Optional.empty()
                : Optional.of("the CUDD library cannot be loaded on " + System.getProperty("os.name") + " ("
                        + System.getProperty("os.arch") + ")");
    }

    @Override
    public Session open(EncodedGame game, Limits limits) {
        return new CuddSession(game, new Adds(limits));
    }

    /** Loaded on first use, once. */
    private static final class Library {
        static final boolean LOADED = load();

        /** Asks the loader first, because the binding's own attempt prints a stack trace when it fails. */
        private static boolean load() {
            try {
                NativeLibraryLoader.loadNativeLibrary(Cudd.class, "libaddlib-cudd");
                return Cudd.AVAILABLE;
            } catch (LinkageError | NativeDependencyError e) {
                return false;
            }
        }
    }
}
