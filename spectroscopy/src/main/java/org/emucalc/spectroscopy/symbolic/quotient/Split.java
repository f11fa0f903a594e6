package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emucalc.symbolic.dd.Lattice;

/** The blocks that the leaves of a partition with signatures make. */
final class Split {
    /** The states of a block that have one signature. */
    private static final class Piece {
        final long leaf;
        final int[] pairs;

        Piece(long leaf, int[] pairs) {
            this.leaf = leaf;
            this.pairs = pairs;
        }
    }

    private final Blocks blocks;
    private final Long2IntOpenHashMap numbers;
    private final BitSet fresh = new BitSet();
    private final IntList updated = new IntArrayList();
    private final List<int[]> signatures = new ArrayList<>();
    private int count;

    /**
     * Numbers the leaves, which are in ascending order.
     *
     * @param complete whether their signatures are whole, or have only the steps into fresh blocks
     */
    Split(Blocks blocks, Signatures meanings, long[] all, boolean complete) {
        this.blocks = blocks;
        count = blocks.count();
        numbers = new Long2IntOpenHashMap(all.length);
        List<Piece> pieces = new ArrayList<>();
        int block = 0;
        for (long leaf : all) {
            if (leaf == Lattice.BOTTOM) continue;
            if (Signatures.block(leaf) != block) number(block, pieces, complete);
            block = Signatures.block(leaf);
            pieces.add(new Piece(leaf, meanings.pairs(leaf)));
        }
        number(block, pieces, complete);
    }

    /** The next leaf of a fresh block, and the bottom for all others. */
    long freshLeaf(long leaf) {
        return leaf != Lattice.BOTTOM && fresh.get(numbers.get(leaf))
                ? Signatures.leaf(numbers.get(leaf))
                : Lattice.BOTTOM;
    }

    void commit() {
        blocks.update(updated, signatures, fresh);
    }

    private void number(int block, List<Piece> pieces, boolean complete) {
        if (!complete && pieces.size() == 1 && pieces.get(0).pairs.length == 0) {
            numbers.put(pieces.remove(0).leaf, block);
        }
        // The numbers of signatures depend on the threads' timing, and those of blocks must not.
        pieces.sort((a, b) -> Arrays.compare(a.pairs, b.pairs));
        int[] lasting = complete || pieces.isEmpty() ? new int[0] : blocks.lasting(block);
        for (int i = 0; i < pieces.size(); i++) {
            int number = i == 0 ? block : count++;
            numbers.put(pieces.get(i).leaf, number);
            updated.add(number);
            signatures.add(Signatures.union(lasting, pieces.get(i).pairs));
            if (pieces.size() > 1) fresh.set(number);
        }
        pieces.clear();
    }
}
