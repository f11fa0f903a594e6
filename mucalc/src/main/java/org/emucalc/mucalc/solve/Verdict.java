package org.emucalc.mucalc.solve;

import java.util.Optional;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The answer for the initial states of a game alone, or what was proved of it when a limit was reached. */
public final class Verdict {
    private final @Nullable Credit credit;
    private final @Nullable Boolean realizable;
    private final @Nullable LimitException limit;
    private final Caveats caveats;
    private final Statistics statistics;

    private Verdict(
            @Nullable Credit credit,
            @Nullable Boolean realizable,
            @Nullable LimitException limit,
            Caveats caveats,
            Statistics statistics) {
        this.credit = credit;
        this.realizable = realizable;
        this.limit = limit;
        this.caveats = caveats;
        this.statistics = statistics;
    }

    static Verdict decided(Credit credit, Caveats caveats, Statistics statistics) {
        return new Verdict(credit, credit.isFinite(), null, caveats, statistics);
    }

    static Verdict undecided(LimitException limit) {
        return undecided(limit, false, new Statistics(new Tally()));
    }

    static Verdict undecided(LimitException limit, boolean provedRealizable, Statistics statistics) {
        return new Verdict(null, provedRealizable ? true : null, limit, Caveats.NONE, statistics);
    }

    /** What an answer for all states says of the initial ones. */
    public static Verdict of(Outcome outcome) {
        if (outcome instanceof Undecided open) {
            return open.realizable().equals(Optional.of(false))
                    ? decided(Credit.INFINITE, Caveats.NONE, new Statistics(new Tally()))
                    : undecided(open.limit(), open.realizable().isPresent(), new Statistics(new Tally()));
        }
        Solution solution = (Solution) outcome;
        return decided(solution.credit(), solution.caveats, solution.statistics());
    }

    /** The game's credit, unless a limit came first. */
    public Optional<Credit> credit() {
        return Optional.ofNullable(credit);
    }

    /** Whether the credit is finite. This may be known although the credit is not. */
    public Optional<Boolean> realizable() {
        return Optional.ofNullable(realizable);
    }

    /** What kept the credit from being found. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    public Optional<Solution.Vacuity> vacuity() {
        return Optional.ofNullable(caveats.vacuity());
    }

    /** As {@link Solution#lacksInitialState}. */
    public boolean lacksInitialState() {
        return caveats.lacksInitialState();
    }

    /** The work on the part of the game that settled the credit. */
    public Statistics statistics() {
        return statistics;
    }

    /** The assumptions of a monitored game's GR(1) condition need not be the user's. */
    Verdict withoutWordOfAssumptions() {
        boolean blamed = caveats.vacuity() == Solution.Vacuity.ASSUMPTION_NEVER_HOLDS;
        return blamed ? new Verdict(credit, realizable, limit, Caveats.NONE, statistics) : this;
    }

    /** The credit; throws the limit if there is none. */
    Credit creditOrThrow() {
        return credit().orElseThrow(() -> limit().orElseThrow());
    }
}
