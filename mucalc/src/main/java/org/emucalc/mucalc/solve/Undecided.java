package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Optional;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.LimitException;

/** What had been proved when a run met a limit. */
public final class Undecided implements Outcome {
    private final LimitException limit;
    private final BigInteger states;
    private final BigInteger winning;
    private final BigInteger losing;
    private final CreditRange range;

    private Undecided(LimitException limit, Game game, BigInteger winning, BigInteger losing, CreditRange range) {
        this.limit = limit;
        this.winning = winning;
        this.losing = losing;
        this.range = range;
        states = game.states();
    }

    static Undecided nothingKnown(Game game, LimitException limit) {
        return new Undecided(limit, game, BigInteger.ZERO, BigInteger.ZERO, CreditRange.any(game));
    }

    static <F> Undecided between(Run<F> run, LimitException limit) {
        Board<F> board = run.board();
        try {
            Bounds<F> bounds = run.bounds();
            return new Undecided(
                    limit,
                    board.game(),
                    board.game().states().subtract(lost(board, bounds.lower())),
                    lost(board, bounds.upper()),
                    CreditRange.of(board, bounds));
        } catch (LimitException | OutOfMemoryError again) {
            return nothingKnown(board.game(), limit);
        }
    }

    private static <F> BigInteger lost(Board<F> board, F function) {
        return board.histogram(function).getOrDefault(Credit.INFINITE, BigInteger.ZERO);
    }

    public LimitException limit() {
        return limit;
    }

    /** The verdict, if it was proved although the credits were not. */
    public Optional<Boolean> realizable() {
        return range.realizable();
    }

    /** What is proved of the game's credit. */
    public CreditRange range() {
        return range;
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
