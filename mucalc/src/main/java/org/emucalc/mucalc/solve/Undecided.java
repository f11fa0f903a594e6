package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Optional;
import org.emucalc.mucalc.add.EncodedGame;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** What had been proved when a run met a limit. */
public final class Undecided implements Outcome {
    private final LimitException limit;
    private final BigInteger states;
    private final BigInteger winning;
    private final BigInteger losing;
    private final @Nullable Boolean realizable;

    private Undecided(
            LimitException limit, Game game, BigInteger winning, BigInteger losing, @Nullable Boolean realizable) {
        this.limit = limit;
        this.winning = winning;
        this.losing = losing;
        this.realizable = realizable;
        states = game.states();
    }

    static Undecided nothingKnown(Game game, LimitException limit) {
        return new Undecided(limit, game, BigInteger.ZERO, BigInteger.ZERO, null);
    }

    /** What follows from bounds that hold in the states of {@code core}. */
    static Undecided between(EncodedGame game, Evaluator.Bounds<Diagram> bounds, Diagram core, LimitException limit) {
        try {
            Diagram won = bounds.lower().where(leaf -> leaf != Lattice.BOTTOM).and(core);
            Diagram notLost =
                    bounds.upper().where(leaf -> leaf != Lattice.BOTTOM).or(core.not());
            Boolean realizable = null;
            if (game.credit(won).isFinite()) {
                realizable = true;
            } else if (!game.credit(notLost).isFinite()) {
                realizable = false;
            }
            return new Undecided(limit, game.game(), lost(game, won.not()), lost(game, notLost), realizable);
        } catch (LimitException again) {
            return nothingKnown(game.game(), limit);
        }
    }

    private static BigInteger lost(EncodedGame game, Diagram function) {
        return game.histogram(function).getOrDefault(Credit.INFINITE, BigInteger.ZERO);
    }

    public LimitException limit() {
        return limit;
    }

    /** The verdict, if it was proved although the credits were not. */
    public Optional<Boolean> realizable() {
        return Optional.ofNullable(realizable);
    }

    /** The number of states proved to have a finite credit. */
    public BigInteger provedWinning() {
        return winning;
    }

    /** The number of states proved to have none. */
    public BigInteger provedLosing() {
        return losing;
    }

    /** The number of the other states. */
    public BigInteger open() {
        return states.subtract(winning).subtract(losing);
    }
}
