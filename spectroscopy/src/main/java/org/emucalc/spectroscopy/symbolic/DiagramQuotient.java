package org.emucalc.spectroscopy.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * The quotient by strong or by stability-respecting branching bisimilarity, through signatures, on diagrams. A
 * partition is a diagram whose leaves are blocks. A signature is a set of (action, block) pairs, and those sets form
 * a lattice, so one relational product collects the signatures of all states.
 */
public final class DiagramQuotient {
    /** The action that stands for being stable. */
    private static final int STABLE = -1;

    private final DiagramSystem system;
    private final Manager manager;
    private final boolean branching;
    private int maxBlocks;
    private Diagram partition;
    private int count = 1;
    private final SequenceTable pairs = new SequenceTable();

    /** Signature n is the leaf n + 1, and the empty one is the bottom. */
    private SequenceTable signatures = new SequenceTable();

    /** Prepares the quotient of a single system. */
    public DiagramQuotient(DiagramSystem system, Spectrum spectrum) {
        this.system = system;
        branching = spectrum == Spectrum.WEAK;
        manager = system.manager;
        partition = system.states();
    }

    /**
     * Refines to the end. Throws {@link LimitException} at a limit, or past about {@code mostBlocks} blocks; a later
     * call goes on from the last partition.
     */
    public Lts finish(int mostBlocks, Limits limits) {
        maxBlocks = mostBlocks;
        return system.under(limits, this::refine);
    }

    private Lts refine() {
        while (count <= maxBlocks) {
            SequenceTable blocks = new SequenceTable();
            Operator split = manager.operator((block, signature) ->
                    block == Lattice.BOTTOM ? block : blocks.intern((int) block, (int) signature));
            Diagram finer = partition.apply(split, signatures(partition));
            if (blocks.size() == count) {
                return list(blocks, (int) partition.valueAt(system.initial(0).example()::get));
            }
            count = blocks.size();
            partition = finer;
        }
        throw tooLarge();
    }

    private Diagram signatures(Diagram partition) {
        signatures = new SequenceTable();
        Operator union = manager.join(new Sets());
        Product collect = manager.primedProduct(manager.and(), union, system.layout.variables(Layout.then(Layout.P)));
        Diagram inert = branching ? inert(partition) : manager.bottom();
        List<Diagram> byAction = new ArrayList<>();
        for (int action = 0; action < system.alphabet.size(); action++) {
            Diagram steps = action == Alphabet.SILENT ? system.relation(action).andNot(inert) : system.relation(action);
            byAction.add(system.states().and(steps.apply(collect, labelled(action, partition))));
        }
        if (branching) byAction.add(system.disabled(Alphabet.SILENT).and(labelled(STABLE, partition)));
        Diagram all = manager.reduce(union, byAction, manager.bottom());
        if (inert.isBottom()) return all;
        List<Diagram> steps =
                system.parts(Alphabet.SILENT).stream().map(inert::and).toList();
        return DiagramSystem.saturate(all, steps, (step, known) -> known.apply(union, step.apply(collect, known)));
    }

    /** The silent steps that stay inside a block. */
    private Diagram inert(Diagram partition) {
        Diagram silent = system.relation(Alphabet.SILENT).and(system.states());
        Operator same = manager.operator((a, b) -> a == b && a != Lattice.BOTTOM ? Lattice.TOP : Lattice.BOTTOM);
        return silent.and(partition).apply(same, silent.and(partition.prime()));
    }

    private Diagram labelled(int action, Diagram partition) {
        return partition.map(block -> block == Lattice.BOTTOM ? block : signature(pairs.intern(action, (int) block)));
    }

    private long signature(int... sorted) {
        if (signatures.volume() > 64L * maxBlocks + (1 << 18)) throw tooLarge();
        return signatures.intern(sorted) + 1L;
    }

    private Lts list(SequenceTable blocks, int initial) {
        LtsBuilder lts = new LtsBuilder(system.alphabet);
        for (int i = 0; i < blocks.size(); i++) {
            int block = blocks.get(i, 0);
            boolean staysAsItIs = !branching;
            for (int pair :
                    blocks.get(i, 1) == (int) Lattice.BOTTOM ? new int[0] : signatures.toArray(blocks.get(i, 1) - 1)) {
                int action = pairs.get(pair, 0);
                staysAsItIs |= action == STABLE || action == Alphabet.SILENT;
                if (action != STABLE) lts.add(block, action, pairs.get(pair, 1));
            }
            // A class without a stable member must stay unstable.
            if (!staysAsItIs) lts.add(block, Alphabet.SILENT, block);
        }
        return lts.build(blocks.size(), initial);
    }

    private LimitException tooLarge() {
        return new LimitException(
                LimitException.Kind.SIZE,
                "the quotient is too large to list: it has more than about " + maxBlocks + " states");
    }

    /** Signatures under union. The top is never a signature, and no meet of two is taken. */
    private final class Sets implements Lattice {
        @Override
        public long join(long a, long b) {
            return signature(
                    IntStream.concat(members(a), members(b)).sorted().distinct().toArray());
        }

        @Override
        public long meet(long a, long b) {
            int[] common = members(a)
                    .filter(pair -> signatures.contains((int) b - 1, pair))
                    .toArray();
            return common.length == 0 ? BOTTOM : signature(common);
        }

        private IntStream members(long leaf) {
            return Arrays.stream(signatures.toArray((int) leaf - 1));
        }
    }
}
