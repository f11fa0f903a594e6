package org.emucalc.mucalc.energy;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Numbers arrays of longs by their content, from 0. Any number of threads may use it. */
final class Interner {
    private final Map<LongBuffer, Integer> numbers = new ConcurrentHashMap<>();
    private volatile long[][] arrays = new long[16][];

    /** The number of an array, which the caller must not change afterwards. */
    int intern(long[] array) {
        LongBuffer key = LongBuffer.wrap(array);
        Integer known = numbers.get(key);
        return known != null ? known : add(key, array);
    }

    long[] get(long number) {
        return arrays[(int) number];
    }

    private synchronized int add(LongBuffer key, long[] array) {
        Integer known = numbers.get(key);
        if (known != null) return known;
        int number = numbers.size();
        long[][] grown = number < arrays.length ? arrays : Arrays.copyOf(arrays, 2 * number);
        grown[number] = array;
        arrays = grown;
        numbers.put(key, number);
        return number;
    }
}
