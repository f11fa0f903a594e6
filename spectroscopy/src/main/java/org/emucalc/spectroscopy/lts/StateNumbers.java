package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Numbers the states of a file as they occur, so that no array is sized by a number that the file merely claims. */
public final class StateNumbers {
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    public int of(long state) {
        int number = numbers.getOrDefault(state, size());
        if (number == size()) numbers.put(state, number);
        return number;
    }

    public boolean has(long state) {
        return numbers.containsKey(state);
    }

    public int size() {
        return numbers.size();
    }
}
