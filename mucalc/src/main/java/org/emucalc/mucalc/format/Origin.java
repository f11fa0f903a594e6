package org.emucalc.mucalc.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How a specification was read, so that it can be read again with fewer constraints. Only its reader knows what else
 * goes with one: a pattern's variables, say, or a counter that nothing else reads.
 */
final class Origin {
    /** What all the readings of one text share. */
    private static final class Text {
        final GameFormat format;
        final Source source;
        final Map<String, BigInteger> constants;
        private @Nullable List<Constraint> listing;

        Text(GameFormat format, Source source, Map<String, BigInteger> constants) {
            this.format = format;
            this.source = source;
            this.constants = Map.copyOf(constants);
        }

        Reading read(Selection selection, Limits limits) {
            return format.reading(source.within(limits), constants, selection, limits);
        }

        /** In the order in which the reader asks about them. Most runs never need them, so this reads once more. */
        synchronized List<Constraint> listing(Limits limits) {
            if (listing == null) {
                List<Constraint> found = new ArrayList<>();
                read(Selection.listing(found), limits);
                listing = found;
            }
            return listing;
        }
    }

    private final Text text;
    private final Set<Constraint> absent;
    private final Function<GameFile, GameFile> additions;

    Origin(GameFormat format, Source source, Map<String, BigInteger> constants) {
        this(new Text(format, source, constants), Set.of(), Function.identity());
    }

    private Origin(Text text, Set<Constraint> absent, Function<GameFile, GameFile> additions) {
        this.text = text;
        this.absent = absent;
        this.additions = additions;
    }

    Source source() {
        return text.source;
    }

    /** This origin, with one more change to the file after it is read. */
    Origin then(Function<GameFile, GameFile> addition) {
        return new Origin(text, absent, additions.andThen(addition));
    }

    List<Constraint> constraints(Limits limits) {
        return text.listing(limits).stream()
                .filter(constraint -> !absent.contains(constraint))
                .distinct()
                .sorted(Comparator.comparingInt(Constraint::line).thenComparingInt(Constraint::column))
                .toList();
    }

    GameFile without(Collection<Constraint> constraints, Limits limits) {
        Set<Constraint> dropped = new HashSet<>(absent);
        dropped.addAll(constraints);
        List<Constraint> all = text.listing(limits);
        BitSet places = new BitSet();
        for (int i = 0; i < all.size(); i++) places.set(i, dropped.contains(all.get(i)));
        Reading reading = text.read(Selection.without(places), limits);
        return additions.apply(new GameFile(reading, new Origin(text, dropped, Function.identity()), null, null));
    }
}
