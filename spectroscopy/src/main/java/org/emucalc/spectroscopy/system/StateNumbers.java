package org.emucalc.spectroscopy.system;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Numbers the states of a file as they occur, so that no array is sized by a number that the file merely claims. */
final class StateNumbers {
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    int of(long state) {
        int number = numbers.getOrDefault(state, size());
        if (number == size()) numbers.put(state, number);
        return number;
    }

    boolean has(long state) {
        return numbers.containsKey(state);
    }

    int size() {
        return numbers.size();
    }
}
