package org.emucalc.spectroscopy.system;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** Reads one transition a line: source, target, label. The label is all that follows the second separator. */
final class CsvReader {
    private static final Set<String> HEADINGS = Set.of("source", "src", "from", "start", "state");

    /** What a spreadsheet may make of a number. Read as a name, it would split a state in two. */
    private static final Pattern NUMERAL = Pattern.compile("\\p{Nd}+(\\.0+|(\\.\\d+)?[eE][-+]\\d+)?");

    private record Row(String from, String to, String label) {
        boolean isNumeric() {
            return isNumber(from) && isNumber(to);
        }
    }

    private final Source source;
    private final Limits limits;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final LtsBuilder builder = new LtsBuilder(new Alphabet());
    private char separator;
    private boolean numeric;

    CsvReader(Source source, Limits limits) {
        this.source = source;
        this.limits = limits;
    }

    SystemFile read() {
        String text = source.text();
        Row first = null;
        int rows = 0;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            String line = text.substring(start, end);
            if (line.chars().allMatch(c -> ",;\t \"".indexOf(c) >= 0) || (rows == 0 && line.matches("sep=."))) continue;
            limits.check();
            Row row = row(line, start);
            if (rows == 1 && first != null) begin(first, row.isNumeric());
            if (rows++ == 0) {
                first = row;
                continue;
            }
            if (numeric && !row.isNumeric()) {

                throw source.error(start, "expected two state numbers, as in the rows above: source, target, label");
            }
            add(row);
        }
        if (rows == 1 && first != null) begin(first, false);
        if (numbers.isEmpty()) {

            throw new InputException(source.name(), "there is no system here: the input has no transition");
        }
        Model.Listed model = new Model.Listed(builder.build(numbers.size(), numbers.getOrDefault("0", 0)), 0);
        return new FlatFile(
                source,
                model,
                name -> numbers.containsKey(name) ? OptionalInt.of(state(name)) : OptionalInt.empty(),
                "");
    }

    /** Takes the first row as a transition, unless it is a header. */
    private void begin(Row first, boolean nextIsNumeric) {
        boolean words = !isNumber(first.from) && !isNumber(first.to);
        boolean titles =
                HEADINGS.contains(first.from.toLowerCase(Locale.ROOT)) && first.label.matches("(?i)label|action|event");
        boolean header = words && (nextIsNumeric || titles);
        if (header && first.to.matches("(?i)label|action|event")) {

            throw source.error(0, "the columns must be source, target, label, in this order");
        }
        numeric = first.isNumeric() || (header && nextIsNumeric);
        if (!header) add(first);
    }

    private void add(Row row) {
        builder.add(state(row.from), SystemFile.opaque(row.label), state(row.to));
    }

    private int state(String name) {
        return numbers.computeIfAbsent(
                isNumber(name) ? name.replaceFirst("^0+(?=.)", "") : name, key -> numbers.size());
    }

    private Row row(String line, int offset) {
        if (separator == 0) {

            separator = (char)
                    line.chars().filter(c -> ",;\t".indexOf(c) >= 0).findFirst().orElse(',');
        }
        int first = line.indexOf(separator);
        int second = line.indexOf(separator, first + 1);
        if (second < 0) throw source.error(offset + line.length(), "expected three fields: source, target, label");
        Row row = new Row(
                field(line, 0, first, offset),
                field(line, first + 1, second, offset),
                field(line, second + 1, line.length(), offset));
        if (isNumber(row.from) != isNumber(row.to)
                && NUMERAL.matcher(isNumber(row.from) ? row.to : row.from).matches()) {
            throw source.error(
                    offset + (isNumber(row.from) ? first + 1 : 0),
                    "write this state's number in plain digits, as the other one is");
        }
        if (isNumber(row.from) && !isNumber(row.to) && isNumber(row.label)) {
            throw source.error(offset + first + 1, "expected the target state; the columns are source, target, label");
        }
        return row;
    }

    private String field(String line, int from, int to, int offset) {
        String field = line.substring(from, to).replace('\u00A0', ' ').strip();
        if (field.isEmpty()) throw source.error(offset + from, "this field is empty; a row is source, target, label");
        if (!field.startsWith("\"")) return field;
        if (field.length() < 2 || !field.endsWith("\"")) {

            throw source.error(offset + from, "this quotation mark is not closed at the end of its field");
        }
        return field.substring(1, field.length() - 1).replace("\"\"", "\"");
    }

    private static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
        }
        return !text.isEmpty();
    }
}
