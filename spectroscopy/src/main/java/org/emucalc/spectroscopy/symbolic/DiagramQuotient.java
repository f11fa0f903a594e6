package org.emucalc.spectroscopy.symbolic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Flow;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Saturation;
import org.emucalc.symbolic.dd.Steps;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * The quotient by a bisimilarity, through signatures, on diagrams. A partition is a diagram whose leaves are blocks. In
 * a round each leaf also collects a signature: the (action, block) pairs that {@link Flow} in over its states' steps,
 * and for branching bisimilarity over their inert paths. Each leaf that results is a block of the next partition.
 *
 * <p>These diagrams do not say which states are reachable: the others have the leaves of reachable ones.
 */
public final class DiagramQuotient {
    /** While signatures hold fewer ints they are kept between rounds, and with them what the cache knows. */
    private static final int SMALL_VOLUME = 1 << 16;

    private static final int VOLUME_PER_BLOCK = 256;
    private static final int BYTES_PER_INT = 16;
    private static final BigInteger CONFLUENCE_STEPS = BigInteger.valueOf(2_000_000);

    private final DiagramSystem system;
    private final Manager manager;
    private final Bisimilarity bisimilarity;
    private final Flow steps;
    private final Saturation inertPaths;
    private final Operator newer;
    private final Blocks blocks = new Blocks();

    /** False where all bisimilarities are the strong one. */
    private final boolean branching;

    private final Diagram states;
    private final Diagram initial;
    private final Diagram unstable;
    private Diagram partition;

    /** The partition, on at least the blocks that the last round split. */
    private Diagram fresh;

    private Leaves leaves = new Leaves();
    private long mostVolume;

    DiagramQuotient(DiagramSystem system, Skeleton skeleton, Bisimilarity bisimilarity) {
        this.system = system;
        this.bisimilarity = bisimilarity;
        manager = system.manager;
        states = skeleton.states();
        initial = skeleton.initial();
        List<Steps> all = system.steps(skeleton.parts());
        steps = Flow.confined(manager, all, Flow.Course.BACKWARDS, this::overStep);
        List<Steps> silent = bisimilarity == Bisimilarity.STRONG
                ? List.of()
                : Part.steps(skeleton.parts().stream().filter(part -> part.action() == Alphabet.SILENT));
        branching = !silent.isEmpty();
        inertPaths = Saturation.confined(manager, silent, Flow.Course.BACKWARDS, this::overSilentStep);
        newer = manager.join(new Numbers());
        partition = manager.leaf(Leaves.of(0));
        unstable = branching && bisimilarity == Bisimilarity.STABILITY_RESPECTING
                ? Flow.confined(manager, all, Flow.Course.BACKWARDS, DiagramQuotient::topIfSilent)
                        .pull(states, partition, partition)
                : manager.top();
        fresh = partition;
    }

    /** Prepares the quotient of a single system. */
    public static DiagramQuotient of(DiagramSystem system, Bisimilarity bisimilarity, Limits limits) {
        return system.under(limits, () -> new DiagramQuotient(system, skeleton(system, bisimilarity), bisimilarity));
    }

    /** How many blocks there are so far. */
    public int blocks() {
        return blocks.count();
    }

    /**
     * Refines by one round, and says whether that was the last. Throws {@link LimitException} at a limit, or past about {@code mostBlocks} blocks; the round
     * can then be tried again.
     */
    public boolean refine(int mostBlocks, Limits limits) {
        limits.check();
        if (blocks.count() > mostBlocks) throw tooLarge();
        mostVolume = Math.min((long) VOLUME_PER_BLOCK * mostBlocks, limits.memory() / BYTES_PER_INT);
        return system.under(limits, () -> split(signed()));
    }

    /** The quotient, once it is finished. */
    public Lts list() {
        int start = leaves.block(partition.valueAt(initial.example()::get));
        return blocks.list(system.alphabet, start, branching && bisimilarity == Bisimilarity.STABILITY_RESPECTING);
    }

    /** Skipping confluent steps makes the others less local, so it must spare most states, and be quick to do. */
    private static Skeleton skeleton(DiagramSystem system, Bisimilarity bisimilarity) {
        if (bisimilarity == Bisimilarity.STRONG) return Skeleton.whole(system);
        BigInteger states = system.count(system.states());
        return system.manager
                .within(states.min(CONFLUENCE_STEPS).longValue(), () -> Confluence.skeleton(system))
                .flatMap(found -> found)
                .filter(found -> system.count(found.states()).compareTo(states.shiftRight(2)) <= 0)
                .orElseGet(() -> Skeleton.whole(system));
    }

    /**
     * The partition with signatures. The states of a block agree on all steps into blocks that were not split, so strong
     * signatures need only the others. A split also changes which steps are inert, so branching ones are made anew.
     */
    private Diagram signed() {
        if (!branching) return steps.pull(states, partition, fresh);
        BitSet affected = blocks.affected();
        Operator start = manager.operator((isUnstable, leaf) -> {
            if (!affected.get(leaves.block(leaf))) return Lattice.BOTTOM;
            return isUnstable == Lattice.TOP ? leaf : with(leaf, Blocks.STABLE, leaves.block(leaf));
        });
        return inertPaths.apply(states, steps.pull(states, unstable.apply(start, partition), partition));
    }

    private static long topIfSilent(int[] actions, long source, long target) {
        return actions[0] == Alphabet.SILENT ? Lattice.TOP : source;
    }

    private long overStep(int[] actions, long source, long target) {
        int block = leaves.block(target);
        if (!branching && !leaves.isRenamed() && !blocks.isFresh(block)) return source;
        int inert = branching && actions[0] == Alphabet.SILENT && leaves.block(source) == block ? 1 : 0;
        int[] pairs = new int[2 * (actions.length - inert)];
        for (int i = 0; i < pairs.length; i += 2) {
            pairs[i] = actions[inert + i / 2];
            pairs[i + 1] = block;
        }
        return with(source, pairs);
    }

    private long overSilentStep(int[] actions, long source, long target) {
        return leaves.block(source) == leaves.block(target) ? with(source, leaves.pairs(target)) : source;
    }

    private long with(long leaf, int... pairs) {
        long larger = leaves.with(leaf, pairs, mostVolume);
        if (larger < 0) throw tooLarge();
        return larger;
    }

    /** Changes nothing until the diagrams are made, since a limit may end that work. */
    private boolean split(Diagram signed) {
        Split split = new Split(blocks, leaves, signed.leaves(), branching);
        Leaves next = leaves;
        if (!branching && split.isWide() && leaves.canDefer()) {
            // Renaming the leaves would copy most of the diagram, and pruning it would spare little.
            next = new Leaves(split.numbers());
            partition = signed;
            fresh = signed;
        } else if (!split.fresh().isEmpty()) {
            Diagram changed = signed.map(split::freshLeaf);
            Diagram old = leaves.isRenamed() ? partition : partition.map(leaf -> Leaves.of(leaves.block(leaf)));
            partition = old.apply(newer, changed);
            fresh = changed;
            if (!leaves.isRenamed() || leaves.volume() > SMALL_VOLUME) next = new Leaves();
        }
        split.commit();
        if (!next.equals(leaves)) {
            leaves = next;
            steps.forget();
            inertPaths.forget();
        }
        return blocks.isStable();
    }

    private LimitException tooLarge() {
        return new LimitException(LimitException.Kind.SIZE, "the quotient is too large to list in this much memory");
    }

    /** A block's parts have no lower numbers than it had, so the join of two partitions is the newer one. */
    private static final class Numbers implements Lattice {
        @Override
        public long join(long a, long b) {
            return Math.max(a, b);
        }

        @Override
        public long meet(long a, long b) {
            return Math.min(a, b);
        }
    }
}
