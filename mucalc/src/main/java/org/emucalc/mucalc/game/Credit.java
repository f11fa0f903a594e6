package org.emucalc.mucalc.game;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The least initial energy that wins: a number, or with several energies a Pareto front of vectors. No vector at all
 * means ∞. Credits sort by their vectors, ∞ last.
 */
public record Credit(List<List<Long>> vectors) implements Comparable<Credit> {
    public static final Credit INFINITE = new Credit(List.of());

    /** Copies the vectors, in lexicographic order. */
    public Credit {
        vectors = vectors.stream()
                .map(List::copyOf)
                .sorted((a, b) -> compare(a, b, Long::compare))
                .toList();
    }

    // The generated methods would make the JVM build classes at every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Credit credit && vectors.equals(credit.vectors);
    }

    @Override
    public int hashCode() {
        return vectors.hashCode();
    }

    public static Credit of(long value) {
        return new Credit(List.of(List.of(value)));
    }

    public boolean isFinite() {
        return !vectors.isEmpty();
    }

    /** One of the least vectors that these levels suffice for, if they suffice. */
    public Optional<List<Long>> within(List<Long> levels) {
        return vectors.stream()
                .filter(vector -> IntStream.range(0, vector.size()).allMatch(k -> vector.get(k) <= levels.get(k)))
                .findFirst();
    }

    /** The finite credit of a game with one energy. */
    public long value() {
        if (!isNumber()) throw new IllegalStateException("the credit " + this + " is not a number");
        return vectors.get(0).get(0);
    }

    @Override
    public int compareTo(Credit other) {
        if (!isFinite() || !other.isFinite()) return Boolean.compare(other.isFinite(), isFinite());
        return compare(vectors, other.vectors, (a, b) -> compare(a, b, Long::compare));
    }

    /** For example {@code 3}, {@code inf} or {@code (0,2) (2,1)}. */
    @Override
    public String toString() {
        if (!isFinite()) return "inf";
        if (isNumber()) return Long.toString(value());
        return vectors.stream()
                .map(vector -> vector.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")")))
                .collect(Collectors.joining(" "));
    }

    private boolean isNumber() {
        return vectors.size() == 1 && vectors.get(0).size() == 1;
    }

    private static <T> int compare(List<T> a, List<T> b, Comparator<T> elements) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = elements.compare(a.get(i), b.get(i));
            if (order != 0) return order;
        }
        return Integer.compare(a.size(), b.size());
    }
}
