package org.emucalc.mucalc.solve;

import java.util.Optional;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The answer for the initial states of a game alone, or what was proved of it when a limit was reached. */
public final class Verdict {
    private final CreditRange range;
    private final @Nullable LimitException limit;
    private final Caveats caveats;
    private final Statistics statistics;

    private Verdict(CreditRange range, @Nullable LimitException limit, Caveats caveats, Statistics statistics) {
        this.range = range;
        this.limit = limit;
        this.caveats = caveats;
        this.statistics = statistics;
    }

    static Verdict decided(Credit credit, Caveats caveats, Statistics statistics) {
        return new Verdict(new CreditRange(credit, credit), null, caveats, statistics);
    }

    static Verdict undecided(Game game, LimitException limit) {
        return undecided(limit, CreditRange.any(game), new Statistics(new Tally()));
    }

    /** A limit that came when the credit was already settled takes nothing away. */
    static Verdict undecided(LimitException limit, CreditRange range, Statistics statistics) {
        return new Verdict(range, range.atLeast().equals(range.atMost()) ? null : limit, Caveats.NONE, statistics);
    }

    /** What an answer for all states says of the initial ones. */
    public static Verdict of(Outcome outcome) {
        if (outcome instanceof Undecided open) {
            return undecided(open.limit(), open.range(), new Statistics(new Tally()));
        }
        Solution solution = (Solution) outcome;
        return decided(solution.credit(), solution.caveats, solution.statistics());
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
        return blamed ? new Verdict(range, limit, Caveats.NONE, statistics) : this;
    }

    /** The credit; throws the limit if there is none. */
    Credit creditOrThrow() {
        return credit().orElseThrow(() -> limit().orElseThrow());
    }
}
