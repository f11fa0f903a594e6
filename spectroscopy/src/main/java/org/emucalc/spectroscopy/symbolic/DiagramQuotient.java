package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.dd.RankedSteps;
import org.emucalc.symbolic.dd.Ranks;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The search for the quotient of a system on diagrams, round by round. The partition starts as a diagram too, and
 * becomes an array once a round costs more than it would there.
 */
public final class DiagramQuotient {
    /** A step of an operation on diagrams takes about as long as this many states or transitions do in an array. */
    private static final int ENTRIES_PER_STEP = 8;

    private final DiagramSystem system;
    private final Skeleton skeleton;
    private final double states;
    private final LeafRefinement onLeaves;
    private @Nullable Ranks ranks;
    private @Nullable RankedSteps ranked;
    private @Nullable RankRefinement onRanks;

    /** What a round on ranks would take, as far as is known, in steps. Infinite if there can be none. */
    private double rankSteps;

    DiagramQuotient(DiagramSystem system, Skeleton skeleton, Bisimilarity bisimilarity) {
        this.system = system;
        this.skeleton = skeleton;
        onLeaves = new LeafRefinement(system, skeleton, bisimilarity);
        states = system.count(skeleton.states()).doubleValue();
        long room = Math.min(system.manager.limits().memory() / 3 / RankRefinement.BYTES_PER_STATE, 1 << 30);
        rankSteps = states <= room && !onLeaves.isBranching() ? states / ENTRIES_PER_STEP : Double.POSITIVE_INFINITY;
    }

    /** Prepares the quotient of a single system. */
    public static DiagramQuotient of(DiagramSystem system, Bisimilarity bisimilarity, Limits limits) {
        return system.under(limits, () -> {
            Optional<Skeleton> smaller =
                    bisimilarity == Bisimilarity.STRONG ? Optional.empty() : Confluence.ifWorthwhile(system);
            return new DiagramQuotient(system, smaller.orElseGet(() -> Skeleton.whole(system)), bisimilarity);
        });
    }

    /** How many blocks there can be at most. */
    public double states() {
        return states;
    }

    /** How many blocks there are so far. */
    public int blocks() {
        return onRanks == null ? onLeaves.blocks() : onRanks.blocks();
    }

    /**
     * Refines by one round at most, and says whether that was the last. Throws {@link LimitException} at a limit, or past
     * about {@code mostBlocks} blocks; the round can then be tried again.
     */
    public boolean refine(int mostBlocks, Limits limits) {
        limits.check();
        if (blocks() > mostBlocks) throw tooLarge();
        if (onRanks != null) return onRanks.refine(limits);
        Supplier<Boolean> round = () -> system.under(limits, () -> onLeaves.refine(mostBlocks));
        if (Double.isInfinite(rankSteps)) return round.get();
        Optional<Boolean> last = system.manager.within((long) rankSteps, round);
        if (last.isEmpty()) approachRanks(limits);
        return last.orElse(false);
    }

    /** The quotient, once it is finished. */
    public Lts list() {
        if (onRanks == null) return onLeaves.list();
        return onRanks.list(system.alphabet, requireNonNull(ranks).of(skeleton.initial()));
    }

    static LimitException tooLarge() {
        return new LimitException(LimitException.Kind.SIZE, "the quotient is too large to list in this much memory");
    }

    /** The first call counts the transitions, which may be far more than the states. The second moves the partition. */
    void approachRanks(Limits limits) {
        if (ranked != null) {
            onRanks = new RankRefinement(ranked, onLeaves.tabulate(requireNonNull(ranks)));
            return;
        }
        ranks = new Ranks(skeleton.states(), system.layout.variables(Layout.now(Layout.P)));
        try {
            ranked = RankedSteps.of(onLeaves.steps(), ranks, limits.withMemory(limits.memory() / 3));
            rankSteps += ranked.transitions() / ENTRIES_PER_STEP;
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.MEMORY) throw e;
            rankSteps = Double.POSITIVE_INFINITY;
        }
    }
}
