package org.emucalc.spectroscopy.format.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which cell of a row holds what. If the label is the last column, it takes all the cells from there on. */
record Columns(int from, int to, int label, int width) {
    private static final List<String> FROM =
            List.of("source", "src", "from", "origin", "current", "start", "begin", "before", "pre", "old", "state");
    private static final List<String> TO = List.of(
            "target", "tgt", "to", "destination", "dest", "dst", "next", "successor", "end", "after", "post", "new");
    private static final List<String> LABEL = List.of(
            "label",
            "action",
            "event",
            "act",
            "activity",
            "symbol",
            "input",
            "trigger",
            "letter",
            "transition",
            "name");

    /** Source, target and label, side by side from a column on. */
    static Columns plain(int first) {
        return new Columns(first, first + 1, first + 2, first + 3);
    }

    /** How many of the three columns a row would name, if it were the header. */
    static int named(Row row) {
        return (int) IntStream.of(find(row)).filter(column -> column >= 0).count();
    }

    /** The columns of a header that names all three, or two and leaves one choice for the third. */
    static Optional<Columns> of(Row header) {
        int[] found = find(header);
        int[] others = IntStream.range(0, header.size())
                .filter(column ->
                        !isIndex(header.cell(column)) && IntStream.of(found).noneMatch(c -> c == column))
                .toArray();
        if (named(header) < (others.length == 1 ? 2 : 3)) return Optional.empty();
        Arrays.setAll(found, role -> found[role] < 0 ? others[0] : found[role]);
        return Optional.of(new Columns(found[0], found[1], found[2], header.size()));
    }

    /** Whether a heading is one that data frames give to their row numbers. */
    static boolean isIndex(String heading) {
        return heading.matches("(?i)|unnamed: \\d+|index|#");
    }

    String labelOf(Row row) {
        return label == width - 1 ? row.rest(label) : row.cell(label);
    }

    private static int[] find(Row row) {
        List<String> headings = row.cells().stream().map(Columns::stem).toList();
        return Stream.of(FROM, TO, LABEL)
                .mapToInt(words -> words.stream()
                        .mapToInt(headings::indexOf)
                        .filter(c -> c >= 0)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** {@code From State}, {@code from_state} and {@code fromStateId} are all {@code from}. */
    private static String stem(String heading) {
        String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_.#:-]", "");
        return letters.replaceFirst("(?<=.)(state|node|vertex)?(id|name)?$", "")
                .replaceFirst("^(state|node|edge|transition|action)(?=..)", "");
    }
}
