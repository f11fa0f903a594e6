package org.emucalc.spectroscopy.format.csv;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** Finds a table's separator, its header, its columns and its first row of data, and says what it had to guess. */
final class CsvTable {
    private static final int MAX_TITLE_ROWS = 30;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final String NAME_THEM = "name the columns source, target and label in a header";

    private final Source source;
    private final Limits limits;
    private final List<String> warnings;
    private char separator = ',';
    private int start;
    private Columns columns = Columns.plain(0);
    private List<String> headings = List.of();

    CsvTable(Source source, Limits limits, List<String> warnings) {
        this.source = source;
        this.limits = limits;
        this.warnings = warnings;
        List<Row> top = rows(0).limit(MAX_TITLE_ROWS)
                .map(row -> split(row.place(0)))
                .filter(row -> !row.rest(0).matches("(?i)sep=.?"))
                .toList();
        if (top.isEmpty()) {
            start = source.text().length();
            return;
        }
        Row first = top.stream().filter(row -> !isTitle(row)).findFirst().orElse(top.get(0));
        Row header = top.stream()
                .takeWhile(row -> !isNumeric(row, 0))
                .filter(row -> Columns.named(row) == 3 && (row.next() == first.next() || !recurs(row)))
                .findFirst()
                .orElse(first);
        start = header.place(0);
        separator = separatorAt(start);
        layOut(header);
        if (header.next() != top.get(0).next() && (headings.isEmpty() || header.next() != first.next())) {
            warn(top.get(0), 0, "the text above line " + source.line(header.place(0)) + " is skipped as a title");
        }
    }

    Columns columns() {
        return columns;
    }

    boolean hasHeader() {
        return !headings.isEmpty();
    }

    /** The rows of data. Tables that were joined may repeat their header. */
    Stream<Row> rows() {
        return rows(start)
                .filter(row -> !hasHeader()
                        || !row.cell(columns.to()).equals(headings.get(columns.to()))
                        || !row.cells().equals(headings)
                        || isNumeric(row, columns.from()));
    }

    private Stream<Row> rows(int from) {
        return rows(from, separator);
    }

    private Stream<Row> rows(int from, char between) {
        int length = source.text().length();
        return Stream.iterate(
                        new Row(source, Math.min(from, length), between),
                        row -> row.place(0) < length,
                        row -> new Row(source, Math.min(row.next(), length), between))
                .filter(row -> {
                    limits.check();
                    return !row.isBlank() && !(row.size() < 3 && row.cell(0).startsWith("# "));
                });
    }

    private void layOut(Row first) {
        Optional<Row> second = rows(first.next()).findFirst();
        Optional<Columns> named = Columns.of(first);
        int indent = (int) first.cells().stream().takeWhile(String::isEmpty).count();
        if (named.isPresent() && isHeader(first, named.orElseThrow(), second.isPresent())) {
            takeHeader(first, named.orElseThrow());
            return;
        }
        if (first.size() >= indent + 3) columns = Columns.plain(indent);
        if (second.isEmpty()) return;
        boolean indexed = indent > 0 && !second.orElseThrow().cell(indent - 1).isEmpty();
        boolean words = !States.isNumber(first.cell(indent)) && !States.isNumber(first.cell(indent + 1));
        if (first.size() >= indent + 3 && (indexed || (words && isNumeric(second.orElseThrow(), indent)))) {
            takeHeader(first, new Columns(indent, indent + 1, indent + 2, first.size()));
            warn(first, 0, "this row is skipped, and the columns are taken in their usual order; " + NAME_THEM);
        } else if (first.cells().equals(List.of("0", "1", "2"))
                && !States.isNumber(second.orElseThrow().cell(2))) {
            warn(first, 0, "this row is read as a transition; if it numbers the columns, " + NAME_THEM);
        } else if (words && !recurs(first)) {
            warn(
                    first,
                    0,
                    "this row is read as a transition, but its states occur nowhere else; if it is not one, "
                            + NAME_THEM);
        }
    }

    /** States may be called start and end, too; but then they recur. */
    private boolean isHeader(Row first, Columns named, boolean hasMore) {
        boolean complete = Columns.named(first) == 3;
        if (States.isNumber(first.cell(named.from())) || States.isNumber(first.cell(named.to()))) return false;
        int recurring = recurring(first, named);
        boolean header = complete
                ? recurring < 2 || first.cell(named.label()).equalsIgnoreCase("label")
                : hasMore && recurring == 0;
        if (complete ? recurring > 0 : header) {
            warn(
                    first,
                    0,
                    "this row is read as " + (header ? "the header" : "a transition") + ", which is a guess; "
                            + NAME_THEM);
        }
        return header;
    }

    private void takeHeader(Row header, Columns named) {
        columns = named;
        headings = header.cells();
        start = header.next();
        for (int column = 0; column < header.size(); column++) {
            boolean read = column == named.from() || column == named.to() || column == named.label();
            if (!read && !Columns.isIndex(header.cell(column))) {
                warn(
                        header,
                        column,
                        "the column '" + header.cell(column) + "' is not read; the labels are those under '"
                                + header.cell(named.label()) + "'");
            }
        }
    }

    private boolean recurs(Row row) {
        return recurring(row, Columns.of(row).orElse(columns)) > 0;
    }

    /** How many of the two states of a row occur in other rows than it and its copies. */
    private int recurring(Row row, Columns at) {
        List<String> cells = row.cells();
        Set<String> unseen = new HashSet<>(List.of(row.cell(at.from()), row.cell(at.to())));
        Iterator<Row> rest = rows(0, separatorAt(row.place(0))).iterator();
        int states = unseen.size();
        while (!unseen.isEmpty() && rest.hasNext()) {
            Row other = rest.next();
            List<String> ends = List.of(other.cell(at.from()), other.cell(at.to()));
            if (!Collections.disjoint(unseen, ends) && !other.cells().equals(cells)) unseen.removeAll(ends);
        }
        return states - unseen.size();
    }

    private Row split(int offset) {
        return new Row(source, offset, separatorAt(offset));
    }

    /** The first sign that gives a line three cells, unless another such sign is then left in a state. */
    private char separatorAt(int offset) {
        char best = ',';
        Row chosen = null;
        for (char sign : SEPARATORS) {
            Row row = new Row(source, offset, sign);
            boolean better = chosen == null || (sign != '|' && row.place(1) < chosen.place(2));
            if (row.size() < 3
                    || !better
                    || (chosen != null && States.isNumber(chosen.cell(1)) && States.isNumber(chosen.cell(0)))) continue;
            best = sign;
            chosen = row;
        }
        return best;
    }

    /** Prose, and not a transition that lacks a cell. */
    private static boolean isTitle(Row row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() < 3 && filled.stream().limit(1).noneMatch(cell -> cell.matches("\\d+([;\t].*)?"));
    }

    private static boolean isNumeric(Row row, int first) {
        return States.isNumber(row.cell(first)) && States.isNumber(row.cell(first + 1));
    }

    private void warn(Row row, int column, String problem) {
        warnings.add(source.warning(row.place(column), problem));
    }
}
