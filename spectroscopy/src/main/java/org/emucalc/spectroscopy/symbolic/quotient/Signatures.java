package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.emucalc.spectroscopy.lts.SequenceTable;

/**
 * Numbers sets of (action, block) pairs, for several threads at once. A set is a sorted run of pairs in an array, and
 * the empty one has the number 0.
 */
final class Signatures {
    /** All numbers are below this. */
    static final int MOST = 1 << 30;

    private static final int STRIPE_BITS = 6;
    private static final int STRIPES = 1 << STRIPE_BITS;
    private static final int[] EMPTY = {};

    private final SequenceTable[] stripes = new SequenceTable[STRIPES];

    Signatures() {
        Arrays.setAll(stripes, stripe -> new SequenceTable());
        stripes[0].intern(EMPTY);
    }

    /** How many ints the sets hold together. No other thread may be adding any. */
    long volume() {
        return Arrays.stream(stripes).mapToLong(SequenceTable::volume).sum();
    }

    int[] pairs(int number) {
        if (number == 0) return EMPTY;
        SequenceTable stripe = stripes[number % STRIPES];
        synchronized (stripe) {
            return stripe.toArray(number / STRIPES);
        }
    }

    /** The number of a set's union with more pairs; -1 once the sets hold about {@code mostVolume} ints. */
    int with(int number, int[] more, long mostVolume) {
        int[] old = pairs(number);
        int[] all = union(old, more);
        if (all.length == old.length) return number;
        int index = HashCommon.mix(Arrays.hashCode(all)) >>> (Integer.SIZE - STRIPE_BITS);
        SequenceTable stripe = stripes[index];
        synchronized (stripe) {
            boolean full = stripe.volume() > mostVolume / STRIPES || stripe.size() >= MOST / STRIPES;
            return full ? -1 : stripe.intern(all) * STRIPES + index;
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
