package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;

/** The blocks of a partition with their signatures, which in the end are the quotient's states and transitions. */
final class Blocks {
    /** The action that stands for being stable. */
    static final int STABLE = -1;

    private final List<int[]> signatures = new ArrayList<>();

    /** The parts of the blocks that the last round split. One part of each keeps the old number. */
    private BitSet fresh = new BitSet();

    /** One block, of which nothing is known. */
    Blocks() {
        signatures.add(new int[0]);
        fresh.set(0);
    }

    int count() {
        return signatures.size();
    }

    boolean isStable() {
        return fresh.isEmpty();
    }

    /** The fresh blocks, and those with a step into one. No other can split, or get another signature. */
    BitSet affected() {
        BitSet affected = (BitSet) fresh.clone();
        for (int block = 0; block < count(); block++) {
            int[] pairs = signatures.get(block);
            for (int i = 1; i < pairs.length && !affected.get(block); i += 2) affected.set(block, fresh.get(pairs[i]));
        }
        return affected;
    }

    /** The pairs of a block's signature that do not name a fresh block, and so still hold. */
    int[] lasting(int block) {
        int[] pairs = signatures.get(block);
        IntArrayList kept = new IntArrayList(pairs.length);
        for (int i = 0; i < pairs.length; i += 2) {
            if (!fresh.get(pairs[i + 1])) kept.addElements(kept.size(), pairs, i, 2);
        }
        return kept.toIntArray();
    }

    /** Ends a round. New blocks must come in the order of their numbers. */
    void update(IntList blocks, List<int[]> theirSignatures, BitSet split) {
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.getInt(i) == count()) {
                signatures.add(theirSignatures.get(i));
            } else {
                signatures.set(blocks.getInt(i), theirSignatures.get(i));
            }
        }
        fresh = split;
    }

    Lts list(Alphabet alphabet, int initial, boolean keepsInstability) {
        LtsBuilder lts = new LtsBuilder(alphabet);
        for (int block = 0; block < count(); block++) {
            int[] pairs = signatures.get(block);
            for (int i = 0; i < pairs.length; i += 2) {
                if (pairs[i] != STABLE) lts.add(block, pairs[i], pairs[i + 1]);
            }
            // A class without a stable member must stay unstable.
            boolean looksStable = pairs.length == 0 || pairs[0] > Alphabet.SILENT;
            if (keepsInstability && looksStable) lts.add(block, Alphabet.SILENT, block);
        }
        return lts.build(count(), initial);
    }
}
