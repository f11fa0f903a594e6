package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Where each bit stands. The bit at position p has its current variable on level 2p and its next one on 2p + 1. */
final class Order {
    private final IntArrayList positionOfBit = new IntArrayList();
    private final IntArrayList bitAtPosition = new IntArrayList();
    private int version;

    int addBit() {
        int bit = bits();
        positionOfBit.add(bit);
        bitAtPosition.add(bit);
        return bit;
    }

    int bits() {
        return positionOfBit.size();
    }

    int level(int variable) {
        return 2 * positionOfBit.getInt(variable >> 1) + (variable & 1);
    }

    int variable(int level) {
        return 2 * bitAtPosition.getInt(level >> 1) + (level & 1);
    }

    /** Changes whenever a bit moves. */
    int version() {
        return version;
    }

    /** Moves the bit at position {@code from[p]} to position p. */
    void permute(int[] from) {
        int[] old = bitAtPosition.toIntArray();
        for (int position = 0; position < from.length; position++) {
            bitAtPosition.set(position, old[from[position]]);
            positionOfBit.set(old[from[position]], position);
        }
        version++;
    }
}
