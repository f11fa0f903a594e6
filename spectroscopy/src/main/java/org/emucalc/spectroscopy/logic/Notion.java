package org.emucalc.spectroscopy.logic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.input.Spelling;
import org.jspecify.annotations.Nullable;

/** A behavioural preorder: p ≼ q iff no formula priced within {@code coordinate} is true of p and false of q. */
public record Notion(String name, Spectrum spectrum, Price coordinate) {
    public Notion {
        if (coordinate.dimensions() != spectrum.dimensions()) {
            throw new IllegalArgumentException(
                    "a coordinate of the " + spectrum + " spectrum has " + spectrum.dimensions() + " components");
        }
    }

    /**
     * The notion with this name or coordinate, in the first spectrum that has it.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Notion of(String text) {
        for (Spectrum spectrum : Spectrum.values()) {
            Optional<Notion> notion = spectrum.find(text);
            if (notion.isPresent()) return notion.get();
        }
        if (text.contains(",")) {
            throw new IllegalArgumentException("a coordinate has 6 (strong), 9 (weak) or 3 (poly) components");
        }
        List<String> names = Arrays.stream(Spectrum.values())
                .flatMap(s -> s.notions().stream())
                .map(Notion::name)
                .distinct()
                .toList();
        String hint = Spelling.suggest(text, names);
        throw new IllegalArgumentException(
                "unknown notion '" + text + "'" + (hint.isEmpty() ? "; there are " + String.join(", ", names) : hint));
    }

    /** Whether every pair that this preorder relates is related by the other, as their coordinates show. */
    public boolean implies(Notion other) {
        return spectrum == other.spectrum && other.coordinate.isWithin(coordinate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notion notion && name.equals(notion.name) && implies(notion) && notion.implies(this);
    }

    @Override
    public int hashCode() {
        return coordinate.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
