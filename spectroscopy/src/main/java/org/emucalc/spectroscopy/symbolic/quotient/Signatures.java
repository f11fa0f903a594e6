package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.emucalc.spectroscopy.lts.SequenceTable;

/**
 * What the leaves of a partition mean in a round of refinement: each is a block in its high half, and the number of a
 * signature in its low one. A signature is a sorted run of (action, block) pairs in an array, and the empty one has the
 * number 0. Several threads may add signatures at once.
 */
final class Signatures {
    /** All numbers are below this. */
    private static final int MOST = 1 << 30;

    private static final int STRIPE_BITS = 6;
    private static final int STRIPES = 1 << STRIPE_BITS;
    private static final int[] EMPTY = {};

    private final SequenceTable[] stripes = new SequenceTable[STRIPES];

    Signatures() {
        Arrays.setAll(stripes, stripe -> new SequenceTable());
        stripes[0].intern(EMPTY);
    }

    /** The leaf of a block with the empty signature. */
    static long leaf(int block) {
        return (block + 1L) << Integer.SIZE;
    }

    static int block(long leaf) {
        return (int) (leaf >> Integer.SIZE) - 1;
    }

    int[] pairs(long leaf) {
        int number = (int) leaf;
        if (number == 0) return EMPTY;
        SequenceTable stripe = stripes[number % STRIPES];
        synchronized (stripe) {
            return stripe.toArray(number / STRIPES);
        }
    }

    /** A leaf with more pairs in its signature. Throws a limit once all hold about {@code mostVolume} ints. */
    long with(long leaf, int[] more, long mostVolume) {
        if (more.length == 0) return leaf;
        int[] old = pairs(leaf);
        int[] all = union(old, more);
        if (all.length == old.length) return leaf;
        int index = HashCommon.mix(Arrays.hashCode(all)) >>> (Integer.SIZE - STRIPE_BITS);
        SequenceTable stripe = stripes[index];
        synchronized (stripe) {
            boolean full = stripe.volume() > mostVolume / STRIPES || stripe.size() >= MOST / STRIPES;
            if (full) throw DiagramQuotient.tooLarge();
            return leaf(block(leaf)) | (stripe.intern(all) * STRIPES + index);
        }
    }

    static int[] union(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) return a.length == 0 ? b : a;
        int[] both = new int[a.length + b.length];
        int length = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; length += 2) {
            int order = i == a.length ? 1 : j == b.length ? -1 : a[i] != b[j] ? a[i] - b[j] : a[i + 1] - b[j + 1];
            both[length] = order <= 0 ? a[i] : b[j];
            both[length + 1] = order <= 0 ? a[i + 1] : b[j + 1];
            if (order <= 0) i += 2;
            if (order >= 0) j += 2;
        }
        return length == both.length ? both : Arrays.copyOf(both, length);
    }
}
