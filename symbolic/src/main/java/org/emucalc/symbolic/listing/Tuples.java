package org.emucalc.symbolic.listing;

/** Numbers tuples of longs from 0, in the order in which they are first met. They lie end to end in one array. */
public final class Tuples {
    public static final int ABSENT = -1;

    private final Meter meter;
    private long[] data = new long[16];
    private int[] starts = new int[16];

    /** A hash in the upper half, and one more than a number in the lower. */
    private long[] slots = new long[16];

    private int size;

    public Tuples(Meter meter) {
        this.meter = meter;
    }

    /** The number of the first {@code length} longs of a buffer, which get the next one if they are new. */
    public int number(long[] buffer, int length) {
        int hash = hash(buffer, length);
        int slot = slot(buffer, length, hash);
        return slots[slot] != 0 ? (int) slots[slot] - 1 : add(buffer, length, hash, slot);
    }

    /** Their number, or {@link #ABSENT}. */
    public int find(long[] buffer, int length) {
        return (int) slots[slot(buffer, length, hash(buffer, length))] - 1;
    }

    public int size() {
        return size;
    }

    public int length(int tuple) {
        return starts[tuple + 1] - starts[tuple];
    }

    public long get(int tuple, int place) {
        return data[starts[tuple] + place];
    }

    /** Stops counting its memory. It must not be used again. */
    public void release() {
        meter.take(-(8L * data.length + 4L * starts.length + 8L * slots.length));
    }

    private int add(long[] buffer, int length, int hash, int slot) {
        data = meter.grow(data, (long) starts[size] + length);
        starts = meter.grow(starts, size + 2L);
        System.arraycopy(buffer, 0, data, starts[size], length);
        starts[size + 1] = starts[size] + length;
        slots[slot] = ((long) hash << Integer.SIZE) | (size + 1);
        size++;
        if (2 * size > slots.length) rehash();
        return size - 1;
    }

    private int slot(long[] buffer, int length, int hash) {
        meter.work(8L + length);
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            if (entry == 0 || ((int) (entry >> Integer.SIZE) == hash && is((int) entry - 1, buffer, length))) {
                return slot;
            }
        }
    }

    private boolean is(int tuple, long[] buffer, int length) {
        if (length(tuple) != length) return false;
        for (int i = 0, at = starts[tuple]; i < length; i++) {
            if (data[at + i] != buffer[i]) return false;
        }
        return true;
    }

    private void rehash() {
        long[] old = slots;
        slots = meter.grow(new long[0], 2L * old.length);
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry == 0) continue;
            int slot = (int) (entry >> Integer.SIZE) & mask;
            while (slots[slot] != 0) slot = (slot + 1) & mask;
            slots[slot] = entry;
        }
        meter.take(-8L * old.length);
    }

    private static int hash(long[] buffer, int length) {
        long mixed = length;
        for (int i = 0; i < length; i++) {
            mixed = (mixed ^ buffer[i]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 32;
        }
        return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
    }
}
