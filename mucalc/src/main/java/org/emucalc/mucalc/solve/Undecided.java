package org.emucalc.mucalc.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Optional;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.run.Result;
import org.emucalc.symbolic.limit.LimitException;

/** What had been proved when a run met a limit. */
public final class Undecided implements Outcome {
    final Verdict verdict;
    private final LimitException limit;
    private final BigInteger states;
    private final BigInteger winning;
    private final BigInteger losing;

    Undecided(Game game, Result result) {
        verdict = new Verdict(result);
        limit = requireNonNull(result.limit());
        states = game.states();
        winning = lost(result, true).map(states::subtract).orElse(BigInteger.ZERO);
        losing = lost(result, false).orElse(BigInteger.ZERO);
    }

    private static Optional<BigInteger> lost(Result result, boolean atWorst) {
        try {
            return LimitException.translating(() -> result.parts().stream()
                    .findFirst()
                    .map(solved -> solved.credits(atWorst).getOrDefault(Credit.INFINITE, BigInteger.ZERO)));
        } catch (LimitException again) {
            return Optional.empty();
        }
    }

    public LimitException limit() {
        return limit;
    }

    /** The verdict, if it was proved although the credits were not. */
    public Optional<Boolean> realizable() {
        return verdict.realizable();
    }

    /** What is proved of the game's credit. */
    public CreditRange range() {
        return verdict.range();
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
