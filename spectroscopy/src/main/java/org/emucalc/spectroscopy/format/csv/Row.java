package org.emucalc.spectroscopy.format.csv;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emucalc.symbolic.input.Source;

/** A line of a table, split at the separators outside quotation marks. Empty cells at its end are dropped. */
final class Row {
    private final Source source;
    private final int offset;
    private final String line;
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();

    Row(Source source, int offset, char separator) {
        this.source = source;
        this.offset = offset;
        int lineEnd = source.text().indexOf('\n', offset);
        line = source.text()
                .substring(offset, lineEnd < 0 ? source.text().length() : lineEnd)
                .replace('\u00A0', ' ');
        for (int start = 0, end; start <= line.length(); start = end + 1) {
            end = line.indexOf(separator, afterQuotation(start));
            if (end < 0) end = line.length();
            starts.add(start);
            ends.add(end);
        }
        while (size() > 0 && cell(size() - 1).isEmpty()) starts.popInt();
    }

    int size() {
        return starts.size();
    }

    /** Where the next line starts. */
    int next() {
        return offset + line.length() + 1;
    }

    boolean isBlank() {
        return line.chars().allMatch(c -> ",;\t \"".indexOf(c) >= 0);
    }

    String cell(int column) {
        return column < size() ? between(column, column) : "";
    }

    List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    /** A cell and all after it, as one. */
    String rest(int column) {
        return column < size() ? between(column, size() - 1) : "";
    }

    /** Refuses a cell that opens a quotation and does not end with it. */
    void requireClosed(int column) {
        String raw = column < size() ? raw(column, column) : "";
        if (raw.startsWith("\"") && !isQuoted(raw)) {
            throw source.error(place(column), "this quotation mark is not closed at the end of its field");
        }
    }

    int place(int column) {
        return offset + (column < size() ? starts.getInt(column) : line.length());
    }

    private String between(int first, int last) {
        String raw = raw(first, last);
        return isQuoted(raw) ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"") : raw;
    }

    private String raw(int first, int last) {
        return line.substring(starts.getInt(first), ends.getInt(last)).strip();
    }

    private static boolean isQuoted(String raw) {
        return raw.length() >= 2 && raw.startsWith("\"") && raw.endsWith("\"");
    }

    private int afterQuotation(int start) {
        int at = start;
        while (at < line.length() && line.charAt(at) == ' ') at++;
        if (!line.startsWith("\"", at)) return start;
        at = line.indexOf('"', at + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) at = line.indexOf('"', at + 2);
        return at < 0 ? line.length() : at;
    }
}
