package org.emucalc.spectroscopy.symbolic.quotient;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.EncodedComponent;
import org.emucalc.spectroscopy.symbolic.system.Registers;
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
    static final int ENTRIES_PER_STEP = 8;

    /** Up to here branching classes are quicker to find on diagrams. */
    private static final int FEW_BLOCKS = 4096;

    /** What a state or a transition takes while a list is reduced. */
    private static final int BYTES_PER_ENTRY = 100;

    /** With its signature, its leaves and its state in the lists that follow. */
    private static final int BYTES_PER_BLOCK = 500;

    /** A partition that grows faster than this in a round is unlikely to stop in time. */
    private static final int STEADY_GROWTH = 8;

    private static final int STATES_BETWEEN_CHECKS = 4096;

    final LeafRefinement onLeaves;
    private final DiagramSystem system;
    private final Bisimilarity bisimilarity;
    private final Limits limits;
    private final int threads;
    private final ReducedSystem reduced;
    private final double states;
    private @Nullable Ranks ranks;
    private @Nullable RankedRelation ranked;

    /** What a round on ranks would take, as far as is known, in steps. Infinite if there can be none. */
    private double rankSteps;

    DiagramQuotient(DiagramSystem system, ReducedSystem reduced, Bisimilarity bisimilarity, int threads) {
        this.system = system;
        this.threads = threads;
        limits = system.manager.limits();
        this.reduced = reduced;
        this.bisimilarity = bisimilarity;
        onLeaves = new LeafRefinement(system, reduced, bisimilarity);
        states = system.count(reduced.states()).doubleValue();
        boolean mayLeave = !onLeaves.isBranching() || !(system.source().component() instanceof EncodedComponent);
        rankSteps = mayLeave && fits(0) ? states / ENTRIES_PER_STEP : Double.POSITIVE_INFINITY;
    }

    /** Prepares the quotient of a single system, under its manager's limits. Rounds on ranks use so many threads. */
    public static DiagramQuotient of(DiagramSystem system, Bisimilarity bisimilarity, int threads) {
        Optional<ReducedSystem> smaller =
                bisimilarity == Bisimilarity.STRONG ? Optional.empty() : Confluence.ifWorthwhile(system);
        return new DiagramQuotient(system, smaller.orElseGet(() -> ReducedSystem.whole(system)), bisimilarity, threads);
    }

    /**
     * The quotient. Throws {@link LimitException} if it is too large, or, unless {@code persistent}, as soon as its blocks
     * multiply so fast that it is likely to be.
     */
    public Lts find(boolean persistent) {
        while (true) {
            limits.check();
            if (onLeaves.blocks() > mostBlocks()) throw tooLarge();
            long steady = Math.max(FEW_BLOCKS, (long) STEADY_GROWTH * onLeaves.blocks());
            int most = (int) Math.min(mostBlocks(), persistent ? Long.MAX_VALUE : steady);
            boolean stays = Double.isInfinite(rankSteps) || (onLeaves.isBranching() && onLeaves.blocks() <= FEW_BLOCKS);
            Optional<Boolean> last =
                    system.manager.within(stays ? Long.MAX_VALUE : (long) rankSteps, () -> onLeaves.refine(most));
            if (last.orElse(false)) return onLeaves.list();
            if (last.isPresent()) continue;
            if (ranked != null) return finishOnRanks();
            // The transitions may be far more than the states, so the round gets another try once they are counted.
            rank();
        }
    }

    static LimitException tooLarge() {
        return new LimitException(LimitException.Kind.SIZE, "the quotient is too large to list in this much memory");
    }

    /** Leaves the diagram of the partition. The states must have been ranked. */
    Lts finishOnRanks() {
        Ranks numbers = requireNonNull(ranks);
        RankedRelation steps = requireNonNull(ranked);
        if (onLeaves.isBranching()) return bisimilarity.reduce(listed(steps, numbers), limits);
        RankRefinement onRanks = new RankRefinement(steps, onLeaves.tabulate(numbers), threads, limits);
        while (!onRanks.refine()) {
            if (onRanks.blocks() > mostBlocks()) throw tooLarge();
        }
        return onRanks.list(system.alphabet, numbers.of(reduced.initial()));
    }

    void rank() {
        ranks = new Ranks(reduced.states(), system.registers.variables(Registers.now(Registers.P)));
        try {
            ranked = RankedRelation.of(onLeaves.steps(), ranks, limits.withMemory(limits.memory() / 3));
            boolean fits = fits(ranked.transitions());
            rankSteps = fits ? rankSteps + ranked.transitions() / ENTRIES_PER_STEP : Double.POSITIVE_INFINITY;
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.MEMORY) throw e;
            rankSteps = Double.POSITIVE_INFINITY;
        }
    }

    private int mostBlocks() {
        return (int) Math.min(limits.memory() / BYTES_PER_BLOCK, Integer.MAX_VALUE / 2);
    }

    private boolean fits(double transitions) {
        double entries = onLeaves.isBranching() ? states + transitions : states;
        int bytes = onLeaves.isBranching() ? BYTES_PER_ENTRY : 3 * RankRefinement.BYTES_PER_STATE;
        return entries * bytes <= limits.memory() && entries <= 1 << 29;
    }

    private Lts listed(RankedRelation steps, Ranks numbers) {
        LtsBuilder lts = new LtsBuilder(system.alphabet);
        RankSet all = RankSet.range(0, numbers.size());
        steps.walk(all, all, (source, actions, target) -> {
            if (source % STATES_BETWEEN_CHECKS == 0) limits.check();
            limits.spend(1);
            for (int action : actions) lts.add(source, action, target);
        });
        return lts.build(numbers.size(), numbers.of(reduced.initial()));
    }
}
