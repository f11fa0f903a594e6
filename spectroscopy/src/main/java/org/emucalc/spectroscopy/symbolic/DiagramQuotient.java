package org.emucalc.spectroscopy.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.symbolic.dd.image.RankSet;
import org.emucalc.symbolic.dd.image.RankedRelation;
import org.emucalc.symbolic.dd.image.Ranks;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The search for the quotient of a system on diagrams, round by round. The partition starts as a diagram too. Once a
 * round costs more than it would on arrays, a strong partition becomes one. Inert paths need more than that, so a system
 * of rules with many branching classes is listed.
 */
public final class DiagramQuotient {
    /** A step of an operation on diagrams takes about as long as this many states or transitions do in an array. */
    private static final int ENTRIES_PER_STEP = 8;

    /** Up to here branching classes are quicker to find on diagrams. */
    private static final int FEW_BLOCKS = 4096;

    /** What a state or a transition takes while a list is reduced. */
    private static final int BYTES_PER_ENTRY = 100;

    private static final int STATES_BETWEEN_CHECKS = 4096;

    private final DiagramSystem system;
    private final Bisimilarity bisimilarity;
    private final Skeleton skeleton;
    private final double states;
    private final LeafRefinement onLeaves;
    private @Nullable Ranks ranks;
    private @Nullable RankedRelation ranked;
    private @Nullable RankRefinement onRanks;
    private @Nullable Lts reducedList;

    /** What a round on ranks would take, as far as is known, in steps. Infinite if there can be none. */
    private double rankSteps;

    DiagramQuotient(DiagramSystem system, Skeleton skeleton, Bisimilarity bisimilarity) {
        this.system = system;
        this.skeleton = skeleton;
        this.bisimilarity = bisimilarity;
        onLeaves = new LeafRefinement(system, skeleton, bisimilarity);
        states = system.count(skeleton.states()).doubleValue();
        boolean mayLeave = !onLeaves.isBranching() || !(system.blueprint().component() instanceof EncodedComponent);
        rankSteps = mayLeave && fits(0, system.manager.limits()) ? states / ENTRIES_PER_STEP : Double.POSITIVE_INFINITY;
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

    /** Whether its rounds are on arrays, where they get no slower as the blocks grow. */
    public boolean isOnRanks() {
        return onRanks != null;
    }

    /**
     * Refines by one round at most, and says whether that was the last. Throws {@link LimitException} at a limit, or past
     * about {@code mostBlocks} blocks; the round can then be tried again.
     */
    public boolean refine(int mostBlocks, Limits limits) {
        limits.check();
        if (reducedList != null) return true;
        if (blocks() > mostBlocks) throw tooLarge();
        if (onRanks != null) return onRanks.refine(limits);
        Supplier<Boolean> round = () -> system.under(limits, () -> onLeaves.refine(mostBlocks));
        if (Double.isInfinite(rankSteps) || (onLeaves.isBranching() && blocks() <= FEW_BLOCKS)) return round.get();
        Optional<Boolean> last = system.manager.within((long) rankSteps, round);
        if (last.isEmpty()) approachRanks(limits);
        return last.orElse(false);
    }

    /** The quotient, once it is finished. */
    public Lts list() {
        if (reducedList != null) return reducedList;
        if (onRanks == null) return onLeaves.list();
        return onRanks.list(system.alphabet, requireNonNull(ranks).of(skeleton.initial()));
    }

    static LimitException tooLarge() {
        return new LimitException(LimitException.Kind.SIZE, "the quotient is too large to list in this much memory");
    }

    /** The first call counts the transitions, which may be far more than the states. The second leaves the diagram of the partition. */
    void approachRanks(Limits limits) {
        if (ranked == null) {
            rank(limits);
        } else if (onLeaves.isBranching()) {
            reducedList = bisimilarity.reduce(listed(ranked, requireNonNull(ranks), limits), limits);
        } else {
            onRanks = new RankRefinement(ranked, onLeaves.tabulate(requireNonNull(ranks)));
        }
    }

    private void rank(Limits limits) {
        ranks = new Ranks(skeleton.states(), system.layout.variables(Layout.now(Layout.P)));
        try {
            ranked = RankedRelation.of(onLeaves.steps(), ranks, limits.withMemory(limits.memory() / 3));
            boolean fits = fits(ranked.transitions(), limits);
            rankSteps = fits ? rankSteps + ranked.transitions() / ENTRIES_PER_STEP : Double.POSITIVE_INFINITY;
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.MEMORY) throw e;
            rankSteps = Double.POSITIVE_INFINITY;
        }
    }

    private boolean fits(double transitions, Limits limits) {
        double entries = onLeaves.isBranching() ? states + transitions : states;
        int bytes = onLeaves.isBranching() ? BYTES_PER_ENTRY : 3 * RankRefinement.BYTES_PER_STATE;
        return entries * bytes <= limits.memory() && entries <= 1 << 29;
    }

    private Lts listed(RankedRelation steps, Ranks numbers, Limits limits) {
        LtsBuilder lts = new LtsBuilder(system.alphabet);
        RankSet all = RankSet.range(0, numbers.size());
        steps.walk(all, all, (source, actions, target) -> {
            if (source % STATES_BETWEEN_CHECKS == 0) limits.check();
            for (int action : actions) lts.add(source, action, target);
        });
        return lts.build(numbers.size(), numbers.of(skeleton.initial()));
    }
}
