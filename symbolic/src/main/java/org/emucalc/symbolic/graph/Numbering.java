package org.emucalc.symbolic.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers things from 0, in the order in which they are first met.
 *
 * @param <T> the things, which compare by {@code equals}
 */
public final class Numbering<T> {
    private final List<T> things = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    /** The number of a thing, which gets the next one if it is new. */
    public int of(T thing) {
        Integer known = numbers.putIfAbsent(thing, things.size());
        if (known != null) return known;
        things.add(thing);
        return things.size() - 1;
    }

    public T get(int number) {
        return things.get(number);
    }

    public int size() {
        return things.size();
    }

    /** The things so far, by their numbers. */
    public List<T> all() {
        return List.copyOf(things);
    }
}
