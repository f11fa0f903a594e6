package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.emucalc.symbolic.limit.LimitException;

/** Hash-consing: numbers sequences of ints from 0, and stores them end to end. */
public final class SequenceTable {
    private int[] data = new int[64];
    private int[] starts = new int[17];
    private int[] slots = new int[32];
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
        int slot = slot(values, 0, length);
        if (slots[slot] != 0) return slots[slot] - 1;
        if (volume() + length < 0 || size == 1 << 29) throw LimitException.outOfMemory();
        data = IntArrays.grow(data, volume() + length);
        starts = IntArrays.grow(starts, size + 2);
        System.arraycopy(values, 0, data, volume(), length);
        starts[size + 1] = starts[size] + length;
        slots[slot] = ++size;
        if (2 * size > slots.length) {
            slots = new int[2 * slots.length];
            for (int number = 0; number < size; number++) {

                slots[slot(data, starts[number], starts[number + 1])] = number + 1;
            }
        }
        return size - 1;
    }

    /** The number of a sequence, or -1. */
    public int find(int... sequence) {
        return slots[slot(sequence, 0, sequence.length)] - 1;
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

    private int slot(int[] values, int from, int to) {
        int hash = to - from;
        for (int i = from; i < to; i++) hash = HashCommon.mix(hash + values[i]);
        int slot = HashCommon.mix(hash) & (slots.length - 1);
        while (slots[slot] != 0
                && !Arrays.equals(data, starts[slots[slot] - 1], starts[slots[slot]], values, from, to)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
