package org.emucalc.spectroscopy.logic;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable vector of naturals and ∞: the price of a formula, a notion's coordinate, or an attacker's budget. */
public final class Price implements Comparable<Price> {
    public static final int INFINITE = Integer.MAX_VALUE;

    private final int[] components;

    private Price(int[] components) {
        this.components = components;
    }

    public static Price of(int... components) {
        for (int component : components) {
            if (component < 0) throw new IllegalArgumentException("a price has no negative component");
        }
        return new Price(components.clone());
    }

    /** The price with this value in every dimension. */
    public static Price uniform(int dimensions, int value) {
        int[] components = new int[dimensions];
        Arrays.fill(components, value);
        return of(components);
    }

    /** Reads the likes of {@code 3,inf,∞}; throws {@link IllegalArgumentException} on anything else. */
    public static Price parse(String text) {
        String[] parts = text.replaceAll("[()\\[\\]\\s]", "").split(",", -1);
        int[] components = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            boolean infinite = parts[i].equals("inf") || parts[i].equals("∞");
            if (!infinite
                    && (parts[i].isEmpty()
                            || parts[i].length() > 9
                            || !parts[i].chars().allMatch(Character::isDigit))) {
                throw new IllegalArgumentException("'" + parts[i] + "' is neither inf nor a number below 10^9");
            }
            components[i] = infinite ? INFINITE : Integer.parseInt(parts[i]);
        }
        return new Price(components);
    }

    public int dimensions() {
        return components.length;
    }

    /** A component; dimensions count from 1, as in the papers. */
    public int get(int dimension) {
        return components[dimension - 1];
    }

    public boolean isInfinite(int dimension) {
        return get(dimension) == INFINITE;
    }

    public Price with(int dimension, int value) {
        int[] changed = components.clone();
        changed[dimension - 1] = value;
        return of(changed);
    }

    /** Whether no component exceeds the other's. */
    public boolean isWithin(Price other) {
        for (int i = 0; i < components.length; i++) {
            if (components[i] > other.components[i]) return false;
        }
        return true;
    }

    /** The componentwise maximum. */
    public Price sup(Price other) {
        int[] larger = components.clone();
        for (int i = 0; i < larger.length; i++) larger[i] = Math.max(larger[i], other.components[i]);
        return new Price(larger);
    }

    /** The componentwise minimum. */
    public Price inf(Price other) {
        int[] smaller = components.clone();
        for (int i = 0; i < smaller.length; i++) smaller[i] = Math.min(smaller[i], other.components[i]);
        return new Price(smaller);
    }

    public List<Integer> toList() {
        return Arrays.stream(components).boxed().toList();
    }

    /** The lexicographic order, which extends {@link #isWithin}. */
    @Override
    public int compareTo(Price other) {
        return Arrays.compare(components, other.components);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Price price && Arrays.equals(components, price.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int component : components) text.add(component == INFINITE ? "inf" : Integer.toString(component));
        return text.toString();
    }
}
