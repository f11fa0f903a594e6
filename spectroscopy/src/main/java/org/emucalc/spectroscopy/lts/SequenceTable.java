package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.emucalc.symbolic.limit.LimitException;

/** Hash-consing: numbers sequences of ints from 0, and stores them end to end. */
public final class SequenceTable {
    private int[] data = new int[64];
    private int[] starts = new int[17];

    /** A hash in the high half and a number plus 1 in the low one, so that a probe seldom reads a wrong sequence. */
    private long[] slots = new long[32];

    private int size;

    /** How many sequences there are. A new one gets this number. */
    public int size() {
        return size;
    }

    /** How many ints the sequences hold together. */
    public int volume() {
        return starts[size];
    }

    public int intern(int... sequence) {
        return intern(sequence, sequence.length);
    }

    /** The number of the first {@code length} values as a sequence. */
    public int intern(int[] values, int length) {
        int hash = hash(values, length);
        int slot = slot(hash, values, length);
        if (slots[slot] != 0) return (int) slots[slot] - 1;
        if (volume() + length < 0 || size == 1 << 29) throw LimitException.outOfMemory();
        data = IntArrays.grow(data, volume() + length);
        starts = IntArrays.grow(starts, size + 2);
        System.arraycopy(values, 0, data, volume(), length);
        starts[size + 1] = starts[size] + length;
        size++;
        slots[slot] = (long) hash << 32 | size;
        if (2 * size > slots.length) rehash();
        return size - 1;
    }

    /** The number of a sequence, or -1. */
    public int find(int... sequence) {
        return (int) slots[slot(hash(sequence, sequence.length), sequence, sequence.length)] - 1;
    }

    public int length(int number) {
        return starts[number + 1] - starts[number];
    }

    public int get(int number, int index) {
        return data[starts[number] + index];
    }

    public int[] toArray(int number) {
        return Arrays.copyOfRange(data, starts[number], starts[number + 1]);
    }

    /** Whether a sorted sequence holds a value. */
    public boolean contains(int number, int value) {
        return Arrays.binarySearch(data, starts[number], starts[number + 1], value) >= 0;
    }

    private static int hash(int[] values, int length) {
        int hash = length;
        for (int i = 0; i < length; i++) hash = HashCommon.mix(hash + values[i]);
        return HashCommon.mix(hash);
    }

    private int slot(int hash, int[] values, int length) {
        for (int slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if (number < 0) return slot;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(data, starts[number], starts[number + 1], values, 0, length)) {
                return slot;
            }
        }
    }

    private void rehash() {
        long[] larger = new long[2 * slots.length];
        for (long entry : slots) {
            int slot = (int) (entry >> 32) & (larger.length - 1);
            while (entry != 0 && larger[slot] != 0) slot = (slot + 1) & (larger.length - 1);
            larger[slot] |= entry;
        }
        slots = larger;
    }
}
