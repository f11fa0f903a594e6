package org.emucalc.spectroscopy.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.symbolic.Blueprint;
import org.emucalc.spectroscopy.symbolic.DiagramQuotient;
import org.emucalc.spectroscopy.symbolic.DiagramSystem;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** The search for one system's quotient on diagrams, which goes on where it stopped, and how much it is worth. */
final class Reduction {
    private static final int FEW_BLOCKS = 4096;

    /** A partition that grows faster than this in a round is unlikely to stop in time. */
    private static final int STEADY_GROWTH = 8;

    /** With its signature, its leaves and its state in the lists that follow. */
    private static final int BYTES_PER_BLOCK = 500;

    /** A quotient would settle everything, so it gets this many times as long as a game, or that much less. */
    private static final int SLICES = 2;

    /** With at most this many states for each block that fits, the quotient is likely to fit. */
    private static final double PROMISING = 16;

    final Blueprint blueprint;
    private final BigInteger states;
    private final Bisimilarity bisimilarity;
    private @Nullable DiagramSystem system;
    private @Nullable DiagramQuotient refinement;
    private @Nullable Lts quotient;

    /** The quotient is known to have more blocks than this, or to need too much memory for them. */
    private int tooFewBlocks;

    Reduction(DiagramSystem system, Bisimilarity bisimilarity) {
        blueprint = system.blueprint();
        this.system = system;
        this.bisimilarity = bisimilarity;
        states = system.size(0);
    }

    Optional<Lts> quotient() {
        return Optional.ofNullable(quotient);
    }

    long bytes() {
        return system == null ? 0 : system.bytes();
    }

    /** Numbering the classes loses the structure that diagrams live on, so they should be few. */
    Optional<Lts> ifSmall(Effort effort) {
        BigInteger worthwhile =
                states.shiftRight(3).min(BigInteger.valueOf((long) FEW_BLOCKS * Math.min(effort.scale(), 16)));
        int most = isUrgent() ? mostBlocks(effort.limits) : Math.max(FEW_BLOCKS, worthwhile.intValue());
        Effort own = isUrgent() ? effort : effort.brief();
        if (quotient == null && most > tooFewBlocks) {
            if (own.within(slice -> finish(most, slice)).isEmpty()
                    && own.obstacle().isPresent()) {
                tooFewBlocks = most;
            }
        }
        return quotient();
    }

    /** Whether the blocks have so far grown slowly enough to hope for an end. */
    boolean isSteady(Limits limits) {
        return quotient == null && steadyBlocks(limits) > tooFewBlocks;
    }

    /**
     * Goes on for some time, however many the classes get, while they grow steadily; twice as long on ranks, where the end
     * is near. A round that is cut short is lost, so the last may run over if the quotient is likely to fit.
     */
    Optional<Lts> ifSteady(Limits limits, Effort effort) {
        boolean promising = isUrgent() || refinement == null || refinement.states() <= PROMISING * mostBlocks(limits);
        Duration time =
                promising ? effort.slice().multipliedBy(SLICES) : effort.slice().dividedBy(SLICES);
        Limits hard = limits.withTimeout(promising ? time.multipliedBy(4) : time);
        for (long start = System.nanoTime(); isSteady(limits); ) {
            boolean onRanks = refinement != null && refinement.isOnRanks();
            if (System.nanoTime() - start >= time.toNanos() * (onRanks ? 2 : 1)) break;
            int most = steadyBlocks(limits);
            if (effort.attempt(own -> refine(most, own), hard).isEmpty()
                    && effort.obstacle().isPresent()) {
                tooFewBlocks = most;
            }
        }
        return quotient();
    }

    /** Throws {@link LimitException} at a limit. */
    Lts finish(Limits limits) {
        return finish(mostBlocks(limits), limits);
    }

    private Lts finish(int mostBlocks, Limits limits) {
        while (quotient == null) refine(mostBlocks, limits);
        return quotient;
    }

    /** Nothing says how the bits of a file of diagrams go with another system's, so games on it are a last resort. */
    private boolean isUrgent() {
        return blueprint.view().model() instanceof EncodedSystem;
    }

    private int steadyBlocks(Limits limits) {
        long steady = refinement == null ? 0 : (long) STEADY_GROWTH * refinement.blocks();
        return (int) Math.min(Math.max(FEW_BLOCKS, steady), mostBlocks(limits));
    }

    private static int mostBlocks(Limits limits) {
        return (int) Math.min(limits.memory() / BYTES_PER_BLOCK, Integer.MAX_VALUE / 2);
    }

    private boolean refine(int mostBlocks, Limits limits) {
        if (refinement == null) refinement = DiagramQuotient.of(requireNonNull(system), bisimilarity, limits);
        if (!refinement.refine(mostBlocks, limits)) return false;
        quotient = refinement.list();
        refinement = null;
        system = null;
        return true;
    }
}
