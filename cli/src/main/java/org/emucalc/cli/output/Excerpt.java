package org.emucalc.cli.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import org.emucalc.mucalc.game.Constraint;

/**
 * A statement as it is shown: once, however many turns of its loops are meant.
 *
 * @param turns such as {@code where i = 0; i = 2}, or empty outside loops
 */
public record Excerpt(int line, int column, String text, String turns) {
    public static List<Excerpt> of(List<Constraint> constraints) {
        return constraints.stream()
                .collect(groupingBy(each -> List.of(each.line(), each.column()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(Excerpt::joined)
                .toList();
    }

    private static Excerpt joined(List<Constraint> turns) {
        Constraint first = turns.get(0);
        String where = turns.stream()
                .map(turn -> turn.where().entrySet().stream()
                        .map(value -> value.getKey() + " = " + value.getValue())
                        .collect(joining(", ")))
                .collect(joining("; ", "where ", ""));
        return new Excerpt(
                first.line(), first.column(), first.text(), first.where().isEmpty() ? "" : where);
    }
}
