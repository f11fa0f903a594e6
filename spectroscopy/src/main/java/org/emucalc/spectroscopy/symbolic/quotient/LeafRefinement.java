package org.emucalc.spectroscopy.symbolic.quotient;

import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Part;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.LocalRelation;
import org.emucalc.symbolic.dd.image.Ranks;
import org.emucalc.symbolic.dd.image.Saturation;
import org.emucalc.symbolic.scope.Scope;

/**
 * Refines by signatures, with the partition as a diagram whose leaves are blocks. In a round each leaf also
 * collects a signature: the (action, block) pairs of its states' steps, and for branching bisimilarity of the steps
 * after their inert paths. Each leaf that results is a block of the next partition.
 *
 * <p>These diagrams do not say which states are reachable: the others have the leaves of reachable ones.
 */
final class LeafRefinement {
    private static final int VOLUME_PER_BLOCK = 256;
    private static final int BYTES_PER_INT = 16;

    private final DiagramSystem system;
    private final Manager manager;
    private final Scope scope;
    private final Bisimilarity bisimilarity;
    private final Image steps;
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

    private Signatures signatures = new Signatures();
    private long mostVolume;

    LeafRefinement(DiagramSystem system, ReducedSystem reduced, Bisimilarity bisimilarity) {
        this.system = system;
        this.bisimilarity = bisimilarity;
        manager = system.manager;
        scope = manager.scopes().current();
        states = reduced.states();
        initial = reduced.initial();
        List<LocalRelation> all = system.steps(reduced.parts());
        steps = Image.confined(manager, all, Image.Course.BACKWARDS, this::overStep);
        List<LocalRelation> silent = bisimilarity == Bisimilarity.STRONG
                ? List.of()
                : Part.steps(reduced.parts().stream().filter(part -> part.action() == Alphabet.SILENT));
        branching = !silent.isEmpty();
        inertPaths = Saturation.confined(manager, silent, Image.Course.BACKWARDS, this::overSilentStep);
        newer = manager.join(new Numbers());
        partition = manager.leaf(Signatures.leaf(0));
        unstable = branching && bisimilarity == Bisimilarity.STABILITY_RESPECTING
                ? Image.confined(manager, all, Image.Course.BACKWARDS, LeafRefinement::topIfSilent)
                        .pull(states, partition, partition)
                : manager.top();
        fresh = scope.keep(partition);
    }

    /** How many blocks there are so far. */
    int blocks() {
        return blocks.count();
    }

    boolean isBranching() {
        return branching;
    }

    Image steps() {
        return steps;
    }

    /** Each state's block, by rank. */
    int[] tabulate(Ranks ranks) {
        return ranks.tabulate(partition, Signatures::block);
    }

    /** Refines by one round, and says whether that was the last. A round that is cut short can be tried again. */
    boolean refine(int mostBlocks) {
        mostVolume =
                Math.min((long) VOLUME_PER_BLOCK * mostBlocks, manager.limits().memory() / BYTES_PER_INT);
        return manager.scoped(() -> split(manager.scoped(this::signed)));
    }

    /** The quotient, once it is finished. */
    Lts list() {
        int start = Signatures.block(partition.valueAt(initial.example()::get));
        return blocks.list(system.alphabet, start, branching && bisimilarity == Bisimilarity.STABILITY_RESPECTING);
    }

    /**
     * The partition with signatures. The states of a block agree on all steps into blocks that were not split, so strong
     * signatures need only the others. A split also changes which steps are inert, so branching ones are made anew.
     */
    private Diagram signed() {
        if (!branching) return steps.pull(states, partition, fresh);
        BitSet affected = blocks.affected();
        Operator start = manager.operator((isUnstable, leaf) -> {
            if (!affected.get(Signatures.block(leaf))) return Lattice.BOTTOM;
            return isUnstable == Lattice.TOP ? leaf : with(leaf, Blocks.STABLE, Signatures.block(leaf));
        });
        return inertPaths.apply(states, steps.pull(states, unstable.apply(start, partition), partition));
    }

    private static long topIfSilent(int[] actions, long source, long target) {
        return actions[0] == Alphabet.SILENT ? Lattice.TOP : source;
    }

    private long overStep(int[] actions, long source, long target) {
        int block = Signatures.block(target);
        int inert = branching && actions[0] == Alphabet.SILENT && Signatures.block(source) == block ? 1 : 0;
        int[] pairs = new int[2 * (actions.length - inert)];
        for (int i = 0; i < pairs.length; i += 2) {
            pairs[i] = actions[inert + i / 2];
            pairs[i + 1] = block;
        }
        return with(source, pairs);
    }

    private long overSilentStep(int[] actions, long source, long target) {
        return Signatures.block(source) == Signatures.block(target) ? with(source, signatures.pairs(target)) : source;
    }

    private long with(long leaf, int... pairs) {
        return signatures.with(leaf, pairs, mostVolume);
    }

    /** Changes nothing until the diagrams are made, since a limit may end that work. */
    private boolean split(Diagram signed) {
        Split split = new Split(blocks, signatures, signed.leaves(), branching);
        Diagram changed = signed.map(split::freshLeaf);
        partition = scope.replace(partition, partition.apply(newer, changed));
        fresh = scope.replace(fresh, changed);
        split.commit();
        signatures = new Signatures();
        steps.forget();
        inertPaths.forget();
        return blocks.isStable();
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
