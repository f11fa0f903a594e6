package org.emucalc.mucalc.energy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Numbers arrays of longs by their content, from 0. Any number of threads may use it, and a known array costs no lock. */
final class Interner {
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(long[] array, int hash, int number) {}

    private volatile AtomicReferenceArray<@Nullable Entry> table = new AtomicReferenceArray<>(64);
    private volatile long[][] arrays = new long[16][];
    private int size;
    private volatile long bytes;

    /** The total length of all arrays that it has been asked about. */
    final LongAdder seen = new LongAdder();

    int intern(long[] array) {
        return intern(array, array.length);
    }

    /** The number of the first {@code length} longs of a buffer, which are copied if they are new. */
    int intern(long[] buffer, int length) {
        seen.add(length);
        long mixed = length;
        for (int i = 0; i < length; i++) mixed = (mixed + buffer[i]) * 0x9E3779B97F4A7C15L + (mixed >>> 29);
        int hash = Long.hashCode(mixed);
        Entry known = find(buffer, length, hash);
        return known != null ? known.number : add(buffer, length, hash);
    }

    /** About how much memory the arrays take. */
    long bytes() {
        return bytes;
    }

    long[] get(long number) {
        return arrays[(int) number];
    }

    private @Nullable Entry find(long[] buffer, int length, int hash) {
        AtomicReferenceArray<@Nullable Entry> slots = table;
        for (int slot = hash; ; slot++) {
            Entry entry = slots.get(slot & (slots.length() - 1));
            if (entry == null) return null;
            if (entry.hash == hash && Arrays.equals(entry.array, 0, entry.array.length, buffer, 0, length)) {
                return entry;
            }
        }
    }

    private synchronized int add(long[] buffer, int length, int hash) {
        Entry known = find(buffer, length, hash);
        if (known != null) return known.number;
        Entry entry = new Entry(Arrays.copyOf(buffer, length), hash, size++);
        bytes = bytes() + 64 + 8L * length;
        long[][] grown = entry.number < arrays.length ? arrays : Arrays.copyOf(arrays, 2 * entry.number);
        grown[entry.number] = entry.array;
        arrays = grown;
        if (2 * size > table.length()) {
            AtomicReferenceArray<@Nullable Entry> larger = new AtomicReferenceArray<>(2 * table.length());
            for (int slot = 0; slot < table.length(); slot++) {
                Entry old = table.get(slot);
                if (old != null) put(old, larger);
            }
            table = larger;
        }
        put(entry, table);
        return entry.number;
    }

    private static void put(Entry entry, AtomicReferenceArray<@Nullable Entry> slots) {
        int slot = entry.hash;
        while (slots.get(slot & (slots.length() - 1)) != null) slot++;
        slots.set(slot & (slots.length() - 1), entry);
    }
}
