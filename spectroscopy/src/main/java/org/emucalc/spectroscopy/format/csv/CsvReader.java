package org.emucalc.spectroscopy.format.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.model.ListedFile;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** Reads one transition a row, and warns of the cells that may not mean what they are read as. */
public final class CsvReader {
    /** What a spreadsheet may make of a number. Read as a name, it would split a state in two. */
    private static final Pattern NUMERAL = Pattern.compile("\\p{Nd}+([.,]0+|(\\.\\d+)?[eE][-+]\\d+)?");

    private static final Pattern MISSING =
            Pattern.compile("NaN|nan|NaT|NA|<NA>|[Nn]/[Aa]|NULL|null|None|\\\\N|-|#[A-Z/0]+[!?]?|#{3,}|Err:\\d+");

    private final Source source;
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> told = new HashSet<>();
    private final CsvTable table;
    private final Columns columns;
    private final States states = new States();
    private final Map<String, String> spellings = new HashMap<>();
    private final Alphabet alphabet = new Alphabet();
    private final LtsBuilder builder = new LtsBuilder(alphabet);
    private final BitSet sources = new BitSet();
    private final BitSet targets = new BitSet();
    private boolean numeric;

    public CsvReader(Source source, Limits limits) {
        this.source = source;
        table = new CsvTable(source, limits, warnings);
        columns = table.columns();
    }

    public ListedFile read() {
        table.rows().forEach(this::transition);
        if (states.size() == 0) {
            throw new InputException(source.name(), "there is no system here: the input has no transition");
        }
        boolean chained = alphabet.labels().stream()
                .flatMapToInt(label -> states.find(label).stream())
                .anyMatch(sources::get);
        if (!table.hasHeader() && chained && !sources.intersects(targets)) {
            warn(
                    table.rows().findFirst().orElseThrow(),
                    columns.to(),
                    "order",
                    "this column is read as the target, but the next one holds states; the columns are source, target, label,"
                            + " unless a header names them");
        }
        Lts lts = builder.build(states.size(), states.find("0").orElse(0));
        return new ListedFile(new Model.Listed(lts, 0), states::find, "", List.copyOf(warnings));
    }

    private void transition(Row row) {
        if (row.size() < 3) {
            throw source.error(
                    row.place(row.size()),
                    "expected three fields: source, target, label, with the same separator in all rows: a comma, a semicolon or a tab");
        }
        String from = filled(row, columns.from(), row.cell(columns.from()));
        String to = filled(row, columns.to(), row.cell(columns.to()));
        String label = filled(row, columns.label(), columns.labelOf(row));
        checkNumbers(row, from, to, label);
        if (alphabet.find(label) < 0) checkMissing(row, columns.label(), label);
        if (row.size() > columns.width()) checkSurplus(row, label);
        int before = state(row, columns.from(), from);
        int after = state(row, columns.to(), to);
        sources.set(before);
        targets.set(after);
        builder.add(before, ListedFile.opaque(label), after);
    }

    private String filled(Row row, int column, String text) {
        row.requireClosed(column);
        if (text.isEmpty()) {
            throw source.error(row.place(column), "this field is empty; a row has a source, a target and a label");
        }
        return text;
    }

    private void checkNumbers(Row row, String from, String to, String label) {
        boolean fromNumber = States.isNumber(from);
        boolean toNumber = States.isNumber(to);
        if (builder.size() == 0) numeric = fromNumber && toNumber;
        if (fromNumber && toNumber) return;
        int place = row.place(fromNumber ? columns.to() : columns.from());
        if (fromNumber != toNumber && NUMERAL.matcher(fromNumber ? to : from).matches()) {
            throw source.error(place, "write this state's number in plain digits, as the other one is");
        }
        if (fromNumber && States.isNumber(label)) {
            throw source.error(
                    place,
                    "expected the target state; the columns are source, target, label, unless a header names them");
        }
        if (numeric) throw source.error(place, "expected two state numbers, as in the rows above");
        if (fromNumber != toNumber) {
            warn(
                    row,
                    fromNumber ? columns.to() : columns.from(),
                    "mixed",
                    "this state is read as a name, though the other one is a number");
        }
    }

    /** Separators within brackets, as in {@code f(1,2)}, are no sign of another column. */
    private void checkSurplus(Row row, String label) {
        if (columns.label() != columns.width() - 1) {
            throw source.error(
                    row.place(columns.width()),
                    "this row has more fields than the header; quote a field that holds a separator");
        }
        if (!label.matches("[^,;\t]*[(\\[{].*[)\\]}][^,;\t]*")) {
            warn(
                    row,
                    columns.width(),
                    "surplus",
                    "this is read as part of the label '" + label
                            + "'; quote such labels, or name all columns in a header");
        }
    }

    private int state(Row row, int column, String name) {
        int known = states.size();
        int state = states.of(name);
        if (state < known || States.isNumber(name)) return state;
        checkMissing(row, column, name);
        String other = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(" ", ""), name);
        if (other != null) {
            warn(
                    row,
                    column,
                    "spelling",
                    "'" + other + "' and '" + name + "' differ only in case or blanks, but are two states");
        }
        return state;
    }

    private void checkMissing(Row row, int column, String text) {
        if (MISSING.matcher(text).matches()) {
            warn(row, column, text, "'" + text + "' looks like a missing value, but is read as a name");
        }
    }

    /** Each kind of doubt is told once. */
    private void warn(Row row, int column, String kind, String problem) {
        if (told.add(kind)) warnings.add(source.warning(row.place(column), problem));
    }
}
