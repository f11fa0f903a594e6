package org.emucalc.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emucalc.symbolic.limit.LimitException;

/** A result in both its forms: lines for people, and an object for programs. */
public final class Report {
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Object> object = new LinkedHashMap<>();

    /** Several results as one: paragraphs of text, and a list of objects under {@code key}. */
    public static Report list(String key, List<Report> reports) {
        Report all = new Report()
                .put(key, reports.stream().map(report -> report.object).toList());
        for (Report report : reports) {
            if (!all.lines.isEmpty()) all.line("");
            all.line(report.object.get("left") + " against " + report.object.get("right"))
                    .lines
                    .addAll(report.lines);
        }
        return all;
    }

    public Report line(String text) {
        lines.add(text);
        return this;
    }

    /** This report, less the given lines if it begins with them. */
    public Report without(List<String> beginning) {
        if (Collections.indexOfSubList(lines, beginning) == 0) {
            lines.subList(0, beginning.size()).clear();
        }
        return this;
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** Adds a key. Values are maps, lists, strings, Booleans, and numbers up to longs. */
    public Report put(String key, Object value) {
        object.put(key, value);
        return this;
    }

    /** Marks the result as cut short. */
    public Report limit(LimitException limit) {
        return put("limit", limit.kind().name().toLowerCase(Locale.ROOT))
                .put("message", String.valueOf(limit.getMessage()));
    }

    public void print(PrintWriter out, boolean json) {
        if (!json) {
            lines.forEach(out::println);
            return;
        }
        try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
            generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            write(generator, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(JsonGenerator generator, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(entry.getKey().toString());
                write(generator, entry.getValue());
            }
            generator.writeEndObject();
        } else if (value instanceof Collection<?> list) {
            generator.writeStartArray();
            for (Object element : list) write(generator, element);
            generator.writeEndArray();
        } else if (value instanceof Boolean || value instanceof Long || value instanceof Integer) {
            generator.writeObject(value);
        } else {
            generator.writeString(value.toString());
        }
    }
}
