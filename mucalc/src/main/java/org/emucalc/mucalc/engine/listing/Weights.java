package org.emucalc.mucalc.engine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** The weights and caps of a game, compiled. With one energy the update of a move is its weight, and with several a number. */
final class Weights {
    private final Game game;
    private final @Nullable Fronts fronts;
    private final Expression[] gains;
    private final Expression[] caps;
    private final long[] parts;

    Weights(Game game, @Nullable Fronts fronts, Moves moves) {
        this.game = game;
        this.fronts = fronts;
        gains = new Expression[game.energies().size()];
        for (int k = 0; k < gains.length; k++) {
            List<Term> summands = new ArrayList<>(List.of(Term.of(0)));
            for (Game.Weight weight : game.weights()) {
                if (weight.energy() == k) summands.add(weight.gain());
            }
            gains[k] = moves.compile(Term.sum(summands));
        }
        caps = new Expression[game.caps().size()];
        for (int i = 0; i < caps.length; i++) {
            caps[i] = moves.compile(game.caps().get(i).condition());
        }
        parts = new long[2 * gains.length];
    }

    /** The update of the present move. */
    long update() {
        if (fronts == null) return gains[0].value();
        Arrays.fill(parts, 0);
        for (int k = 0; k < gains.length; k++) parts[k] = gains[k].value();
        for (int i = 0; i < caps.length; i++) {
            Game.Cap cap = game.caps().get(i);
            if (cap.energy() != cap.by() && caps[i].holds()) parts[gains.length + cap.energy()] |= 1L << cap.by();
        }
        return fronts.updates().of(parts);
    }

    /** Whether one update leaves no energy higher than another does. */
    boolean isAtMost(long a, long b) {
        return fronts == null ? a <= b : a == b || fronts.updates().isAtMost(a, b);
    }
}
