package org.emucalc.mucalc.solve;

import java.util.Optional;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.run.Caveats;
import org.emucalc.mucalc.run.HasResult;
import org.emucalc.mucalc.run.Result;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The answer for the initial states of a game alone, or what was proved of it when a limit was reached. */
@SuppressWarnings("exports") // The superclass has nothing for clients.
public final class Verdict extends HasResult {
    private final CreditRange range;
    private final @Nullable LimitException limit;

    Verdict(Result result) {
        super(result);
        range = new CreditRange(result.atLeast(), result.atMost());
        // A limit that came when the credit was already settled takes nothing away.
        limit = range.atLeast().equals(range.atMost()) ? null : result.limit();
    }

    /** What an answer for all states says of the initial ones. */
    public static Verdict of(Outcome outcome) {
        return outcome instanceof Undecided open ? open.verdict : ((Solution) outcome).verdict;
    }

    /** The game's credit, unless a limit came first. */
    public Optional<Credit> credit() {
        return limit == null ? Optional.of(range.atMost()) : Optional.empty();
    }

    /** Whether the credit is finite. This may be known although the credit is not. */
    public Optional<Boolean> realizable() {
        return range.realizable();
    }

    /** What is proved of the credit. */
    public CreditRange range() {
        return range;
    }

    /** What kept the credit from being found. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    public Optional<Solution.Vacuity> vacuity() {
        Caveats caveats = result(this).caveats();
        if (caveats.noStart()) return Optional.of(Solution.Vacuity.NO_START);
        if (caveats.envStuck()) return Optional.of(Solution.Vacuity.ENVIRONMENT_STUCK);
        return caveats.assumptionNeverHolds() ? Optional.of(Solution.Vacuity.ASSUMPTION_NEVER_HOLDS) : Optional.empty();
    }

    /** As {@link Solution#lacksInitialState}. */
    public boolean lacksInitialState() {
        return result(this).caveats().lacksInitialState();
    }

    /** The work on all parts of the game together. */
    public Statistics statistics() {
        return new Statistics(result(this).figures());
    }

    /** The credit; throws the limit if there is none. */
    Credit creditOrThrow() {
        return credit().orElseThrow(() -> limit().orElseThrow());
    }
}
