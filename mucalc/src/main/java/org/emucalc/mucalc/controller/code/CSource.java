package org.emucalc.mucalc.controller.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A controller as one C99 file. */
public final class CSource {
    private final String prefix;
    private final Identifiers globals = new Identifiers();
    private final Map<Field, String> enumerations = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();

    private CSource(String name) {
        prefix = new Identifiers().of(name).replaceAll("_$", "");
        Stream.of("inputs", "outputs", "state", "init", "step").forEach(own -> globals.of(prefix + "_" + own));
    }

    public static String of(Program program, String name) {
        CSource source = new CSource(name);
        Map<String, String> values = new HashMap<>();
        values.put("NAME", source.prefix);
        values.put("INPUTS", source.members(program.inputs));
        values.put("OUTPUTS", source.members(program.outputs));
        values.put("ENUMS", source.declarations.toString());
        values.put("LITERAL", program.signals() <= Short.MAX_VALUE ? "unsigned short" : "unsigned long");
        values.put("GATES", table(program.gates()));
        values.put("LATCHES", table(program.latches()));
        values.put("RESULTS", table(program.results()));
        values.put(
                "PUT",
                Program.each(
                        program.inputs,
                        "",
                        (field, i) -> "    if (!emuPut(signal + %s, %s, in->%s, %sLL, %sLL)) return false;\n"
                                .formatted(
                                        1 + field.at(), field.width(), field.identifier(), field.low(), field.high())));
        values.put(
                "GET",
                Program.each(
                        program.outputs,
                        "",
                        (field, i) -> "    out->%s = (%s) emuGet(signal, %s, %s, %sLL, %sLL);\n"
                                .formatted(
                                        field.identifier(),
                                        source.type(field),
                                        field.at(),
                                        field.width(),
                                        field.low(),
                                        field.high())));
        values.put(
                "PACK",
                Program.each(
                        program.inputs,
                        "",
                        (field, i) ->
                                "    in.%s = (%s) values[%s];\n".formatted(field.identifier(), source.type(field), i)));
        values.put(
                "UNPACK",
                Program.each(
                        program.outputs,
                        "",
                        (field, i) -> "    answers[%s] = out.%s;\n".formatted(i, field.identifier())));
        values.put("INPUT_TEXTS", texts(program.inputs));
        values.put("OUTPUT_TEXTS", texts(program.outputs));
        values.put("LINE", Integer.toString(longestLine(program.inputs)));
        return program.fill("controller.c.template", values);
    }

    private String members(List<Field> fields) {
        if (fields.isEmpty()) return "    char unused; /* C has no empty struct */\n";
        return Program.each(
                fields,
                "",
                (field, i) -> "    %s %s; /* %s */\n".formatted(type(field), field.identifier(), field.declaration()));
    }

    private String type(Field field) {
        if (field.isEnum()) return enumerations.computeIfAbsent(field, this::enumeration);
        if (field.isBool()) return "bool";
        return field.fits(Short.SIZE) ? "int" : field.fits(Integer.SIZE) ? "long" : "long long";
    }

    private String enumeration(Field field) {
        String tag = globals.of(prefix + "_" + field.identifier());
        declarations.append("enum %s { %s };\n\n"
                .formatted(
                        tag,
                        field.symbols().stream()
                                .map(symbol -> globals.of(tag + "_" + symbol))
                                .collect(Collectors.joining(", "))));
        return "enum " + tag;
    }

    private static String texts(List<Field> fields) {
        return Program.each(
                fields,
                "",
                (field, i) -> "    {%s, %s},\n"
                        .formatted(
                                field.nameAndRange("LL"),
                                field.symbols().isEmpty()
                                        ? "0"
                                        : field.symbols().stream()
                                                .map(Identifiers::literal)
                                                .collect(Collectors.joining(", ", "(const char *const[]){", "}"))));
    }

    /** Room for every name and symbol in UTF-8, and for many blanks. */
    private static int longestLine(List<Field> fields) {
        return 4096
                + fields.stream()
                        .mapToInt(field -> 32
                                + 3
                                        * (field.variable().name()
                                                        + field.variable().type())
                                                .length())
                        .sum();
    }

    private static String table(List<String> lines) {
        return lines.stream().map(line -> "    " + line + "\n").collect(Collectors.joining());
    }
}
