package org.emucalc.spectroscopy.lts;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A partition of states that can only be refined. A block is a run of one array, with its marked members first. */
public final class Partition {
    private final int[] members;
    private final int[] place;
    private final int[] blockOf;
    private final int[] start;
    private final int[] end;
    private final int[] marked;
    private int blocks = 1;

    /** One block. */
    public Partition(int states) {
        members = new int[states];
        for (int s = 0; s < states; s++) members[s] = s;
        place = members.clone();
        blockOf = new int[states];
        start = new int[states];
        end = new int[states];
        marked = new int[states];
        end[0] = states;
    }

    public int blocks() {
        return blocks;
    }

    public int blockOf(int state) {
        return blockOf[state];
    }

    /** Each state's block. */
    public int[] toArray() {
        return blockOf.clone();
    }

    public int size(int block) {
        return end[block] - start[block];
    }

    public int member(int block, int index) {
        return members[start[block] + index];
    }

    /** How many of a block's first members are marked. */
    public int marked(int block) {
        return marked[block];
    }

    public boolean isMarked(int state) {
        return place[state] < start[blockOf[state]] + marked[blockOf[state]];
    }

    /** Marks a state; returns whether it is the first of its block. */
    public boolean mark(int state) {
        if (isMarked(state)) return false;
        int block = blockOf[state];
        int free = start[block] + marked[block]++;
        put(members[free], place[state]);
        put(state, free);
        return marked[block] == 1;
    }

    /**
     * Splits a block into its unmarked members and one part for each key, and clears its marks. The largest part keeps
     * the block's number, so a state changes its number only logarithmically often; the others get the next numbers.
     *
     * @param keyOf for each marked state, a key below {@code keys}
     */
    public void split(int block, int keys, IntUnaryOperator keyOf) {
        int[] states = Arrays.copyOfRange(members, start[block], start[block] + marked[block]);
        int[] from = new int[keys + 2];
        from[0] = start[block];
        for (int state : states) from[keyOf.applyAsInt(state)]++;
        for (int key = 1; key <= keys; key++) from[key] += from[key - 1];
        for (int state : states) put(state, --from[keyOf.applyAsInt(state)]);
        from[keys + 1] = end[block];
        marked[block] = 0;
        int largest = keys;
        for (int key = 0; key < keys; key++) {
            if (from[key + 1] - from[key] > from[largest + 1] - from[largest]) largest = key;
        }
        for (int key = 0; key <= keys; key++) {
            if (from[key] == from[key + 1]) continue;
            int part = key == largest ? block : blocks++;
            start[part] = from[key];
            end[part] = from[key + 1];
            for (int i = from[key]; part != block && i < from[key + 1]; i++) blockOf[members[i]] = part;
        }
    }

    private void put(int state, int index) {
        members[index] = state;
        place[state] = index;
    }
}
